// Random graphs whose services live in scopes, wait and fail.
import fc from "fast-check";
import { deferredForms, graphs, targetsOf } from "./model.js";

export const scopes = `
  export interface RequestScope extends Scope {}
  export interface TransactionScope extends Scope<RequestScope> {}`;

const traitsWith = (odds) =>
  fc.record({
    level: fc.constantFrom(0, 0, 1, 2),
    isAsync: fc.constantFrom(...odds),
    failures: fc.constantFrom(0, 0, 0, 1, 2),
  });

/** Gives each service a scope, and drops the edges that would be captive. Circles stay where nothing is async or fails. */
export const lifecycleGraphs = (
  plainGraphs = graphs,
  asyncOdds = [false, false, true],
) =>
  fc
    .tuple(
      plainGraphs,
      fc.array(traitsWith(asyncOdds), { minLength: 7, maxLength: 7 }),
      fc.constantFrom(true, true, false),
    )
    .map(([plain, all, isRough]) => {
      const graph = plain.map((node, index) => {
        const { level, isAsync, failures } = all[index];
        const lifetime =
          node.lifetime === "injectable"
            ? "injectable"
            : [node.lifetime, "request", "transaction"][level];
        const waits = isRough && isAsync;
        return {
          ...node,
          level,
          lifetime,
          failures: isRough ? failures : 0,
          isAsync: waits,
          isInitializable: !node.isMethod && (waits || node.isInitializable),
        };
      });
      return graph.map((node, index) => ({
        ...node,
        edges: node.edges
          .filter((edge) =>
            targetsOf(graph, edge).every((to) => graph[to].level <= node.level),
          )
          .filter(
            (edge) =>
              !isRough || deferredForms.includes(edge.form) || edge.to < index,
          )
          .map((edge) => ({ ...edge, isPromised: isRough })),
      }));
    });

export function reaches(graph, from, goal) {
  const seen = new Set([from]);
  for (const index of seen)
    for (const edge of graph[index].edges)
      for (const to of targetsOf(graph, edge)) seen.add(to);
  return seen.has(goal);
}
