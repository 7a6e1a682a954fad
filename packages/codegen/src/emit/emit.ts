import type { Graph } from "../model/graph.js";
import type { Module } from "./code/declarations.js";
import { containerCode } from "./container.js";
import { EmitContext } from "./context.js";
import { injectIntoCode } from "./inject-into.js";
import { lookupCode } from "./lookups.js";
import { testingCode } from "./testing.js";

/** Writes the generated module for a graph that has passed the checks. `format` adds its header. */
export function emit(
  graph: Graph,
  specifierOf: (file: string) => string,
): Module {
  const context = new EmitContext(graph, specifierOf);
  const body = [
    ...containerCode(context),
    ...lookupCode(context),
    injectIntoCode(context),
    ...testingCode(context),
  ];
  return [
    context.imports.statements(),
    ...[...body, ...context.hoisted.declarations].map((each) => [each]),
  ];
}
