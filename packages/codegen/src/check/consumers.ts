import { targetsOf, type Edge, type Service } from "../resolve/graph.js";
import { append } from "../support/collections.js";

export interface Consumer {
  holder: Service;
  edge: Edge;
}

/** The graph's edges, by their target. */
export function consumersOf(services: Service[]): Map<Service, Consumer[]> {
  const consumers = new Map<Service, Consumer[]>();
  for (const holder of services)
    for (const edge of holder.edges)
      append(consumers, edge.target, { holder, edge });
  return consumers;
}

/** Gives the labels on a shortest way to a service from one that nothing needs. */
export function chainFinder(
  services: Service[],
): (service: Service) => string[] {
  const needed = new Set(services.flatMap(targetsOf));
  const previous = new Map<Service, Service | undefined>();
  for (const service of services)
    if (!needed.has(service)) previous.set(service, undefined);
  for (const holder of previous.keys()) {
    for (const target of targetsOf(holder))
      if (!previous.has(target)) previous.set(target, holder);
  }
  return (service) => {
    const chain: string[] = [];
    for (
      let step: Service | undefined = service;
      step;
      step = previous.get(step)
    )
      chain.push(step.label);
    return chain.reverse();
  };
}
