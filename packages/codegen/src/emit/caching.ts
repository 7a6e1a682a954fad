import type { Service } from "../resolve/graph.js";
import type { Imports } from "./imports.js";
import { mayBeNullish } from "./signatures.js";

/** How a cached service is kept in the container's cache. */
export interface Slot {
  /** The type of the cache's entry. */
  type: string;
  /** The accessor's statements, given the expression that builds the service. */
  body(construction: string): string[];
}

export function slotOf(
  service: Service,
  type: string,
  imports: Imports,
): Slot | undefined {
  const entry = `this.$cache.${service.accessor}`;
  switch (service.binding.lifetime) {
    case "injectable":
      return undefined;
    case "singleton":
      return mayBeNullish(service)
        ? {
            type: `{ value: ${type} }`,
            body: (construction) => [
              `const value = ${entry} ? ${entry}.value : ${construction};`,
              `${entry} ??= { value };`,
              "return value;",
            ],
          }
        : {
            type,
            body: (construction) => [`return (${entry} ??= ${construction});`],
          };
    case "weak":
      return {
        type: `${imports.runtime("Weak", "type")}<${type}>`,
        body: (construction) => [
          `const cached = ${entry}?.deref();`,
          "if (cached !== undefined) return cached;",
          `const instance = ${construction};`,
          `${entry} = ${imports.runtime("weak", "value")}(instance);`,
          "return instance;",
        ],
      };
  }
}
