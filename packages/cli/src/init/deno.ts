// What `init` would change in a Deno project. Nothing here names di-gen in a registry, where the name is not ours.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Compilation } from "@di-gen/codegen";
import { isSame } from "../files/output.js";
import { commandFile, denoRuntime } from "../files/package-files.js";
import { planEntries, presentValueOf, type Entry } from "./deno-json.js";
import { readText } from "./package-json.js";
import type { Edit, Plan } from "./plan.js";

/** Beside the root's deno.json. Within `node_modules`, Deno does not always find the types of a file that is mapped by its path. */
const copyName = "di-gen-runtime";

/** `undefined` unless it is a Deno project. An edit without a summary is not worth a line. */
export function denoPlanFor(
  { deno, diagnostics }: Compilation,
  isLibrary: boolean,
): Plan | undefined {
  if (!deno) return undefined;
  const { file, rootFile } = deno;
  const runtime = denoRuntime(path.dirname(file));
  // Without sources, there is no telling whether the output would find a runtime.
  const lacksRuntime = diagnostics.some(
    (each) =>
      each.code === "no-sources" ||
      (each.code === "not-exported" &&
        path.relative(each.file ?? "", rootFile) === ""),
  );
  const task = taskFor(file, isLibrary);
  const mapping: Entry | undefined = runtime && {
    file: rootFile,
    section: "imports",
    key: runtime.specifier,
    value: `./${copyName}/index.js`,
  };
  const { edits, notes } = planEntries([
    ...(mapping && lacksRuntime && presentValueOf(mapping) !== mapping.value
      ? [mapping]
      : []),
    ...(presentValueOf(task) === undefined ? [task] : []),
  ]);

  const copy = path.join(path.dirname(rootFile), copyName);
  const copied =
    runtime && (lacksRuntime || existsSync(copy))
      ? copyOf(runtime.folder, copy)
      : [];
  if (copied.length > 0)
    notes.push(
      `${path.relative(".", copy)} now holds the runtime; commit it, and run init again after an upgrade`,
    );
  if (!runtime && lacksRuntime)
    notes.push(
      "install the tarball of @di-gen/runtime beside that of the command, and run init again",
    );
  return {
    found: ["Deno"],
    edits: [...copied, ...edits],
    notes:
      edits.length + notes.length > 0 ? notes : ["the set-up needs no change"],
    advice: isLibrary
      ? []
      : [
          'To generate before another task, give that "dependencies": ["di-gen"]. To generate on every save: deno task di-gen --watch',
        ],
    generate: "deno task di-gen",
  };
}

/** The files that the copy lacks or has otherwise. */
function copyOf(source: string, copy: string): Edit[] {
  return readdirSync(source, { recursive: true, encoding: "utf8" }).flatMap(
    (name) => {
      const file = path.join(copy, name);
      const text = readText(path.join(source, name));
      return text === undefined || isSame(readText(file) ?? "", text)
        ? []
        : [{ file, text, summary: "" }];
    },
  );
}

function taskFor(file: string, isLibrary: boolean): Entry {
  const command = path
    .relative(path.dirname(file), commandFile())
    .replaceAll(path.sep, "/");
  const words = [
    ...["deno", "run", "-A", command, "-p", path.basename(file)],
    ...(isLibrary ? ["--library"] : []),
  ].map((word) => (/^[\w@+./-]+$/.test(word) ? word : JSON.stringify(word)));
  return { file, section: "tasks", key: "di-gen", value: words.join(" ") };
}
