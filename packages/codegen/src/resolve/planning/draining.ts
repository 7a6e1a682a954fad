// Which services may still be serving when their container is disposed, and what must go before them.
import type { Scope } from "../../model/catalog.js";
import {
  eagerTargetsOf,
  injectionsOf,
  isCached,
  targetsOf,
  type Graph,
  type Service,
} from "../../model/graph.js";
import { distinctBy } from "../../support/collections.js";
import { components, reachable } from "../../support/graphs.js";
import { indexConsumers } from "./consumers.js";

export interface Drained {
  service: Service;
  /** Itself, or through `Injectable`s. */
  holdsContainer: boolean;
  /** Among the others. They all come before it in the list. */
  needs: Service[];
}

/** For each container class that has any, the services that are started or hold it, and their dependents. */
export function planDraining(graph: Graph): Map<Scope | undefined, Drained[]> {
  const { services, scopes } = graph;
  const plans = new Map<Scope | undefined, Drained[]>();
  const asking = services.filter(asksForContainer);
  if (asking.length === 0 && !services.some(({ starts }) => starts))
    return plans;

  const consumersOf = indexConsumers(services);
  const above = (service: Service): Service[] =>
    consumersOf(service).map(({ holder }) => holder);
  const holders = reachable(asking, (each) =>
    isCached(each) ? [] : above(each),
  );
  for (const scope of [undefined, ...scopes.map((each) => each.scope)]) {
    const own = services.filter(
      (each) => each.scope === scope && (isCached(each) || each.starts),
    );
    const within = reachable(own, (each) =>
      targetsOf(each).filter((target) => !isCached(target)),
    );
    // What a method starts may be one of its arguments.
    const started = reachable(
      own.filter(({ starts }) => starts),
      (each) =>
        each.binding.method && each.binding.method.returns !== "new"
          ? eagerTargetsOf(each).filter((target) => within.has(target))
          : [],
    );
    const members = reachable(
      [...started, ...own.filter((each) => holders.has(each))],
      (each) => above(each).filter((holder) => within.has(holder)),
    );
    if (members.size > 0) plans.set(scope, listOf(members, holders, graph));
  }
  return plans;
}

function asksForContainer(service: Service): boolean {
  return injectionsOf(service).some(({ kind }) => kind === "container");
}

/** The members of a cycle become a chain, and to need one of them is to need all. */
function listOf(
  members: Set<Service>,
  holders: Set<Service>,
  graph: Graph,
): Drained[] {
  const ordered = graph.ordered.filter((each) => members.has(each));
  const places = new Map(ordered.map((service, index) => [service, index]));
  const needsOf = (service: Service): Service[] =>
    targetsOf(service).filter((target) => members.has(target));
  const lastOf = new Map<Service, Service>();
  return components(ordered, needsOf).flatMap((cycle) => {
    cycle.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    const rows = cycle.map((service, index) => ({
      service,
      holdsContainer: holders.has(service),
      needs:
        index > 0
          ? cycle.slice(index - 1, index)
          : distinctBy(
              cycle.flatMap(needsOf).flatMap((each) => lastOf.get(each) ?? []),
              ({ accessor }) => accessor,
            ),
    }));
    for (const service of cycle) lastOf.set(service, cycle.at(-1) ?? service);
    return rows;
  });
}
