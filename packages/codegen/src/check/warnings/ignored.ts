import {
  ignoredFunction,
  type Objection,
} from "../../diagnostics/messages/functions.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Graph, Ignored } from "../../model/graph.js";
import { userTextOf } from "../../model/types/type-text.js";

/** A library's own helpers are not the user's to mend, and only an application knows what a library's function lacks. */
export function checkIgnored({ ignored, catalog, output }: Graph): Problem[] {
  return ignored
    .filter(
      ({ binding, reason }) =>
        binding.method?.isFunction === true &&
        catalog.origins.isScanned(binding.span.file) &&
        !(output.isLibrary && reason === "lacks"),
    )
    .map((entry) => ignoredFunction(entry.binding, objectionTo(entry)));
}

export function objectionTo(entry: Ignored): Objection {
  const key = userTextOf(entry.binding.type);
  return entry.reason === "lacks"
    ? { ...entry, key, needed: userTextOf(entry.key) }
    : { ...entry, key };
}
