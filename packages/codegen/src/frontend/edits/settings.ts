// Edits to the configuration file.
import type { Remedy } from "../../diagnostics/problem.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import type { Draft } from "./draft.js";
import { descendantsOf, only, rangeOf } from "./nodes.js";

/** Corrects a key, or one of the roots, in the setting whose key is at `span`. */
export function respellSetting(
  draft: Draft,
  { span, what, from, to }: Remedy & { kind: "respell" },
): boolean {
  const setting = descendantsOf(draft.source)
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => name.end === span.end);
  const entries = setting
    ? descendantsOf(setting).filter(ts.isPropertyAssignment)
    : [];
  const says = (node: TS.Node | undefined, text: string): boolean =>
    node !== undefined && ts.isStringLiteral(node) && node.text === text;
  const replace = (node: TS.Node): true =>
    draft.replace(rangeOf(node), JSON.stringify(to));

  if (what === "root") {
    // In another target the name may be right.
    const root = only(
      entries
        .filter(({ name }) => says(name, "roots"))
        .flatMap(({ initializer }) =>
          descendantsOf(initializer).filter((node) => says(node, from)),
        ),
    );
    return root !== undefined && replace(root);
  }
  const misspelt = entries.filter(({ name }) => says(name, from));
  const isSetAlready = misspelt.some(({ parent }) =>
    parent.properties.some(({ name }) => says(name, to)),
  );
  return (
    misspelt.length > 0 &&
    !isSetAlready &&
    misspelt.every(({ name }) => replace(name))
  );
}
