import { targetsOf, type Service } from "../resolve/graph.js";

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
