import dagre from "@dagrejs/dagre";
import cytoscape from "cytoscape";

const height = 30;
const widthOf = ({ name }) => 24 + 7.4 * Math.min(name.length, 48);

/** Past this, dagre takes seconds and its picture is too tall to read. */
const mostForDagre = 120;

function layered(nodes, edges) {
  const layout = new dagre.graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 18,
    ranksep: 64,
  });
  for (const node of nodes)
    layout.setNode(String(node.id), { width: widthOf(node), height });
  for (const { from, to } of edges)
    layout.setEdge(String(from), String(to), {});
  dagre.layout(layout);
  return (id) => ({
    x: layout.node(String(id)).x,
    y: layout.node(String(id)).y,
  });
}

/** Columns in the order of the source files, which keeps each folder's services together. */
function tiled(nodes) {
  const cell =
    nodes.map(widthOf).sort((a, b) => a - b)[Math.floor(nodes.length * 0.95)] +
    40;
  const rows = Math.ceil(
    Math.sqrt((nodes.length * cell) / (height + 16) / 1.5),
  );
  const positions = new Map(
    nodes.map(({ id }, index) => [
      id,
      { x: Math.floor(index / rows) * cell, y: (index % rows) * (height + 16) },
    ]),
  );
  return (id) => positions.get(id);
}

function styleSheet() {
  const colour = (name) =>
    getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const edge = (name) => ({
    "line-color": colour(name),
    "target-arrow-color": colour(name),
  });
  const label = {
    label: "data(name)",
    color: "#14161a",
    "font-size": 13,
    "text-valign": "center",
    "text-wrap": "ellipsis",
    "text-max-width": 356,
    "min-zoomed-font-size": 4,
  };
  return [
    {
      selector: "node",
      style: {
        shape: "round-rectangle",
        width: "data(width)",
        height,
        "background-color": "data(colour)",
        ...label,
      },
    },
    {
      selector: "edge",
      style: {
        width: 1.5,
        "curve-style": "bezier",
        "target-arrow-shape": "triangle",
        ...edge("--muted"),
      },
    },
    { selector: "edge.property", style: { "line-style": "dotted" } },
    { selector: "edge.deferred", style: { "line-style": "dashed" } },
    {
      selector: "edge.crowded",
      style: { "curve-style": "haystack", opacity: 0.15 },
    },
    {
      selector: "node.focused",
      style: { "border-width": 3, "border-color": colour("--text") },
    },
    {
      selector: "node.faulty",
      style: { "border-width": 4, "border-color": colour("--fault") },
    },
    {
      selector: "edge.faulty",
      style: { width: 3, opacity: 1, ...edge("--fault") },
    },
    { selector: ".dimmed", style: { opacity: 0.15 } },
  ];
}

export function createDrawing(container, graph, colourOf, onClick) {
  const view = cytoscape({
    container,
    maxZoom: 2,
    minZoom: 0.02,
    textureOnViewport: graph.nodes.length > mostForDagre,
    autounselectify: true,
  });
  view.on("tap", "node", ({ target }) => onClick(Number(target.id())));
  const classes = (conditions) =>
    Object.keys(conditions).filter((name) => conditions[name]);
  return {
    show(ids, focused) {
      const nodes = graph.nodes.filter(({ id }) => ids.has(id));
      const edges = graph.edges.filter(
        ({ from, to }) => ids.has(from) && ids.has(to),
      );
      const crowded = nodes.length > mostForDagre;
      const positionOf = crowded ? tiled(nodes) : layered(nodes, edges);
      view.elements().remove();
      view.add([
        ...nodes.map((node) => ({
          data: {
            id: String(node.id),
            name: node.name,
            width: widthOf(node),
            colour: colourOf(node),
          },
          position: positionOf(node.id),
          classes: classes({
            focused: node.id === focused,
            faulty: node.faults.length > 0,
          }),
        })),
        ...edges.map(({ from, to, kind, isFaulty }) => ({
          data: { source: String(from), target: String(to) },
          classes: classes({
            [kind]: true,
            faulty: isFaulty,
            crowded: crowded && from !== focused && to !== focused,
          }),
        })),
      ]);
      view.fit(undefined, 32);
      if (view.zoom() > 1.3) view.zoom(1.3).center();
      container.dataset.shown = nodes.length;
    },
    highlight: (ids) =>
      view.batch(() =>
        view
          .nodes()
          .forEach(
            (node) =>
              void node.toggleClass(
                "dimmed",
                ids !== undefined && !ids.has(Number(node.id())),
              ),
          ),
      ),
    restyle: () => view.style(styleSheet()),
  };
}
