import { nearest } from "../support/suggest.js";
import { groupBy } from "../support/collections.js";
import { pathsFromRoots } from "../support/graphs.js";
import type { GraphNode, ServiceGraph } from "./service-graph.js";

export interface Why {
  /** The services of that name, each with a shortest way to it through each of its consumers. */
  matches: { node: GraphNode; paths: string[][] }[];
  /** If there is no match, the names that are spelt alike. */
  suggestions: string[];
}

/** `name` is a class, a binding method, an accessor or a key. */
export function why({ nodes, edges }: ServiceGraph, name: string): Why {
  const namesOf = (node: GraphNode): string[] => [
    node.name,
    node.name.replace(/<.*/, ""),
    ...node.accessors,
    ...node.provides.map(({ key }) => key),
  ];
  const found = nodes.filter((node) => namesOf(node).includes(name));
  if (found.length === 0)
    return {
      matches: [],
      suggestions: nearest(name, new Set(nodes.flatMap(namesOf))).slice(0, 3),
    };

  const [needs, neededBy] = [
    groupBy(edges, ({ from }) => from),
    groupBy(edges, ({ to }) => to),
  ];
  const chainTo = pathsFromRoots(
    nodes.map(({ id }) => id),
    (id) => needs.get(id)?.map(({ to }) => to) ?? [],
  );
  const pathsTo = (node: GraphNode): string[][] =>
    [...new Set(neededBy.get(node.id)?.map(({ from }) => from))].map((from) => [
      ...chainTo(from).map((id) => nodes[id]?.name ?? ""),
      node.name,
    ]);
  return {
    matches: found.map((node) => ({ node, paths: pathsTo(node) })),
    suggestions: [],
  };
}
