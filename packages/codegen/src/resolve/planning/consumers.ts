import { append } from "../../support/collections.js";
import type { Edge, Service } from "../../model/graph.js";

export interface Consumer {
  holder: Service;
  edge: Edge;
}

/** Gives the edges that lead to a service. */
export function indexConsumers(
  services: Service[],
): (service: Service) => Consumer[] {
  const consumers = new Map<Service, Consumer[]>();
  for (const holder of services)
    for (const edge of holder.edges)
      append(consumers, edge.target, { holder, edge });
  return (service) => consumers.get(service) ?? [];
}
