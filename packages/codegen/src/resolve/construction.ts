// Finds the services that need more than a `new`: a circle, a guard, or a tree of relatives.
import {
  substitute,
  substitutionFor,
  withoutUndefined,
  type Type,
} from "../link/types.js";
import { compareText, distinctBy } from "../support/collections.js";
import { loops, reachable } from "../support/graphs.js";
import { indexConsumers } from "./consumers.js";
import {
  eagerTargetsOf,
  injectionsOf,
  isCached,
  partsOf,
  targetsOf,
  type Service,
} from "./graph.js";

export function planConstruction(
  services: Service[],
  targets: Service[],
): void {
  const tangles = loops(services, targetsOf);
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

  const disposed = [...services, ...targets]
    .flatMap(injectionsOf)
    .flatMap((part) =>
      part.kind === "lazy" || part.kind === "isolated" ? partsOf(part) : [],
    )
    .flatMap((part) => (part.kind === "instance" ? [part.target] : []));
  // What a `Factories` method returns may have come from another.
  const sources = (service: Service): Service[] =>
    service.binding.method && !isCached(service) ? eagerTargetsOf(service) : [];
  for (const service of reachable(disposed, sources))
    service.isDisposedByHolder = true;
}

export function relativeKeysOf(service: Service): Type[] {
  return service.properties
    .filter(({ property }) => property.isRelative)
    .map(({ property }) => withoutUndefined(property.type));
}

/** What a service is, implements or extends. */
export function typesOf({ binding, typeArguments, type }: Service): Type[] {
  const substitution = substitutionFor(binding.typeParameters, typeArguments);
  return [
    type,
    ...binding.supertypes.map((supertype) =>
      substitute(supertype, substitution),
    ),
  ];
}

/** A tree holds the `Injectable`s that are built with its root. Only those on a way to a seeker or to what it seeks take part. */
function planTrees(services: Service[]): void {
  const seekers = services.filter(
    (service) => relativeKeysOf(service).length > 0,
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
