import { generatedHeader } from "../project/generated.js";
import type { Graph } from "../resolve/graph.js";
import { containerCode } from "./container.js";
import { EmitContext } from "./context.js";
import { listing, type Code } from "./format/code.js";
import { injectIntoCode } from "./inject-into.js";
import { lookupCode } from "./lookups.js";
import { testingCode } from "./testing.js";

/** Writes the generated module for a graph that has passed the checks. */
export function emit(
  graph: Graph,
  specifierOf: (file: string) => string,
): Code[] {
  const context = new EmitContext(graph, specifierOf);
  const body = [
    ...containerCode(context),
    ...lookupCode(context),
    injectIntoCode(context),
    ...testingCode(context),
  ];
  return [
    listing([], [generatedHeader, ...context.imports.statements()], []),
    ...body,
  ];
}
