import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { nearestEntry } from "../files/nearest-entry.js";
import { replaceFile, type OutputStatus } from "../files/output.js";
import { ownPackage } from "../files/package-files.js";
import { Generator } from "../generate.js";
import { malformedPackageJson } from "../messages.js";
import { exitStatus, exitStatusOf } from "../report/exit-status.js";
import { printable } from "../report/render.js";
import { createReporter, reportFaults } from "../report/reporter.js";
import type { Flags } from "./flags.js";
import { addScripts } from "./package-scripts.js";

export async function init({
  project,
  library: isFlagged,
}: Flags): Promise<number> {
  const home = nearestEntry(path.resolve(project ?? "."), "package.json");
  const library =
    isFlagged ??
    (home !== undefined &&
    existsSync(path.join(home, "../di-gen.manifest.json"))
      ? true
      : undefined);
  const generator = new Generator({ project, library });
  const outcome = await generator.run();
  generator.saveCache();
  // A new project has no sources yet, and errors in the services do not stop it either: the scripts are wanted all the same.
  const diagnostics = outcome.diagnostics.filter(
    ({ code }) => code !== "no-sources",
  );
  const status = exitStatusOf(diagnostics);
  if (status === exitStatus.usage) return reportFaults(diagnostics, {});

  const [folder = process.cwd()] = outcome.inputs.folders;
  const file = nearestEntry(folder, "package.json");
  const lines: string[] = [];
  let usesVite = false;
  if (file) {
    const name = path.relative(".", file);
    const tsconfig =
      project &&
      (path.relative(path.dirname(file), project).replaceAll(path.sep, "/") ||
        ".");
    const command = `di-gen${library ? " --library" : ""}${tsconfig ? ` -p ${JSON.stringify(tsconfig)}` : ""}`;
    const bytes = readFileSync(file);
    const edit =
      isUtf8(bytes) && addScripts(bytes.toString(), command, !library);
    if (!edit) return reportFaults([malformedPackageJson(name)], {});
    const fault =
      edit.added.length > 0 ? replaceFile(file, name, edit.text) : undefined;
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
  createReporter({})({
    ...outcome,
    diagnostics,
    milliseconds: performance.now(),
  });

  if (status === exitStatus.fine)
    process.stdout.write(
      library
        ? "\nNext, publish di-gen.manifest.json with the package.\n"
        : nextSteps(outcome.outputs[0], usesVite),
    );
  return status;
}

function nextSteps(
  output: OutputStatus | undefined,
  usesVite: boolean,
): string {
  const { name } = ownPackage();
  const file = printable(output?.file ?? "src/dependencies.gen.ts");
  const first = `
Next, mark a class${output ? "" : " in a file under src"}:

  import type { Singleton } from "${name === "di-gen" ? "di-gen" : "@di-gen"}/runtime";
  export class Greeter implements Singleton {}

Then run npx di-gen, import Dependencies from ${file}, and call Dependencies.global.greeter().
`;
  const later = `\nNext, import Dependencies from ${file}, and call an accessor of Dependencies.global.\n`;
  const plugin = `
To generate on every save, add the plug-in to your Vite configuration:

  import diGen from "${name}/vite";
  plugins: [diGen()]
`;
  return (
    (output?.services ? later : first) +
    (usesVite
      ? plugin
      : "\nTo generate on every save: npm run generate:watch\n")
  );
}
