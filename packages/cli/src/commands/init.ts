import { existsSync } from "node:fs";
import path from "node:path";
import { compile, type Diagnostic } from "@di-gen/codegen";
import { nearestEntry } from "../files/nearest-entry.js";
import { replaceFile, type OutputStatus } from "../files/output.js";
import { ownPackage } from "../files/package-files.js";
import { Generator } from "../generate.js";
import { denoPlanFor } from "../init/deno.js";
import { readPackageJson } from "../init/package-json.js";
import { planFor, type Plan } from "../init/plan.js";
import { customScriptOf } from "../init/scripts.js";
import { malformedPackageJson } from "../messages.js";
import { exitStatus, exitStatusOf } from "../report/exit-status.js";
import { printable } from "../report/render.js";
import { createReporter, reportFaults } from "../report/reporter.js";
import type { Flags } from "./flags.js";

const withoutPackage: Plan = {
  found: [],
  edits: [],
  notes: ["there is no package.json, so no scripts were added"],
  advice: [],
  generate: "di-gen",
};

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

  // Nothing is written before the project is known to be one. Errors in its services do not stop the set-up.
  const trial = await compile({ project, library });
  const faults = forNewProject(trial.diagnostics);
  if (exitStatusOf(faults) === exitStatus.usage)
    return reportFaults(faults, {});

  const [root = process.cwd()] = trial.inputs.folders;
  const denoPlan = denoPlanFor(trial, library === true);
  const file = denoPlan ? undefined : nearestEntry(root, "package.json");
  const json = file === undefined ? undefined : readPackageJson(file);
  if (file !== undefined && !json)
    return reportFaults([malformedPackageJson(path.relative(".", file))], {});
  const custom = json && customScriptOf(json.scripts);
  if (custom !== undefined) {
    say(
      `the script ${custom} runs di-gen with flags of your own, so nothing is changed; to have init add to your set-up, move them into di-gen.config.json`,
    );
    return exitStatus.fine;
  }
  const folder = path.dirname(file ?? root);
  const plan = json
    ? planFor({
        folder,
        root,
        json,
        isLibrary: library === true,
        project:
          project &&
          (path.relative(folder, project).replaceAll(path.sep, "/") || "."),
        hasOutput: [
          ...trial.files.map((each) => each.path),
          path.join(root, "dependencies.gen.ts"),
          path.join(root, "src/dependencies.gen.ts"),
        ].some((each) => existsSync(each)),
      })
    : (denoPlan ?? withoutPackage);

  if (plan.found.length > 0) say(`found ${plan.found.join(", ")}`);
  for (const { file, text, summary } of plan.edits) {
    const name = path.relative(".", file);
    const fault = replaceFile(file, name, text);
    if (fault) return reportFaults([fault], {});
    if (summary) say(`${name}: ${summary}`);
  }
  if (json && plan.edits.length === 0) say("the set-up needs no change");
  plan.notes.forEach(say);

  const generator = new Generator({ project, library });
  const outcome = await generator.run();
  generator.saveCache();
  const diagnostics = forNewProject(outcome.diagnostics);
  createReporter({})({
    ...outcome,
    diagnostics,
    milliseconds: performance.now(),
  });

  const status = exitStatusOf(diagnostics);
  const paragraphs = [
    ...(status !== exitStatus.fine
      ? []
      : library
        ? ["Next, publish di-gen.manifest.json with the package."]
        : nextSteps(outcome.outputs, plan)),
    ...plan.advice,
  ];
  for (const line of paragraphs.flatMap((each) => ["", ...each.split(/\r?\n/)]))
    process.stdout.write(`${printable(line)}\n`);
  return status;
}

function say(line: string): void {
  process.stdout.write(`di-gen: ${printable(line)}\n`);
}

/** A new project has no sources yet. */
function forNewProject(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ code }) => code !== "no-sources");
}

function nextSteps(outputs: OutputStatus[], { generate }: Plan): string[] {
  const runtime = `${ownPackage().name === "di-gen" ? "di-gen" : "@di-gen"}/runtime`;
  const files = outputs.map(({ file }) => file);
  const from = files.join(" or ") || "src/dependencies.gen.ts";
  return [
    ...(outputs.some(({ services }) => services > 0)
      ? [
          `Next, import Dependencies from ${from}, and call an accessor of Dependencies.global.`,
        ]
      : [
          `Next, mark a class${files.length > 0 ? "" : " in a file under src"}:`,
          `  import type { Singleton } from "${runtime}";\n  export class Greeter implements Singleton {}`,
          `Then run "${generate}", import Dependencies from ${from}, and call Dependencies.global.greeter().`,
        ]),
    "Commit what di-gen writes, so that a fresh clone compiles and a change of wiring shows in review.",
  ];
}
