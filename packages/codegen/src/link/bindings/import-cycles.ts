import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { ClassFacts, ModuleReference } from "../../model/facts/facts.js";
import type { Declaration } from "../../model/types/type.js";
import { append, distinctBy, Memo, once } from "../../support/collections.js";
import { reachable, shortestPath } from "../../support/graphs.js";
import type { Site } from "../names/blocks.js";
import type { Modules } from "../names/modules.js";
import type { Linker } from "./linker.js";

/** Stands for any generated module in the graph of files. */
const output = "";

interface Load {
  file: string;
  reference: ModuleReference;
}

/** A class that extends one in another of the user's files. */
export interface Subclass {
  declaration: Declaration;
  base: { name: string; file: string };
}

export function subclassAt(
  { modules, names, declarations }: Linker,
  site: Site<ClassFacts>,
): Subclass | undefined {
  const { block, facts, isLocal } = site;
  const [base] =
    facts.extends?.kind === "reference" && !isLocal
      ? names.project.find(block, facts.extends, "value")
      : [];
  if (base?.kind !== "declared") return undefined;
  const { file } = base.site.block;
  return file !== block.file && modules.isOwnFile(file)
    ? {
        declaration: declarations.typeAt(site),
        base: { name: base.site.facts.name, file },
      }
    : undefined;
}

/**
 * Finds the base classes whose file loads the generated module, while that loads a subclass from another file.
 * If the base's file is loaded first, the subclass is evaluated before its base exists.
 * `imported` are the files that the generated module imports.
 */
export function findImportCycles(
  modules: Modules,
  subclasses: Subclass[],
  imported: () => string[],
): Problem[] {
  const { frontend } = modules;
  const loads = new Memo<string, Load[]>();
  const loadsOf = (from: string): Load[] =>
    loads.get(from, () =>
      (from === output ? [] : frontend.factsOf(from).loads).flatMap(
        (reference) => {
          const found = frontend.resolveModule(reference, from);
          if (found?.kind === "output") return [{ file: output, reference }];
          return found?.kind === "file" && modules.isOwnFile(found.file)
            ? [{ file: found.file, reference }]
            : [];
        },
      ),
    );
  const filesLoadedBy = (from: string): string[] =>
    loadsOf(from).map(({ file }) => file);

  // First by syntax, which is quick. Only the files on a way to the output are then compiled, to see which imports remain.
  const importers = new Map<string, string[]>();
  for (const from of reachable(
    subclasses.map(({ base }) => base.file),
    filesLoadedBy,
  )) {
    for (const file of filesLoadedBy(from)) append(importers, file, from);
  }
  const suspects = reachable([output], (file) => importers.get(file) ?? []);
  const kept = new Memo<string, Load[]>();
  const keptLoadsOf = (from: string): Load[] =>
    kept.get(from, () => {
      const specifiers = frontend.importsAtRunTime(from);
      return loadsOf(from).filter(
        ({ file, reference }) =>
          suspects.has(file) && specifiers.has(reference.specifier),
      );
    });

  const loadedByOutput = once(() => reachable(imported(), filesLoadedBy));
  const risky = subclasses.filter(
    ({ declaration, base }) =>
      suspects.has(base.file) && loadedByOutput().has(declaration.span.file),
  );
  return distinctBy(risky, ({ base }) => base.file).flatMap(
    ({ declaration, base }) => {
      const start = base.file;
      const path = shortestPath(
        start,
        (from) => keptLoadsOf(from).map(({ file }) => file),
        (file) => file === output,
      );
      const first = keptLoadsOf(start).find(({ file }) => file === path?.[1]);
      return first
        ? [
            messages.importCycle(
              base.name,
              declaration,
              spanIn(start, first.reference.range),
            ),
          ]
        : [];
    },
  );
}
