import { sameScopeName } from "../../diagnostics/messages/lifecycle.js";
import type { Problem } from "../../diagnostics/problem.js";
import { assistedParameters, type Graph } from "../../model/graph.js";
import { problemIn } from "../../model/types/types.js";
import { groupBy } from "../../support/collections.js";

/** What the linker found wrong with the classes and methods that are in the graph. */
export function checkDeclarations(graph: Graph): Problem[] {
  const services = [...graph.services, ...graph.targets];
  const scopes = graph.scopes.map(({ scope }) => scope);
  const files = (): string[] =>
    services
      .filter(({ binding }) => !binding.isOnDemand && !binding.supplied)
      .map(({ binding }) => binding.owner.declaration.span.file);
  return [
    ...services.flatMap(({ binding }) => binding.problems),
    ...services
      .flatMap(assistedParameters)
      .flatMap(({ type }) => problemIn(type) ?? []),
    ...scopes.flatMap(({ problems }) => problems),
    ...[...groupBy(scopes, ({ container }) => container)].flatMap(
      ([name, group]) =>
        group[1] ? [sameScopeName(name, group, group[1].span)] : [],
    ),
    ...graph.catalog.importCycles(files),
  ];
}
