import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Span } from "../diagnostics/problem.js";
import type { ModuleReference } from "../scan/facts.js";
import { append, Memo } from "../support/collections.js";
import { reachable, shortestPath } from "../support/graphs.js";
import type { Binding } from "./catalog.js";
import type { Linker } from "./linker.js";

interface Load {
  file: string;
  reference: ModuleReference;
}

/**
 * Marks the services whose base class, in another file, loads the generated module.
 * If that file is loaded first, the generated module loads the subclass before its base exists.
 */
export function markImportCycles(
  { modules, heritage }: Linker,
  bindings: Binding[],
  output: string,
): void {
  const { frontend } = modules;
  const pairs = bindings.flatMap((binding) =>
    heritage
      .ancestorsOf(binding.owner.declaration)
      .filter(
        ({ declaration }) =>
          declaration.isOwn &&
          declaration.span.file !== binding.owner.declaration.span.file,
      )
      .map(({ declaration }) => ({ binding, base: declaration })),
  );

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

  // First by syntax, which is quick. Only the files on a way to the output are then compiled, to see which imports remain.
  const importers = new Map<string, string[]>();
  for (const from of reachable(
    pairs.map(({ base }) => base.span.file),
    (each) => loadsOf(each).map(({ file }) => file),
  )) {
    for (const { file } of loadsOf(from)) append(importers, file, from);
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

  const ways = new Memo<string, Span | undefined>();
  const wayFrom = (start: string): Span | undefined => {
    const path = shortestPath(
      start,
      (from) => keptLoadsOf(from).map(({ file }) => file),
      (file) => file === output,
    );
    const first = keptLoadsOf(start).find(({ file }) => file === path?.[1]);
    return first && spanIn(start, first.reference.range);
  };
  for (const { binding, base } of pairs) {
    const { file } = base.span;
    const way = suspects.has(file)
      ? ways.get(file, () => wayFrom(file))
      : undefined;
    if (way)
      binding.importCycle ??= messages.importCycle(
        base.name,
        binding.owner.declaration,
        way,
      );
  }
}
