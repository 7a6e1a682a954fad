import type { Problem } from "../diagnostics/problem.js";
import { problemIn } from "../link/types.js";
import { distinctBy } from "../support/collections.js";
import { assistedParameters, type Graph } from "../resolve/graph.js";

/** What the linker found wrong with the classes and methods that are in the graph. */
export function checkDeclarations({ services }: Graph): Problem[] {
  const importCycles = services.flatMap(
    ({ binding }) => binding.importCycle ?? [],
  );
  return [
    ...services.flatMap(({ binding }) => binding.problems),
    ...services
      .flatMap(assistedParameters)
      .flatMap(({ type }) => problemIn(type) ?? []),
    ...distinctBy(importCycles, ({ span }) => span),
  ];
}
