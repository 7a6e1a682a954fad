import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Flags } from "../command.js";
import { exitStatus, exitStatusOf } from "../exit-status.js";
import { Generator } from "../generate.js";
import { malformedPackageJson } from "../messages.js";
import { replaceFile } from "../output.js";
import { ownPackage } from "../package-files.js";
import { printable } from "../render.js";
import { createReporter, reportFaults } from "../reporter.js";
import { addScripts } from "./package-scripts.js";

export async function init({ project }: Flags): Promise<number> {
  const generator = new Generator({ project });
  const outcome = await generator.run();
  generator.saveCache();
  const status = exitStatusOf(outcome.diagnostics);
  // Errors in the services do not stop it: the scripts are wanted all the same.
  if (status === exitStatus.usage) return reportFaults(outcome.diagnostics, {});

  const [folder = process.cwd()] = outcome.inputs.folders;
  const file = nearestPackageJson(folder);
  const lines: string[] = [];
  let usesVite = false;
  if (file) {
    const name = path.relative(".", file);
    const flag =
      project === undefined
        ? ""
        : ` -p ${JSON.stringify(path.relative(path.dirname(file), project).replaceAll(path.sep, "/") || ".")}`;
    const edit = addScripts(readFileSync(file, "utf8"), `di-gen${flag}`);
    if (!edit) return reportFaults([malformedPackageJson(name)], {});
    const fault =
      edit.added.length > 0
        ? await replaceFile(file, name, edit.text)
        : undefined;
    if (fault) return reportFaults([fault], {});
    usesVite = edit.usesVite;
    lines.push(
      edit.added.length > 0
        ? `di-gen: added to ${name}: ${edit.added.join(", ")}`
        : `di-gen: ${name} needs no change`,
    );
    lines.push(
      ...edit.taken.map(
        (script) =>
          `di-gen: the script ${script} is yours, and is left as it is; add di-gen to it`,
      ),
    );
  } else {
    lines.push("di-gen: there is no package.json, so no scripts were added");
  }
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
  createReporter({})({ ...outcome, milliseconds: performance.now() });

  const [output] = outcome.outputs;
  if (output)
    process.stdout.write(nextSteps(output.file, output.services, usesVite));
  return status;
}

function nearestPackageJson(folder: string): string | undefined {
  const file = path.join(folder, "package.json");
  if (existsSync(file)) return file;
  return path.dirname(folder) === folder
    ? undefined
    : nearestPackageJson(path.dirname(folder));
}

function nextSteps(
  output: string,
  services: number,
  usesVite: boolean,
): string {
  const { name } = ownPackage();
  const first = `
Next, mark a class:

  import type { Singleton } from "${name === "di-gen" ? "di-gen" : "@di-gen"}/runtime";
  export class Greeter implements Singleton {}

Then import Dependencies from ${printable(output)}, and call Dependencies.global.greeter().
`;
  const later = `\nNext, import Dependencies from ${printable(output)}, and call an accessor of Dependencies.global.\n`;
  const plugin = `
To generate on every save, add the plug-in to your Vite configuration:

  import diGen from "${name}/vite";
  plugins: [diGen()]
`;
  return (
    (services === 0 ? first : later) +
    (usesVite
      ? plugin
      : "\nTo generate on every save: npm run generate:watch\n")
  );
}
