import { unknownRoot } from "../../diagnostics/messages/project.js";
import { ancestryOf } from "../../model/catalog.js";
import {
  isInternal,
  targetsOf,
  type Graph,
  type Service,
} from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import { append } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { nearest } from "../../support/suggest.js";

/** Every name by which users can mean a service: its class or method, its accessor, and the keys that lead to it. */
export function servicesByName({
  services,
  targets,
  aliases,
}: Graph): Map<string, Service[]> {
  const named = new Map<string, Service[]>();
  const add = (service: Service, ...names: string[]): void => {
    for (const name of new Set(names))
      if (
        name !== "" &&
        !isInternal(name) &&
        !named.get(name)?.includes(service)
      )
        append(named, name, service);
  };
  for (const service of [...services, ...targets])
    add(
      service,
      service.label,
      service.binding.label,
      service.accessor,
      describeType(service.type),
    );
  for (const { accessor, key, injection } of aliases)
    add(injection.target, accessor, describeType(key));
  return named;
}

/** The part of the graph that the output's roots reach. Accessors keep the names that they have in the whole. */
export function restrictToRoots(graph: Graph): Graph {
  const { roots } = graph.output;
  if (!roots) return graph;

  const named = servicesByName(graph);
  const rootScopes = graph.scopes.filter(
    ({ scope, accessor }) =>
      roots.names.includes(scope.label) || roots.names.includes(accessor),
  );
  const scopeNames = graph.scopes.flatMap(({ scope, accessor }) => [
    scope.label,
    accessor,
  ]);
  const unknown = roots.names.filter(
    (name) => !named.has(name) && !scopeNames.includes(name),
  );
  const kept = reachable(
    roots.names.flatMap((name) => named.get(name) ?? []),
    (service) => [...targetsOf(service), ...service.rivals],
  );

  const used = [...kept].flatMap((service) => [
    service.binding.scope,
    ...service.containers.map(({ scope }) => scope),
  ]);
  const scopes = new Set(
    [...used, ...rootScopes.map(({ scope }) => scope)].flatMap(ancestryOf),
  );
  const spans = new Set(
    [...kept].flatMap(({ span, binding }) => [span, binding.pin?.span]),
  );
  const concernsKept = graph.problems.filter(
    ({ code, span, notes = [] }) =>
      code === "limit-exceeded" ||
      spans.has(span) ||
      notes.some((note) => note.span && spans.has(note.span)),
  );
  return {
    ...graph,
    services: graph.services.filter((service) => kept.has(service)),
    targets: graph.targets.filter((target) => kept.has(target)),
    aliases: graph.aliases.filter(({ injection }) =>
      kept.has(injection.target),
    ),
    scopes: graph.scopes.filter(({ scope }) => scopes.has(scope)),
    problems: [
      ...concernsKept,
      ...unknown.map((name) =>
        unknownRoot(
          name,
          nearest(name, [...named.keys(), ...scopeNames]),
          roots.span,
        ),
      ),
    ],
  };
}
