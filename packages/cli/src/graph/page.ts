import type { ServiceGraph } from "@di-gen/codegen";
import { readAsset } from "../files/package-files.js";
import { describeLifetime } from "./diagrams.js";

/** One HTML file that needs no network. The graph is in it as JSON, and its script shows names only as text. */
export function pageOf(graph: ServiceGraph, signature: string): string {
  const data = {
    ...graph,
    nodes: graph.nodes.map((node) => ({
      ...node,
      description: describeLifetime(node),
    })),
  };
  const parts: Record<string, string> = {
    signature,
    style: readAsset("graph-page.css"),
    // Without `<`, nothing in the data can end its element.
    data: JSON.stringify(data).replaceAll("<", "\\u003c"),
    script: readAsset("graph-page.js"),
  };
  return readAsset("graph-page.html").replace(
    /\/\* (\w+) \*\/|"\{\{(\w+)\}\}"/g,
    (whole, comment?: string, value?: string) =>
      parts[comment ?? value ?? ""] ?? whole,
  );
}
