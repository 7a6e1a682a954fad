// The same graph, wired by hand, by di-gen and by each peer in its fastest documented mode.
// Each module exports `singleton`, `tree`, `scope` and `everything`.

/** One singleton, a tree of ten transients, five scoped services, and more singletons up to `size`. */
export function graphOf(size) {
  const node = (name, lifetime, ...needs) => ({
    name,
    key: name.toLowerCase(),
    lifetime,
    needs,
  });
  const tree = Array.from({ length: 10 }, (_, index) =>
    node(
      `T${index}`,
      "transient",
      ...[1, 2, 3]
        .map((child) => index * 3 + child)
        .filter((child) => child < 10)
        .map((child) => `T${child}`),
    ),
  );
  const scoped = Array.from({ length: 5 }, (_, index) =>
    node(`R${index}`, "scoped", index === 0 ? "S" : `R${index - 1}`),
  );
  const padding = Array.from({ length: Math.max(0, size - 16) }, (_, index) =>
    node(`P${index}`, "singleton", ...(index > 0 ? [`P${index >> 1}`] : [])),
  );
  return [...padding, node("S", "singleton"), ...tree.reverse(), ...scoped];
}

const markers = {
  singleton: "Singleton",
  transient: "Injectable",
  scoped: "Scoped<RequestScope>",
};
const keys = (needs) => needs.map((name) => name.toLowerCase());
const lines = (nodes, line) => nodes.map(line).join("\n");
const scopedOf = (graph) =>
  graph.filter(({ lifetime }) => lifetime === "scoped");
const sharedOf = (graph) =>
  graph.filter(({ lifetime }) => lifetime !== "scoped");

export function classesOf(graph) {
  return `import type { Injectable, Scope, Scoped, Singleton } from "@di-gen/runtime";
    export interface RequestScope extends Scope {}
    ${lines(graph, ({ name, lifetime, needs }) => `export class ${name} implements ${markers[lifetime]} { constructor(${needs.map((each) => `readonly ${each.toLowerCase()}: ${each}`)}) {} }`)}`;
}

/** `get(container, node)` is the expression that resolves a service. */
function moduleOf(graph, setUp, get, openScope) {
  const find = (name) => graph.find((node) => node.name === name);
  return `import * as C from "./classes.js";
    ${setUp}
    export const singleton = () => ${get("root", find("S"))};
    export const tree = () => ${get("root", find("T0"))};
    export const scope = () => { const scope = ${openScope}; return [${scopedOf(graph).map((node) => get("scope", node))}]; };
    export const everything = () => [${graph.filter(({ lifetime }) => lifetime === "singleton").map((node) => get("root", node))}];`;
}

const call = (container, { key }) => `${container}.${key}()`;

/** `create(node, values)` is the expression that builds a service from those for its dependencies. */
export const handWiring = (create) => (graph) => {
  const isScoped = (name) => name.startsWith("R");
  const members = (nodes, inScope) =>
    lines(nodes, (node) => {
      const { key, lifetime, needs } = node;
      const build = create(
        node,
        needs.map(
          (each) =>
            `this.${inScope && !isScoped(each) ? "root." : ""}${each.toLowerCase()}()`,
        ),
      );
      return lifetime === "transient"
        ? `${key}() { return ${build}; }`
        : `_${key}; ${key}() { return (this._${key} ??= ${build}); }`;
    });
  const setUp = `class Root { ${members(sharedOf(graph), false)} }
    class Scope { constructor(readonly root) {} ${members(scopedOf(graph), true)} }
    const root = new Root();`;
  return moduleOf(graph, setUp, call, "new Scope(root)");
};

export const contenders = {
  hand: handWiring(({ name }, values) => `new C.${name}(${values})`),

  "di-gen": (graph) =>
    moduleOf(
      graph,
      'import { Dependencies } from "./dependencies.gen.js"; const root = new Dependencies();',
      call,
      "root.requestScope()",
    ),

  // Its request scope has no object: it lasts for one `get`, so one resolution fetches all five.
  inversify(graph) {
    const scopes = {
      singleton: "inSingletonScope",
      transient: "inTransientScope",
      scoped: "inRequestScope",
    };
    const scoped = scopedOf(graph).map(({ name }) => `C.${name}`);
    const setUp = `import { Container } from "inversify"; const root = new Container({ jitless: false });
      ${lines(graph, ({ name, lifetime, needs }) => `root.bind(C.${name}).toResolvedValue((${keys(needs)}) => new C.${name}(${keys(needs)}), [${needs.map((each) => `C.${each}`)}]).${scopes[lifetime]}();`)}
      root.bind("scope").toResolvedValue((a, b, c, d, e) => [a, b, c, d, e], [${scoped}]);`;
    return moduleOf(
      graph,
      setUp,
      (container, { name, key, lifetime }) =>
        lifetime === "scoped"
          ? `scope[${key[1]}]`
          : `${container}.get(C.${name})`,
      'root.get("scope")',
    );
  },

  tsyringe(graph) {
    const caches = {
      singleton: "instanceCachingFactory",
      transient: "",
      scoped: "instancePerContainerCachingFactory",
    };
    const setUp = `import "reflect-metadata"; import { container as root, instanceCachingFactory, instancePerContainerCachingFactory } from "tsyringe";
      ${lines(graph, ({ name, lifetime, needs }) => `root.register(C.${name}, { useFactory: ${caches[lifetime]}((c) => new C.${name}(${needs.map((each) => `c.resolve(C.${each})`)})) });`)}`;
    return moduleOf(
      graph,
      setUp,
      (container, { name }) => `${container}.resolve(C.${name})`,
      "root.createChildContainer()",
    );
  },

  awilix(graph) {
    const setUp = `import { asClass, createContainer } from "awilix"; const root = createContainer({ injectionMode: "CLASSIC" });
      root.register({ ${lines(graph, ({ name, key, lifetime }) => `${key}: asClass(C.${name}).${lifetime}(),`)} });`;
    return moduleOf(
      graph,
      setUp,
      (container, { key }) => `${container}.resolve("${key}")`,
      "root.createScope()",
    );
  },

  "typed-inject"(graph) {
    const provide = (nodes) =>
      lines(
        nodes,
        ({ name, key, lifetime }) =>
          `injector = injector.provideClass("${key}", C.${name}, Scope.${lifetime === "transient" ? "Transient" : "Singleton"});`,
      );
    // A parent keeps its children until they are disposed, which is async. They are dropped here instead, in its favour.
    const setUp = `import { createInjector, Scope } from "typed-inject";
      ${lines(graph, ({ name, needs }) => `C.${name}.inject = ${JSON.stringify(keys(needs))};`)}
      let injector = createInjector(); ${provide(sharedOf(graph))} const root = injector;
      function openScope() { root.childInjectors.clear(); let injector = root; ${provide(scopedOf(graph))} return injector; }`;
    return moduleOf(
      graph,
      setUp,
      (container, { key }) => `${container}.resolve("${key}")`,
      "openScope()",
    );
  },
};
