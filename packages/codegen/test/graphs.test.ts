import fc from "fast-check";
import { expect, test } from "vitest";
import { components, reachable } from "../src/support/graphs.js";

test("two nodes share a component exactly when each reaches the other, and dependencies come first", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), {
    minLength: 8,
    maxLength: 8,
  });
  const property = fc.property(graphs, (edges) => {
    const next = (node) => edges[node];
    const found = components(edges.keys(), next);
    const place = (node) =>
      found.findIndex((members) => members.includes(node));
    for (const a of edges.keys()) {
      for (const b of reachable([a], next)) {
        if (reachable([b], next).has(a)) expect(place(b)).toBe(place(a));
        else expect(place(b)).toBeLessThan(place(a));
      }
    }
    expect(found.flat().sort()).toEqual([...edges.keys()]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a chain deeper than the call stack is walked", () => {
  expect(
    components([0], (node) => (node < 200_000 ? [node + 1] : [])),
  ).toHaveLength(200_001);
});
