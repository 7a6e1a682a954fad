// The source code of a random graph. Service `i` is the class `Si`, and its edge `k` is the field `ek`.
import { source } from "../support/project.js";
import { groupOf } from "./model.js";
import { markers, moduleOf, parametersOf, viewOf } from "./spelling.js";

export function keyOf(graph, { key, to }) {
  if (graph[to].isMethod || key === "class") return `S${to}`;
  return key === "interface" ? `I${to}` : `Named<Labelled, "s${to}">`;
}

function narrowed(graph, each) {
  const { view, to } = each;
  if (view === "both") return `(I${to} & J${to})`;
  return keyOf(graph, each).replace(/Labelled|^[SI]\d+/, (type) =>
    viewOf(type, view),
  );
}

function typeOf(graph, each) {
  const key = narrowed(graph, each);
  const later = each.isPromised ? `Promise<${key}>` : key;
  return {
    plain: key,
    optional: `${key} | undefined`,
    absent: "Absent | undefined",
    weakRef: `WeakRef<${key}>`,
    all: each.isKeyed ? `ByName<N${each.to}>` : `All<G${each.to}>`,
    provider: `() => ${later}`,
    factory:
      graph[each.to].lifetime === "injectable"
        ? `(tag: string) => ${later}`
        : `() => ${later}`,
    lazy: `Lazy<${later}>`,
    isolated: `Isolated<${later}>`,
  }[each.form];
}

function sourceOfService(graph, index) {
  const { lifetime, isMethod, isInitializable, isUnmarked, isAsync, edges } =
    graph[index];
  const { isStartable, holdsContainer, closesLater, hasCleanup } = graph[index];
  const { asksName, grouping, spelling } = graph[index];
  const fields = edges.map((each, position) => ({
    ...each,
    name: `e${position}`,
    type: typeOf(graph, each),
  }));
  const taken = fields.filter((each) => !each.isProperty);
  const isTransient = lifetime === "injectable";
  const parameters = [
    ...taken,
    ...(holdsContainer ? [{ name: "container", type: "Dependencies" }] : []),
    ...(isTransient && asksName ? [{ name: "by", type: "ConsumerName" }] : []),
    ...(isTransient
      ? [{ name: "tag", type: "Assisted<string>", isOptional: true }]
      : []),
  ];
  const args = parameters.map(({ name }) => name);
  const isPositional = isMethod || grouping === "positional";
  const stored = parameters.map(
    ({ name, type, isOptional }) =>
      `readonly ${name}${isOptional ? "?" : ""}: ${type}`,
  );
  const constructor = isPositional
    ? `constructor(${stored}) {`
    : `constructor(${parametersOf(parameters, grouping)}) { Object.assign(this, { ${args} });`;
  const groups = graph
    .map((_, to) => to)
    .filter((to) => groupOf(graph, to).includes(index));
  const clauses = [
    markers[lifetime][0],
    `I${index}`,
    `J${index}`,
    `Named<Labelled, "s${index}">`,
    ...groups.flatMap((to) => [`G${to}`, `Named<N${to}, "s${index}">`]),
    ...(isStartable ? ["Startable"] : []),
  ].slice(isUnmarked ? 1 : 0);
  const initialize = isAsync
    ? "async initialize(): Promise<void> { await world.initialize(this); }"
    : "initialize(): void { world.initialize(this); }";
  const disposer = closesLater
    ? "async [Symbol.asyncDispose](): Promise<void> { await world.dispose(this); }"
    : "[Symbol.dispose](): void { world.dispose(this); }";
  const made = `new S${index}(${args})`;
  const module = moduleOf(
    { ...spelling, isAsync },
    {
      module: `M${index}`,
      clauses: markers[lifetime][1],
      member: `s${index}`,
      parameters: parametersOf(parameters, grouping),
      result: `S${index}`,
      body: `${isAsync ? "await world.pause();" : ""} return ${hasCleanup ? `withCleanup(${made}, (each) => world.dispose(each))` : made};`,
    },
  );
  return `
    export interface I${index} {}
    export interface J${index} {}
    export interface N${index} {}
    export interface G${index} {}
    export class S${index} ${isMethod ? "" : `implements ${[...clauses, ...(isInitializable ? ["Initializable"] : [])]}`} {
      ${fields
        .filter((each) => each.isProperty)
        .map(({ name, type }) => `${name}!: Inject<${type}>;`)
        .join("\n")}
      ${constructor} world.construct(this, ${index}); }
      ${isInitializable ? initialize : ""}
      ${isStartable ? "start(): unknown { return world.start(this); }" : ""}
      ${hasCleanup ? "" : disposer}
    }
    ${isMethod && !isUnmarked ? module : ""}`;
}

export function sourceOf(graph, preamble = "") {
  return source(`
    declare const world: { construct(instance: object, index: number): void; initialize(instance: object): unknown; start(instance: object): unknown; dispose(instance: object): unknown; pause(): unknown };
    export interface Labelled {}
    export interface Absent {}
    ${preamble}
    ${graph.map((_, index) => sourceOfService(graph, index)).join("\n")}`);
}
