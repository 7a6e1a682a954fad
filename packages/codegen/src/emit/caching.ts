import { isCached, type Service } from "../resolve/graph.js";
import type { EmitContext } from "./context.js";
import { stringLiteral } from "./literals.js";
import { mayBeNullish, orUndefined } from "./signatures.js";

/** How a cached service is kept. `cache` is the expression for the container's cache, or for a circle's draft of it. */
export interface Slot {
  /** The type of the cache's entry. */
  type: string;
  /** Statements that return the cached instance, if there is one. */
  lookUp(cache: string): string[];
  store(cache: string, instance: string): string;
  /** Both in one expression, where that is possible. */
  lookUpOrStore?(construction: string): string;
}

export function slotOf(
  service: Service,
  context: EmitContext,
): Slot | undefined {
  if (!isCached(service) || service.binding.supplied) return undefined;
  const { accessor, binding } = service;
  const type = context.signatures.result(service);
  const isWeak = binding.lifetime === "weak";
  const entryOf = (held: string): string =>
    `${context.imports.runtime("Entry", "type")}<${held}>`;
  const unlessUndefined = (expression: string): string[] => [
    `const cached = ${expression};`,
    "if (cached !== undefined) return cached;",
  ];

  if (isWeak || service.isAsync) {
    const share = (construction: string): string =>
      `this.$cache.${accessor}?.deref() ?? ${context.helper("share")}(this, ${stringLiteral(accessor)}, ${construction}${isWeak ? ", true" : ""})`;
    return {
      type: entryOf(orUndefined(type)),
      lookUp: (cache) => unlessUndefined(`${cache}.${accessor}?.deref()`),
      store: (cache, instance) =>
        `${cache}.${accessor} = ${context.helper("weak")}(${instance});`,
      lookUpOrStore: service.isAsync ? share : undefined,
    };
  }
  if (isBoxed(service)) {
    return {
      type: entryOf(type),
      lookUp: (cache) => [
        `if (${cache}.${accessor}) return ${cache}.${accessor}.deref();`,
      ],
      store: (cache, instance) =>
        `${cache}.${accessor} = ${context.helper("box")}(${instance});`,
    };
  }
  return {
    type,
    lookUp: (cache) => unlessUndefined(`${cache}.${accessor}`),
    store: (cache, instance) => `${cache}.${accessor} = ${instance};`,
    lookUpOrStore: (construction) =>
      `(this.$cache.${accessor} ??= ${construction})`,
  };
}

/** A value that could be `null` or `undefined` would look like an empty cache. */
export function isBoxed(service: Service): boolean {
  return (
    isCached(service) &&
    service.binding.lifetime !== "weak" &&
    !service.isAsync &&
    mayBeNullish(service)
  );
}
