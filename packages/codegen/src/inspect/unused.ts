import type { Uses } from "../frontend/usage/uses.js";
import { existsIn, type Binding } from "../model/catalog.js";
import { targetsOf, type Graph, type Service } from "../model/graph.js";
import { servicesByName } from "../resolve/planning/roots.js";
import { reachable } from "../support/graphs.js";

/** The bindings that exist for some output, and that no accessor call, lookup, root or `Startable` reaches in any. */
export function findUnused(graphs: Graph[], uses: Uses): Binding[] {
  const used = new Set(
    graphs
      .flatMap((graph) => [...reachable(entriesOf(graph, uses), targetsOf)])
      .map(({ binding }) => binding.span),
  );
  const bindings = graphs[0]?.catalog.bindings ?? [];
  return bindings.filter(
    (binding) =>
      !used.has(binding.span) &&
      graphs.some(
        ({ output, ignored }) =>
          existsIn(output.env, binding) &&
          !ignored.some((each) => each.binding.span === binding.span),
      ),
  );
}

function entriesOf(
  graph: Graph,
  { accessors, classes, injectsInto }: Uses,
): Service[] {
  const named = servicesByName(graph);
  const entries = [
    ...graph.services.map((service) => ({
      ...service,
      key: service.type,
      service,
    })),
    ...graph.aliases.map((alias) => ({
      ...alias,
      service: alias.injection.target,
    })),
  ];
  const isUsed = ({
    accessor,
    key,
    service,
  }: (typeof entries)[number]): boolean => {
    const span = key.kind === "declared" ? key.declaration.span : undefined;
    return (
      service.starts === true ||
      accessors.has(accessor) ||
      classes.has(`${span?.start} ${span?.file}`)
    );
  };
  return [
    ...entries.filter(isUsed).map(({ service }) => service),
    ...(graph.output.roots?.names.flatMap((name) => named.get(name) ?? []) ??
      []),
    ...(injectsInto ? graph.targets : []),
  ];
}
