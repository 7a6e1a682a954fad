// Small parts that the layouts of types, expressions and declarations share.
import { builders, printer } from "prettier/doc";
import type { Style } from "./style.js";

export type Doc = builders.Doc;

const { group, ifBreak, indent, indentIfBreak, line, softline } = builders;

const commaIfBroken = ifBreak(",");

/** The comma after the last item of a broken list. `since` is the least setting that allows it there. */
export function trailingComma(style: Style, since: "es5" | "all"): Doc {
  return style.trailingComma === "all" || style.trailingComma === since
    ? commaIfBroken
    : "";
}

/** Items with commas, which break with the group around them. */
export function commaList(items: Doc[]): Doc[] {
  const parts: Doc[] = [];
  for (const item of items)
    if (parts.length === 0) parts.push(item);
    else parts.push(",", line, item);
  return parts;
}

/** Contents that move to lines of their own when the group around them breaks. */
export function enclosed(
  open: Doc,
  contents: Doc,
  close: Doc,
  edge: Doc = softline,
): Doc[] {
  return [open, indent([edge, contents]), edge, close];
}

export function braced(contents: Doc, style: Style): Doc[] {
  return enclosed("{", contents, "}", style.bracketSpacing ? line : softline);
}

/** After a space if its first part fits there, and else on the next line. */
export function besideOrBelow(contents: Doc): Doc[] {
  const id = Symbol();
  return [
    group(indent(line), { id }),
    indentIfBreak(contents, { groupId: id }),
  ];
}

/** Counts columns as prettier does, with two for a wide character. */
export function isAtMost(text: string, printWidth: number): boolean {
  if (Buffer.byteLength(text) === text.length) return text.length <= printWidth;
  const options = { printWidth, tabWidth: 1, useTabs: false };
  const probe = group([text, ifBreak("!")]);
  return printer.printDocToString(probe, options).formatted === text;
}
