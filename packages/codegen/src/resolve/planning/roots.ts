import { rootOutsideTarget } from "../../diagnostics/messages/targets.js";
import { unknownRoot } from "../../diagnostics/messages/project.js";
import { ancestryOf, isInput } from "../../model/catalog.js";
import {
  isInternal,
  targetsOf,
  type Graph,
  type Service,
} from "../../model/graph.js";
import { isPartial } from "../../model/output.js";
import { describeType } from "../../model/types/type-text.js";
import type { TypeOfKind } from "../../model/types/type.js";
import { append } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { nearest } from "../../support/suggest.js";
import { isGeneric } from "../providers/instantiate.js";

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
  const { roots, part } = graph.output;
  if (!isPartial(graph.output)) return graph;
  const isInPart = ({
    declaration: { span },
  }: TypeOfKind<"declared">): boolean =>
    !part || (part.includes(span.file) && !part.excludes(span.file));

  const named = servicesByName(graph);
  const rootScopes = graph.scopes.filter(
    ({ scope, accessor }) =>
      isInPart(scope.type) &&
      (!roots ||
        roots.names.includes(scope.label) ||
        roots.names.includes(accessor)),
  );
  const scopeNames = graph.scopes.flatMap(({ scope, accessor }) => [
    scope.label,
    accessor,
  ]);
  const names = roots?.names ?? [];
  const unknown = names.filter(
    (name) => !named.has(name) && !scopeNames.includes(name),
  );
  const outside = roots?.areShared
    ? []
    : names.filter((name) =>
        named.get(name)?.every(({ binding }) => !isInPart(binding.owner)),
      );
  const candidates = roots
    ? names.flatMap((name) => named.get(name) ?? [])
    : standaloneIn(graph);
  const outermost = new Map(
    graph.aliases.map(({ key, injection }) => [key.id, injection.target]),
  );
  const kept = reachable(
    candidates
      .filter(({ binding }) => isInPart(binding.owner))
      // The accessor of what is wrapped leads to its wrapper.
      .flatMap((each) => [
        each,
        (isInternal(each.accessor) && outermost.get(each.type.id)) || each,
      ]),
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
          roots?.span,
        ),
      ),
      ...outside.map((name) => rootOutsideTarget(name, roots?.span)),
    ],
  };
}

/** The services that are there by themselves, and not only because another asks for them. */
function standaloneIn({ services, targets }: Graph): Service[] {
  const nodes = [...services, ...targets];
  const needed = new Set(nodes.flatMap(targetsOf));
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  return nodes.filter(
    (each) =>
      !isInput(each.binding) &&
      !(
        needed.has(each) &&
        (isGeneric(each) ||
          each.binding.isImplicit === true ||
          modules.has(each))
      ),
  );
}
