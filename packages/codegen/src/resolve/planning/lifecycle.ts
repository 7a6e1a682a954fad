// What is async, what starts, and in which order.
import { groupBy } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { indexConsumers } from "./consumers.js";
import {
  injectionsOf,
  targetsOf,
  type Graph,
  type Injection,
  type Service,
} from "../../model/graph.js";
import type { Collections } from "../providers/collections.js";
import { keyOf, typesOf } from "../providers/instantiate.js";
import { isOwnType, type Providers } from "../providers/providers.js";
import { startOrder } from "./start-order.js";

export function planLifecycle(
  graph: Graph,
  providers: Providers,
  collections: Collections,
): void {
  const { services, targets } = graph;
  const sources = [...services, ...targets].filter(isAsyncItself);
  if (sources.length > 0) {
    const consumersOf = indexConsumers([...services, ...targets]);
    const awaiting = (service: Service): Service[] =>
      consumersOf(service)
        .filter(({ edge }) => edge.kind !== "deferred")
        .map(({ holder }) => holder);
    for (const service of reachable(sources, awaiting)) service.isAsync = true;
  }
  if (services.some(({ binding }) => binding.envs ?? binding.isFallback))
    markDisplaced(graph, providers);
  if (!services.some(({ binding }) => binding.isStartable)) return;
  markStarters(graph);
  graph.starters = startOrder(
    graph,
    providers.ordering,
    collections.bindingsBehind,
  );
}

export function isAsyncItself({ binding }: Service): boolean {
  return binding.isAwaited === true || binding.isOnDemand === true;
}

/** Whether making the value means waiting. A deferred one is made at once. */
export function isAsyncValue(injection: Injection | undefined): boolean {
  if (injection?.kind === "instance") return injection.target.isAsync === true;
  if (injection?.kind === "all") return injection.items.some(isAsyncValue);
  return injection?.kind === "weak" && isAsyncValue(injection.inner);
}

function markDisplaced(
  { services, targets }: Graph,
  providers: Providers,
): void {
  const requested = new Set(
    [...services, ...targets]
      .flatMap(injectionsOf)
      .flatMap((each) => (each.kind === "instance" ? each.keys : [])),
  );
  // Where nothing asks for a type, sharing it with a fake makes a service its original only if it is the project's own
  // and no other service has it. `Disposable`, or a base class of all services, says nothing.
  const originals = groupBy(
    services
      .filter(({ binding }) => !binding.envs && !binding.method)
      .flatMap(typesOf),
    ({ id }) => id,
  );
  const isDisplaced = (service: Service): boolean =>
    !service.binding.envs &&
    typesOf(service).some(
      (type) =>
        (requested.has(type.id) ||
          (isOwnType(type) && originals.get(type.id)?.length === 1)) &&
        providers.isDisplaced(service, type),
    );
  const hasYielded = (service: Service): boolean =>
    typesOf(service)
      .slice(1)
      .some(({ id }) => requested.has(id))
      ? providers.hasYielded(service, ({ id }) => requested.has(id))
      : providers.hasYielded(service);
  for (const service of services)
    service.isDisplaced =
      isDisplaced(service) ||
      (service.binding.isFallback && hasYielded(service));
}

/** Every `Startable` starts, unless a wrapper does that for it, or it is displaced and nothing needs it. */
function markStarters({ services, targets }: Graph): void {
  const needed = reachable(
    [...services.filter(({ isDisplaced }) => !isDisplaced), ...targets],
    targetsOf,
  );

  const wrapped = new Set(
    services
      .filter(
        ({ binding }) =>
          (binding.method ?? binding.wrapsStartable) && binding.isStartable,
      )
      .flatMap((wrapper) =>
        injectionsOf(wrapper).flatMap((each) =>
          each.kind === "instance" &&
          each.keys[0] === keyOf(wrapper).id &&
          !each.isItem
            ? [each.target]
            : [],
        ),
      ),
  );
  for (const service of services)
    service.starts =
      service.binding.isStartable &&
      needed.has(service) &&
      !wrapped.has(service);
}
