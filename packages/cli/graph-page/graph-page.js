import { createDrawing } from "./drawing.js";

const graph = JSON.parse(document.getElementById("data").textContent);
const { nodes, edges } = graph;
const byId = (id) => document.getElementById(id);

/** Strings among the children become text, never markup. */
function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

const lifetimes = {
  singleton: ["Singleton", "#8fbcff"],
  weak: ["Weak singleton", "#c9b2f5"],
  injectable: ["Injectable", "#8fdcb0"],
  filled: ["For injectInto", "#c4c9d2"],
  missing: ["No single provider", "#ff9d94"],
};
const scopeColours = ["#ffc670", "#f5a3d0", "#7fdbe0", "#dfe07a", "#e0b48c"];
const scopes = [
  ...new Set(
    nodes
      .filter(({ lifetime }) => lifetime === "scoped")
      .map(({ scope }) => scope),
  ),
];
const kindOf = ({ lifetime, scope }) =>
  lifetime === "scoped"
    ? [
        `Scoped to ${scope}`,
        scopeColours[scopes.indexOf(scope) % scopeColours.length],
      ]
    : lifetimes[lifetime];

function swatch(colour) {
  const created = element("span", { className: "swatch" });
  created.style.background = colour;
  return created;
}

const needs = nodes.map(() => new Set());
const neededBy = nodes.map(() => new Set());
for (const { from, to } of edges) {
  needs[from].add(to);
  neededBy[to].add(from);
}

function reach(start, next) {
  const seen = new Set([start]);
  for (const id of seen) for (const other of next[id]) seen.add(other);
  return seen;
}

function itemOf(node) {
  const button = element(
    "button",
    {
      type: "button",
      className: node.faults.length > 0 ? "fault" : "",
      onclick: () => focusOn(node.id),
    },
    swatch(kindOf(node)[1]),
    node.name,
  );
  return element("li", {}, button);
}

const drawing = createDrawing(
  byId("canvas"),
  graph,
  (node) => kindOf(node)[1],
  focusOn,
);

/** Shows only a service, all that it needs and all that needs it. Without an id, shows everything. */
function focusOn(id) {
  const node = nodes[id];
  byId("all").hidden = byId("details").hidden = !node;
  byId("results").hidden = Boolean(node);
  if (!node) return drawing.show(new Set(nodes.keys()));

  const section = (title, items) =>
    items.length === 0
      ? []
      : [element("h3", {}, title), element("ul", {}, ...items)];
  const texts = (list, className = "") =>
    list.map((text) => element("li", { className }, text));
  byId("details").replaceChildren(
    element("h2", {}, node.name),
    element("p", {}, node.description),
    element(
      "p",
      { className: "muted" },
      node.file === undefined ? "" : `${node.file}:${node.line}`,
    ),
    ...section("Faults", texts(node.faults, "fault")),
    ...section(
      "Accessors",
      texts(node.accessors.map((accessor) => `${accessor}()`)),
    ),
    ...section(
      "Needs",
      [...needs[id]].map((other) => itemOf(nodes[other])),
    ),
    ...section(
      "Needed by",
      [...neededBy[id]].map((other) => itemOf(nodes[other])),
    ),
  );
  drawing.show(new Set([...reach(id, needs), ...reach(id, neededBy)]), id);
}

/** Those with faults come first, and then an exact match. */
function search() {
  const query = byId("search").value.trim().toLowerCase();
  const textOf = ({ name, accessors, provides, file }) =>
    [name, ...accessors, ...provides.map(({ key }) => key), file]
      .join("\n")
      .toLowerCase();
  const rank = ({ name, faults }) =>
    name.toLowerCase() === query ? 0 : faults.length > 0 ? 1 : 2;
  const found = nodes
    .filter((node) => textOf(node).includes(query))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        a.name.localeCompare(b.name, "en", { numeric: true }),
    );
  byId("results").replaceChildren(
    ...(found.length > 0
      ? found.map(itemOf)
      : [element("li", { className: "muted" }, "No service matches.")]),
  );
  byId("results").hidden = false;
  byId("details").hidden = true;
  drawing.highlight(
    query === "" ? undefined : new Set(found.map(({ id }) => id)),
  );
  return found;
}

function setTheme(theme) {
  document.documentElement.dataset.theme = theme;
  drawing.restyle();
}

const faulty = nodes.filter(
  ({ faults, lifetime }) => faults.length > 0 && lifetime !== "missing",
).length;
const count = nodes.filter(({ lifetime }) => lifetime !== "missing").length;
byId("summary").append(
  `${count} service${count === 1 ? "" : "s"} in ${graph.output}`,
  graph.env ? ` (${graph.env})` : "",
  element(
    "span",
    { className: "fault" },
    faulty > 0 ? `, ${faulty} with a fault` : "",
  ),
);
byId("legend").append(
  ...Array.from(new Map(nodes.map(kindOf)), ([name, colour]) =>
    element("li", {}, swatch(colour), name),
  ),
  element(
    "li",
    { className: "muted" },
    "An arrow leads to what is needed: solid for a parameter, dotted for a property, dashed if deferred.",
  ),
);

byId("search").oninput = search;
byId("search").onkeydown = ({ key }) =>
  key === "Enter" && focusOn(search()[0]?.id);
byId("all").onclick = () => ((byId("search").value = ""), search(), focusOn());
byId("theme").onclick = () =>
  setTheme(
    document.documentElement.dataset.theme === "dark" ? "light" : "dark",
  );
document.onkeydown = ({ key }) => key === "Escape" && byId("all").onclick();

const dark = matchMedia("(prefers-color-scheme: dark)");
dark.onchange = () => setTheme(dark.matches ? "dark" : "light");
dark.onchange();
search();
focusOn();
