import { compareSpans } from "../diagnostics/diagnostic.js";
import { cycle } from "../diagnostics/messages/graph.js";
import type { Problem } from "../diagnostics/problem.js";
import { targetsOf, type Graph, type Service } from "../resolve/graph.js";
import { loops, shortestPath } from "../support/graphs.js";

/** One error for each tangle of services, showing the shortest loop through its first member. */
export function checkCycles({ services }: Graph): Problem[] {
  return loops(services, targetsOf).flatMap((members) => {
    const tangle = new Set(members);
    const first = members.reduce((a, b) =>
      compareSpans(a.span, b.span) <= 0 ? a : b,
    );
    const next = (service: Service): Service[] =>
      targetsOf(service).filter((target) => tangle.has(target));
    const loop =
      shortestPath(first, next, (service) => service === first) ?? [];
    const steps = loop.flatMap(
      (service, index) =>
        service.edges.find(({ target }) => target === loop[index + 1])?.span ??
        [],
    );
    return [cycle(loop, steps, steps[0] ?? first.span)];
  });
}
