import type { Disk } from "../disk/disk.js";
import { specifierWriter } from "../emit/specifiers.js";
import type { Surroundings } from "../frontend/edits/draft.js";
import type { Project } from "../frontend/project.js";
import { installedRuntime } from "../link/names/spellings.js";
import { digestOf } from "../scan/digest-of.js";
import { append, Memo, once } from "../support/collections.js";
import { reachable } from "../support/graphs.js";
import { isTypeScriptFile } from "../support/paths.js";

/** Stands for every generated module among the files that are imported. */
const output = "output";

/** Without a project there is only its configuration to edit. */
export function surroundingsOf(
  project: Project | undefined,
  disk: Disk,
): Surroundings {
  const targetOf = (specifier: string, from: string): string | undefined => {
    const found = project?.modules.resolve({ specifier }, from);
    return found?.kind === "file" ? found.file : found?.kind;
  };
  const specifiersOf = (file: string): string[] =>
    digestOf("summary", file, disk).specifiers;
  const files = [...(project?.sources.keys() ?? [])];
  const importers = once(() => {
    const index = new Map<string, string[]>();
    // Tests are no sources, but call constructors by hand.
    const listed = [...(project?.tsconfigs.listed.keys() ?? [])].filter(
      (file) => isTypeScriptFile(file) && !project?.modules.isOutput(file),
    );
    for (const file of new Set([...files, ...listed]))
      for (const specifier of specifiersOf(file))
        append(index, targetOf(specifier, file) ?? "", file);
    return index;
  });
  const importersOf = (file: string): string[] => importers().get(file) ?? [];
  const passesOn = (file: string): boolean => {
    const { starExports, exports } = digestOf("facts", file, disk).body;
    return starExports.length > 0 || exports.some(({ module }) => module);
  };
  const runtimeIn = (file: string): string | undefined =>
    specifiersOf(file).find(
      (each) => !each.startsWith(".") && targetOf(each, file) === "runtime",
    );
  const isBeside = (file: string, other: string): boolean =>
    project?.packages.scopeOf(file) === project?.packages.scopeOf(other);
  const runtimes = new Memo<string, string>();
  const writer = once(() => project && specifierWriter(project));

  return {
    targetOf,
    runtimeSpecifierFor: (file) =>
      runtimes.get(file, () => {
        const model = [file, ...files].find(
          (each) => runtimeIn(each) && isBeside(file, each),
        );
        return (
          (model && runtimeIn(model)) ??
          (project ? installedRuntime(project) : "")
        );
      }),
    specifierFor: (file, from) =>
      isBeside(file, from) ? writer()?.(from)(file) : undefined,
    neighboursOf: (file) => [
      ...reachable([file, output].flatMap(importersOf), (each) =>
        passesOn(each) ? importersOf(each) : [],
      ),
      ...specifiersOf(file).flatMap((specifier) => {
        const target = targetOf(specifier, file);
        return target !== undefined && project?.sources.has(target)
          ? [target]
          : [];
      }),
    ],
  };
}
