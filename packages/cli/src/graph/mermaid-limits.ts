import type { Diagnostic, ServiceGraph } from "@di-gen/codegen";

/** Mermaid's defaults, which a diagram is not allowed to raise. From version 13 on, it takes more edges. */
const limits = { maxEdges: 500, maxTextSize: 50_000 };

/** A warning if Mermaid would show an error in place of this diagram. */
export function checkMermaidLimits(
  { edges }: ServiceGraph,
  text: string,
): Diagnostic[] {
  const reasons = [
    edges.length > limits.maxEdges &&
      `${edges.length} edges, and Mermaid before version 13 draws at most ${limits.maxEdges}`,
    text.length > limits.maxTextSize &&
      `${text.length} characters, and Mermaid reads at most ${limits.maxTextSize}`,
  ].filter((reason) => reason !== false);
  if (reasons.length === 0) return [];
  return [
    {
      code: "limit-exceeded",
      severity: "warning",
      message: `the diagram has ${reasons.join("; it has ")}`,
      notes: [],
      fix: "use -o graph.html or --format dot, or raise maxEdges and maxTextSize where Mermaid is set up",
    },
  ];
}
