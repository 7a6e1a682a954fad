// Finds the services that need more than a `new`: a circle, a guard, or a tree of relatives.
import { compareSpans } from "../../diagnostics/diagnostic.js";
import {
  eagerTargetsOf,
  isCached,
  targetsOf,
  type Graph,
  type Service,
} from "../../model/graph.js";
import type { Type } from "../../model/types/type.js";
import { withoutUndefined } from "../../model/types/types.js";
import { compareText, distinctBy } from "../../support/collections.js";
import { components, isLoop, loops, reachable } from "../../support/graphs.js";
import { typesOf } from "../providers/instantiate.js";
import { indexConsumers } from "./consumers.js";

export function planConstruction(graph: Graph): void {
  const { services } = graph;
  const inPlace = services.some(({ place }) => place)
    ? services.toSorted((a, b) =>
        compareSpans(a.place ?? a.span, b.place ?? b.span),
      )
    : services;
  const all = components(inPlace, targetsOf);
  graph.ordered = all.flatMap((members) =>
    ordered(members, [eagerTargetsOf, argumentsOf]),
  );
  const tangles = all.filter((members) => isLoop(members, targetsOf));
  for (const members of tangles) {
    const inside = new Set(members);
    const isGuarded = members.some(({ edges }) =>
      edges.some(
        ({ kind, target }) => kind === "deferred" && inside.has(target),
      ),
    );
    for (const member of members) member.isGuarded = isGuarded;
  }
  // An eager loop that is no circle of properties is reported as a cycle, and never emitted.
  for (const members of loops(tangles.flat(), eagerTargetsOf)) {
    const circle = members.sort((a, b) => compareText(a.label, b.label));
    for (const member of members) member.circle = circle;
  }
  planTrees(services);
}

/** Orders the members of a cycle by the first kind of edge, and what is still a cycle by the next. */
function ordered(
  members: Service[],
  kinds: ((service: Service) => Service[])[],
): Service[] {
  const next = kinds[0];
  if (!next || members.length === 1) return members;
  const inside = new Set(members);
  return components(members, (service) =>
    next(service).filter((target) => inside.has(target)),
  ).flatMap((each) => ordered(each, kinds.slice(1)));
}

function argumentsOf({ edges }: Service): Service[] {
  return edges
    .filter(({ kind }) => kind === "argument")
    .map(({ target }) => target);
}

export function relativeKeysOf(service: Service): Type[] {
  return service.properties
    .filter(({ property }) => property.isRelative)
    .map(({ property }) => withoutUndefined(property.type));
}

/** A tree holds the `Injectable`s that are built with its root. Only those on a way to a seeker or to what it seeks take part. */
function planTrees(services: Service[]): void {
  const seekers = services.filter(({ properties }) =>
    properties.some(({ property }) => property.isRelative),
  );
  if (seekers.length === 0) return;

  const consumersOf = indexConsumers(services);
  const above = (service: Service): Service[] =>
    isCached(service)
      ? []
      : consumersOf(service)
          .filter(({ edge }) => edge.kind !== "deferred")
          .map(({ holder }) => holder);
  const holders = reachable(seekers, above);
  const inTrees = reachable(holders, (service) =>
    eagerTargetsOf(service).filter((target) => !isCached(target)),
  );

  const sought = new Set(seekers.flatMap(relativeKeysOf).map(({ id }) => id));
  const offersOf = (service: Service): Type[] =>
    distinctBy(typesOf(service), ({ id }) => id).filter(({ id }) =>
      sought.has(id),
    );
  const offering = [...inTrees].filter(
    (service) => offersOf(service).length > 0,
  );
  for (const service of reachable([...holders, ...offering], (each) =>
    above(each).filter((holder) => inTrees.has(holder)),
  )) {
    service.tree = {
      offers: offersOf(service),
      holdsRelatives: holders.has(service),
    };
  }
}
