import type { Problem } from "../diagnostics/problem.js";
import { existsIn, suppliedIn, type Catalog } from "../model/catalog.js";
import type { Graph } from "../model/graph.js";
import { isPartial, type Output } from "../model/output.js";
import { withDefaultValues } from "./admission/defaults.js";
import { admitFunctions } from "./admission/functions.js";
import { findDispensable } from "./admission/dispensable.js";
import { finalDraft, type Material } from "./drafts.js";
import { Needs } from "./providers/needs.js";

/**
 * Builds one output's graph. A function that may be a mere helper, or a `Fallback` that has yielded, is left out where
 * it would only bring a fault, so `check` is asked about the graphs that have any.
 */
export function resolve(
  catalog: Catalog,
  output: Output,
  check: (graph: Graph) => Problem[],
): Graph {
  const needs = new Needs(catalog);
  const present = [
    ...catalog.bindings.filter((binding) => existsIn(output.env, binding)),
    ...suppliedIn(catalog),
  ];
  const { bindings, ignored } = admitFunctions(present, catalog, needs);
  let material: Material = {
    catalog,
    needs,
    bindings: withDefaultValues(bindings, catalog, needs),
    ignored,
  };
  if (
    !material.bindings.some(
      ({ method, isFallback }) => method?.isTentative === true || isFallback,
    )
  )
    return finalDraft(material, output);

  // Every target leaves out the same, so that a name means the same in all.
  const whole = {
    ...output,
    roots: undefined,
    part: undefined,
    platform: undefined,
  };
  for (;;) {
    const graph = finalDraft(material, whole);
    const more = findDispensable(
      graph,
      graph.usurpers,
      output.roots?.names ?? [],
      check,
    );
    if (more.length === 0)
      return isPartial(output)
        ? finalDraft(material, output)
        : { ...graph, output };
    const gone = new Set(more.map(({ binding }) => binding));
    material = {
      ...material,
      bindings: material.bindings.filter((binding) => !gone.has(binding)),
      ignored: [...material.ignored, ...more],
    };
  }
}
