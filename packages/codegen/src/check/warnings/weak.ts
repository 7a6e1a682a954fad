import { weakPinned, weakUnheld } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { indexConsumers } from "../../resolve/planning/consumers.js";
import { isCached, type Graph, type Service } from "../../model/graph.js";
import { deferredForms } from "../advice/requests.js";

/** A singleton lives for good, and so does a weak singleton that it holds, itself or through `Injectable`s. */
export function checkWeakPinned({ services }: Graph): Problem[] {
  // For each holder, its next step toward a weak singleton.
  const toward = new Map<Service, Service | undefined>();
  for (const service of services)
    if (service.binding.lifetime === "weak") toward.set(service, undefined);
  if (toward.size === 0) return [];

  const consumersOf = indexConsumers(services);
  const problems: Problem[] = [];
  for (const held of toward.keys()) {
    for (const { holder, edge } of consumersOf(held)) {
      if (edge.kind === "deferred" || edge.isWeak) continue;
      if (!isCached(holder) && !toward.has(holder)) toward.set(holder, held);
      if (holder.binding.lifetime !== "singleton") continue;
      const path = [holder.label];
      let last = held;
      for (let step: Service | undefined = held; step; step = toward.get(step))
        path.push((last = step).label);
      problems.push(
        weakPinned(
          holder,
          last,
          path,
          deferredForms(holder, edge.span)?.[1],
          edge.span,
        ),
      );
    }
  }
  return problems;
}

/** Nothing else holds an `Injectable` that is built for a `WeakRef`. A method may return something that is held. */
export function checkWeakUnheld({ services, targets }: Graph): Problem[] {
  return [...services, ...targets]
    .filter(({ edges }) => edges.some(({ isWeak }) => isWeak))
    .flatMap(({ edges }) => edges)
    .filter(
      ({ isWeak, target }) =>
        isWeak && !isCached(target) && !target.binding.method,
    )
    .map(({ target, span }) => weakUnheld(target, target.scope?.label, span));
}
