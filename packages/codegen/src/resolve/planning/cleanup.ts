// Who may dispose an `Injectable`, and what a failed construction may leave open.
import { isInput } from "../../model/catalog.js";
import {
  eagerTargetsOf,
  hasDeferredEdge,
  injectionsOf,
  isCached,
  partsOf,
  type Graph,
  type Injection,
  type Service,
} from "../../model/graph.js";
import { reachable } from "../../support/graphs.js";
import { indexConsumers } from "./consumers.js";

export function planCleanup(graph: Graph): void {
  const { services, targets } = graph;
  const nodes = [...services, ...targets];
  const deferred = nodes.filter(hasDeferredEdge).flatMap(injectionsOf);
  markDisposedByHolder(services, deferred);
  if (graph.catalog.inputs.types.length > 0) markReachesInputs(services);

  for (const service of services) {
    const { binding, circle } = service;
    // Once a cached service exists, only what follows its constructor can fail.
    const isAtRisk =
      !isCached(service) ||
      circle !== undefined ||
      binding.isInitializable ||
      binding.properties.length > 0;
    service.isResource =
      isAtRisk &&
      (binding.method
        ? mayGiveCleanup(service)
        : binding.isInitializable || binding.mayHaveDisposer === true);
  }

  const holdsLazyResource = (service: Service): boolean =>
    hasDeferredEdge(service) && injectionsOf(service).some(isLazyResource);
  const sources = nodes.filter(
    (each) => each.isResource === true || holdsLazyResource(each),
  );
  for (const each of nodes) each.hasAttempt = each.isAsync;
  if (sources.length === 0) return;

  const consumersOf = indexConsumers(nodes);
  const holdersOf = (service: Service): Service[] =>
    isCached(service)
      ? []
      : consumersOf(service)
          .filter(({ edge }) => edge.kind !== "deferred")
          .map(({ holder }) => holder);
  const collected = new Set(
    deferred.flatMap((part) =>
      part.kind === "all" && part.items.length > 1
        ? part.items.flatMap(eagerInstancesIn)
        : [],
    ),
  );
  for (const service of reachable(sources, holdersOf)) {
    const { binding, circle } = service;
    service.isTaken =
      !isCached(service) &&
      (holdersOf(service).length > 0 || collected.has(service));
    service.hasAttempt ||=
      service.isTaken ||
      circle !== undefined ||
      holdsLazyResource(service) ||
      (service.isResource === true &&
        (binding.isInitializable || binding.properties.length > 0));
    if (service.isTaken)
      for (const holder of holdersOf(service)) holder.hasAttempt = true;
  }
}

function markDisposedByHolder(services: Service[], parts: Injection[]): void {
  const disposed = parts
    .flatMap((part) =>
      part.kind === "lazy" || part.kind === "isolated" ? partsOf(part) : [],
    )
    .flatMap((part) => (part.kind === "instance" ? [part.target] : []));
  const started = services.filter((each) => each.starts && !isCached(each));
  // What a `Factories` method returns may have come from another.
  const sources = (service: Service): Service[] =>
    service.binding.method && !isCached(service) ? eagerTargetsOf(service) : [];
  for (const service of reachable([...disposed, ...started], sources))
    service.isDisposedByHolder = true;
}

function markReachesInputs(services: Service[]): void {
  const consumersOf = indexConsumers(services);
  const sources = services.filter(
    (each) =>
      isInput(each.binding) ||
      injectionsOf(each).some(({ kind }) => kind === "container"),
  );
  for (const service of reachable(sources, (each) =>
    consumersOf(each).map(({ holder }) => holder),
  ))
    service.reachesInputs = true;
}

/** A new value has not been through `withCleanup`, and a parameter or a part of one is not the method's to dispose. */
function mayGiveCleanup({ binding: { method }, type }: Service): boolean {
  return (
    method?.returns === "unknown" &&
    method.partOf === undefined &&
    !/^(string|number|boolean|bigint)$/.test(type.id)
  );
}

/** Whether it is a `Lazy` whose value is its holder's to dispose. */
export function isLazyResource(injection: Injection): boolean {
  return (
    injection.kind === "lazy" &&
    eagerInstancesIn(injection.inner).some(
      (target) => !isCached(target) && target.isResource === true,
    )
  );
}

/** The services that are built when the value is made. */
export function eagerInstancesIn(injection: Injection): Service[] {
  if (injection.kind === "instance") return [injection.target];
  if (injection.kind === "all")
    return injection.items.flatMap(eagerInstancesIn);
  return injection.kind === "weak" ? eagerInstancesIn(injection.inner) : [];
}
