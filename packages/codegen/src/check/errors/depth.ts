import { limitExceeded } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import { limits } from "../../support/limits.js";
import type { Graph, Service } from "../../model/graph.js";

/** An accessor calls those of its dependencies, so a chain of services is as deep on the stack. */
export function checkDepth({ ordered }: Graph): Problem[] {
  if (ordered.length <= limits.chainDepth) return [];
  const depths = new Map<Service, number>();
  for (const service of ordered) {
    const depth = service.edges.reduce(
      (deepest, { kind, target }) =>
        kind === "deferred"
          ? deepest
          : Math.max(deepest, 1 + (depths.get(target) ?? 0)),
      0,
    );
    if (depth > limits.chainDepth) {
      const message = `${service.label} starts a chain of more than ${limits.chainDepth} services, which could overflow the stack`;
      return [
        limitExceeded(
          message,
          "ask for a provider or Lazy somewhere along the chain",
          service.span,
        ),
      ];
    }
    depths.set(service, depth);
  }
  return [];
}
