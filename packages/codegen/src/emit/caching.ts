import type { Service } from "../resolve/graph.js";
import type { EmitContext } from "./context.js";
import { mayBeNullish } from "./signatures.js";

/** How a cached service is kept. `cache` is the expression for the container's cache, or for a circle's draft of it. */
export interface Slot {
  /** The type of the cache's entry. */
  type: string;
  /** Statements that return the cached instance, if there is one. */
  lookUp(cache: string): string[];
  store(cache: string, instance: string): string;
  /** Both in one statement, where that is possible. */
  lookUpOrStore?(cache: string, construction: string): string;
}

export function slotOf(
  service: Service,
  context: EmitContext,
): Slot | undefined {
  const type = context.signatures.result(service);
  const entry = (cache: string): string => `${cache}.${service.accessor}`;
  const unlessUndefined = (expression: string): string[] => [
    `const cached = ${expression};`,
    "if (cached !== undefined) return cached;",
  ];

  if (service.binding.lifetime === "injectable") return undefined;
  if (service.binding.lifetime === "weak") {
    return {
      type: `${context.imports.runtime("Weak", "type")}<${type}>`,
      lookUp: (cache) => unlessUndefined(`${entry(cache)}?.deref()`),
      store: (cache, instance) =>
        `${entry(cache)} = ${context.helper("weak")}(${instance});`,
    };
  }
  if (mayBeNullish(service)) {
    return {
      type: `{ value: ${type} }`,
      lookUp: (cache) => [`if (${entry(cache)}) return ${entry(cache)}.value;`],
      store: (cache, instance) => `${entry(cache)} = { value: ${instance} };`,
    };
  }
  return {
    type,
    lookUp: (cache) => unlessUndefined(entry(cache)),
    store: (cache, instance) => `${entry(cache)} = ${instance};`,
    lookUpOrStore: (cache, construction) =>
      `return (${entry(cache)} ??= ${construction});`,
  };
}
