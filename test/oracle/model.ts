// Random graphs, and their source code. Service `i` is the class `Si`, and its edge `k` is the field `ek`.
import fc from "fast-check";
import { source } from "../support/project.js";

export const deferredForms = ["provider", "lazy", "isolated", "factory"];

const edge = fc.record({
  to: fc.nat(20),
  isProperty: fc.boolean(),
  form: fc.constantFrom(
    "plain",
    "plain",
    "plain",
    "optional",
    "absent",
    "weakRef",
    "all",
    ...deferredForms,
  ),
  key: fc.constantFrom("class", "interface", "named"),
});

const node = fc.record({
  lifetime: fc.constantFrom("singleton", "weak", "injectable"),
  isMethod: fc.constantFrom(false, false, true),
  isInitializable: fc.boolean(),
  isGrouped: fc.boolean(),
  edges: fc.array(edge, { maxLength: 3 }),
});

export const graphs = fc
  .array(node, { minLength: 2, maxLength: 7 })
  .map(makeValid);

/** Eager edges lead to earlier services, except properties between cached ones, which may close circles. */
export function makeValid(nodes) {
  return nodes.map((holder, index) => ({
    ...holder,
    isInitializable: holder.isInitializable && !holder.isMethod,
    edges: holder.edges.flatMap((each) => {
      const isProperty = each.isProperty && !holder.isMethod;
      const anywhere = each.to % nodes.length;
      const mayCircle =
        isProperty &&
        holder.lifetime !== "injectable" &&
        nodes[anywhere].lifetime !== "injectable" &&
        each.form !== "all";
      const isFree = deferredForms.includes(each.form) || mayCircle;
      if (!isFree && index === 0) return [];
      const to = isFree ? anywhere : each.to % index;
      // That would be wrapping.
      if (holder.isMethod && to === index) return [];
      return [
        {
          ...each,
          isProperty,
          to,
          key:
            nodes[to].isMethod && each.key === "interface" ? "class" : each.key,
        },
      ];
    }),
  }));
}

/** `All<Gi>` holds the grouped classes up to `i`. */
export function groupOf(graph, to) {
  return graph.flatMap((each, index) =>
    index <= to && each.isGrouped && !each.isMethod ? [index] : [],
  );
}

export function targetsOf(graph, { form, to }) {
  return form === "absent" ? [] : form === "all" ? groupOf(graph, to) : [to];
}

export function keyOf(graph, { key, to }) {
  if (graph[to].isMethod || key === "class") return `S${to}`;
  return key === "interface" ? `I${to}` : `Named<Labelled, "s${to}">`;
}

function typeOf(graph, each) {
  const key = keyOf(graph, each);
  const later = each.isPromised ? `Promise<${key}>` : key;
  return {
    plain: key,
    optional: `${key} | undefined`,
    absent: "Absent | undefined",
    weakRef: `WeakRef<${key}>`,
    all: `All<G${each.to}>`,
    provider: `() => ${later}`,
    factory:
      graph[each.to].lifetime === "injectable"
        ? `(tag: string) => ${later}`
        : `() => ${later}`,
    lazy: `Lazy<${later}>`,
    isolated: `Isolated<${later}>`,
  }[each.form];
}

const markers = {
  singleton: ["Singleton", "Singletons"],
  weak: ["WeakSingleton", "WeakSingletons"],
  injectable: ["Injectable", "Factories"],
  request: ["Scoped<RequestScope>", "ScopedBindings<RequestScope>"],
  transaction: ["Scoped<TransactionScope>", "ScopedBindings<TransactionScope>"],
};

function sourceOfService(graph, index) {
  const { lifetime, isMethod, isInitializable, isUnmarked, isAsync, edges } =
    graph[index];
  const { isStartable, holdsContainer, closesLater, hasCleanup } = graph[index];
  const fields = edges.map((each, position) => ({
    ...each,
    name: `e${position}`,
    type: typeOf(graph, each),
  }));
  const taken = fields.filter((each) => !each.isProperty);
  const parameters = [
    ...taken.map(({ name, type }) => `${name}: ${type}`),
    ...(holdsContainer ? ["container: Dependencies"] : []),
    ...(lifetime === "injectable" ? ["tag?: Assisted<string>"] : []),
  ];
  const args = [
    ...taken.map(({ name }) => name),
    ...(holdsContainer ? ["container"] : []),
    ...(lifetime === "injectable" ? ["tag"] : []),
  ];
  const groups = graph
    .map((_, to) => to)
    .filter((to) => groupOf(graph, to).includes(index));
  const clauses = [
    markers[lifetime][0],
    `I${index}`,
    `Named<Labelled, "s${index}">`,
    ...groups.map((to) => `G${to}`),
    ...(isStartable ? ["Startable"] : []),
  ].slice(isUnmarked ? 1 : 0);
  const initialize = isAsync
    ? "async initialize(): Promise<void> { await world.initialize(this); }"
    : "initialize(): void { world.initialize(this); }";
  const disposer = closesLater
    ? "async [Symbol.asyncDispose](): Promise<void> { await world.dispose(this); }"
    : "[Symbol.dispose](): void { world.dispose(this); }";
  const made = `new S${index}(${args})`;
  return `
    export interface I${index} {}
    export interface G${index} {}
    export class S${index} ${isMethod ? "" : `implements ${[...clauses, ...(isInitializable ? ["Initializable"] : [])]}`} {
      ${fields
        .filter((each) => each.isProperty)
        .map(({ name, type }) => `${name}!: Inject<${type}>;`)
        .join("\n")}
      constructor(${parameters.map((each) => `readonly ${each}`)}) { world.construct(this, ${index}); }
      ${isInitializable ? initialize : ""}
      ${isStartable ? "start(): unknown { return world.start(this); }" : ""}
      ${hasCleanup ? "" : disposer}
    }
    ${
      isMethod && !isUnmarked
        ? `export class M${index} implements ${markers[lifetime][1]} {
            static ${isAsync ? "async" : ""} s${index}(${parameters}): ${isAsync ? `Promise<S${index}>` : `S${index}`} {
              ${isAsync ? "await world.pause();" : ""}
              return ${hasCleanup ? `withCleanup(${made}, (each) => world.dispose(each))` : made};
            }
          }`
        : ""
    }`;
}

export function sourceOf(graph, preamble = "") {
  return source(`
    declare const world: { construct(instance: object, index: number): void; initialize(instance: object): unknown; start(instance: object): unknown; dispose(instance: object): unknown; pause(): unknown };
    export interface Labelled {}
    export interface Absent {}
    ${preamble}
    ${graph.map((_, index) => sourceOfService(graph, index)).join("\n")}`);
}
