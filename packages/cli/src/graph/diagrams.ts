// The graph as text for Mermaid and Graphviz. Nodes go by number, so a name only ever stands inside a quoted label.
import type { GraphNode, ServiceGraph } from "@di-gen/codegen";

const lifetimes: Record<
  GraphNode["lifetime"],
  { name: string; colour: string }
> = {
  singleton: { name: "singleton", colour: "#cfe2ff" },
  weak: { name: "weak singleton", colour: "#e2d9f3" },
  injectable: { name: "injectable", colour: "#d1e7dd" },
  scoped: { name: "scoped", colour: "#ffe5b4" },
  filled: { name: "filled by injectInto", colour: "#e2e3e5" },
  missing: { name: "no single provider", colour: "#f8d7da" },
};

const faultColour = "#d92d20";

export function describeLifetime({
  lifetime,
  scope,
  isAsync,
  starts,
}: GraphNode): string {
  const own =
    lifetime === "scoped"
      ? `scoped to ${scope}`
      : lifetimes[lifetime].name + (scope ? `, needs ${scope}` : "");
  return own + (isAsync ? ", async" : "") + (starts ? ", starts" : "");
}

function labelOf(node: GraphNode): string[] {
  return [
    node.name,
    describeLifetime(node),
    ...node.faults.map((fault) => fault.replace(/:[^]*/, "")),
  ];
}

export function mermaidOf({ nodes, edges }: ServiceGraph): string {
  const escape = (text: string): string =>
    text.replace(
      /[^\p{L}\p{N} .,_-]/gu,
      (character) => `#${character.codePointAt(0)};`,
    );
  const arrows = { argument: "-->", property: "--o", deferred: "-.->" };
  const faultyEdges = edges.flatMap(({ isFaulty }, index) =>
    isFaulty ? [index] : [],
  );
  const lines = [
    ...nodes.map(
      (node) =>
        `n${node.id}["${labelOf(node).map(escape).join("<br>")}"]:::${node.lifetime}`,
    ),
    ...edges.map(({ from, to, kind }) => `n${from} ${arrows[kind]} n${to}`),
    ...Object.entries(lifetimes).map(
      ([name, { colour }]) => `classDef ${name} fill:${colour},color:#000`,
    ),
    ...nodes
      .filter(({ faults }) => faults.length > 0)
      .map(({ id }) => `style n${id} stroke:${faultColour},stroke-width:3px`),
    ...(faultyEdges.length > 0
      ? [`linkStyle ${faultyEdges.join(",")} stroke:${faultColour}`]
      : []),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

export function dotOf({ nodes, edges }: ServiceGraph): string {
  // Graphviz reads `&lt;` and the like in labels too.
  const escape = (text: string): string =>
    text
      .replaceAll("&", "&amp;")
      .replace(/["\\]/g, "\\$&")
      .replace(/\p{Cc}/gu, " ");
  const styles = {
    argument: [],
    property: ["arrowhead=odot"],
    deferred: ["style=dashed"],
  };
  const fault = (isFaulty: boolean): string[] =>
    isFaulty ? [`color="${faultColour}"`, "penwidth=3"] : [];
  const lines = [
    "rankdir=LR",
    'node [shape=box, style="rounded,filled"]',
    ...nodes.map((node) => {
      const attributes = [
        `label="${labelOf(node).map(escape).join("\\n")}"`,
        `fillcolor="${lifetimes[node.lifetime].colour}"`,
        ...fault(node.faults.length > 0),
      ];
      return `n${node.id} [${attributes.join(", ")}]`;
    }),
    ...edges.map(({ from, to, kind, isFaulty }) =>
      `n${from} -> n${to} [${[...styles[kind], ...fault(isFaulty)].join(", ")}]`.replace(
        " []",
        "",
      ),
    ),
  ];
  return `digraph dependencies {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
