import { weakPinned } from "../diagnostics/messages/graph.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Graph, Service } from "../resolve/graph.js";
import { consumersOf } from "./consumers.js";

/** A singleton lives for good, and so does a weak singleton that it holds, itself or through `Injectable`s. */
export function checkWeakPinned({ services }: Graph): Problem[] {
  const consumers = consumersOf(services);
  // For each holder, its next step toward a weak singleton.
  const toward = new Map<Service, Service | undefined>();
  for (const service of services)
    if (service.binding.lifetime === "weak") toward.set(service, undefined);

  const problems: Problem[] = [];
  for (const held of toward.keys()) {
    for (const { holder, edge } of consumers.get(held) ?? []) {
      if (holder.binding.lifetime === "injectable" && !toward.has(holder))
        toward.set(holder, held);
      if (holder.binding.lifetime !== "singleton") continue;
      const path = [holder.label];
      for (let step: Service | undefined = held; step; step = toward.get(step))
        path.push(step.label);
      problems.push(weakPinned(holder.label, path, edge.span));
    }
  }
  return problems;
}
