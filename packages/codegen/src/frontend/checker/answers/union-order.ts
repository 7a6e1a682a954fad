// A union's order shows in accessor names, so it must owe nothing to the checker or to earlier questions.
import type { TypeSyntax } from "../../../model/facts/facts.js";
import { compareText } from "../../../support/collections.js";

/** The order in which TypeScript 5 lists them. */
const keywords = [
  "undefined",
  "null",
  "string",
  "number",
  "bigint",
  "false",
  "true",
  "boolean",
  "symbol",
  "void",
  "object",
];

type SortKey = (string | number)[];

/** Keywords, then literals by value, then declared types in the order of their declarations, then the rest. */
export function inUnionOrder(members: TypeSyntax[]): TypeSyntax[] {
  return members
    .map((member) => ({ member, key: keyOf(member) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ member }) => member);
}

function keyOf(type: TypeSyntax): SortKey {
  if (type.kind === "keyword")
    return keywords.includes(type.text)
      ? [0, keywords.indexOf(type.text)]
      : [1, parseFloat(type.text) || 0, type.text];
  if (type.kind === "string") return [2, type.text];
  if (type.kind !== "reference") return [4, JSON.stringify(type)];
  const { file = "", start = 0 } = type.declaredAt ?? {};
  return [3, file, start, ...type.args.flatMap(keyOf), JSON.stringify(type)];
}

function compareKeys(a: SortKey, b: SortKey): number {
  for (const [index, left] of a.entries()) {
    const right = b[index] ?? "";
    const order =
      typeof left === "number" && typeof right === "number"
        ? left - right
        : compareText(String(left), String(right));
    if (order) return order;
  }
  return a.length - b.length;
}
