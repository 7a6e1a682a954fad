// The benchmark's graph as functions that take an options object and have an inferred result.
import { contenders, handWiring } from "./contenders.js";

const markers = {
  singleton: "Singletons",
  transient: "Factories",
  scoped: "ScopedBindings<RequestScope>",
};

function servicesOf(graph) {
  const functions = graph.map(({ name, needs }) => {
    const keys = needs.map((each) => each.toLowerCase());
    const types = needs.map((each, index) => `${keys[index]}: ${each}`);
    return `export function create${name}(${needs.length > 0 ? `{ ${keys} }: { ${types} }` : ""}) { return { ${keys} }; }
      export type ${name} = ReturnType<typeof create${name}>;`;
  });
  const modules = Object.entries(markers).map(
    ([lifetime, marker], index) =>
      `export class Module${index} implements ${marker} { ${graph
        .filter((node) => node.lifetime === lifetime)
        .map(({ name, key }) => `static ${key} = create${name};`)
        .join("\n")} }`,
  );
  return `import type { Factories, Scope, ScopedBindings, Singletons } from "@di-gen/runtime";
    export interface RequestScope extends Scope {}
    ${[...functions, ...modules].join("\n")}`;
}

export const functionStyle = {
  servicesOf,
  contenders: {
    hand: handWiring(
      ({ name, needs }, values) =>
        `C.create${name}(${needs.length > 0 ? `{ ${needs.map((each, index) => `${each.toLowerCase()}: ${values[index]}`)} }` : ""})`,
    ),
    "di-gen": contenders["di-gen"],
  },
};
