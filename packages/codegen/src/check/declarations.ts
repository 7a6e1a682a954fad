import type { Problem } from "../diagnostics/problem.js";
import { problemIn } from "../link/types.js";

import { assistedParameters, type Graph } from "../resolve/graph.js";

/** What the linker found wrong with the classes and methods that are in the graph. */
export function checkDeclarations(graph: Graph): Problem[] {
  const services = [...graph.services, ...graph.targets];
  const files = services.map(
    ({ binding }) => binding.owner.declaration.span.file,
  );
  return [
    ...services.flatMap(({ binding }) => binding.problems),
    ...services
      .flatMap(assistedParameters)
      .flatMap(({ type }) => problemIn(type) ?? []),
    ...graph.catalog.importCycles(files),
  ];
}
