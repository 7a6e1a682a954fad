// Prettier's choice of where a value goes after `=` or a key's colon.
import { builders, utils } from "prettier/doc";
import { isKind, type Call, type Expression } from "../code/expressions.js";
import { chainOf, isLong } from "./calls.js";
import { besideOrBelow, type Doc } from "./docs.js";
import type { Style } from "./style.js";
import { stringLiteral } from "./tokens.js";
import { TypeLayout } from "./type-layout.js";

const { group, indent, line } = builders;

export function assignmentLayout(
  left: Doc,
  operator: string,
  right: Doc,
  movesAsWhole: boolean,
): Doc {
  return group([
    group(left),
    operator,
    movesAsWhole ? group(indent([line, right])) : besideOrBelow(right),
  ]);
}

/** Whether a value has no good place to break, and so moves to the next line unless all of it fits. */
export function movesAsWhole(value: Expression, style: Style): boolean {
  if (typeof value === "string") return false;
  if (value.kind === "prefix") return movesAsWhole(value.operand, style);
  if (value.kind === "binary" || value.kind === "string") return true;
  let link: Expression = value;
  while (typeof link !== "string") {
    if (link.kind === "member") link = link.object;
    else if (link.kind === "call" && isSlight(link, style)) link = link.callee;
    else return false;
  }
  return true;
}

function isSlight(node: Call, style: Style): boolean {
  const { args, typeArguments, callee } = node;
  return (
    args.length <= 1 &&
    args.every((each) => isShort(each, style)) &&
    typeArguments.length <= 1 &&
    typeArguments.every(
      (each) =>
        !["union", "intersection", "object"].includes(each.kind) &&
        !utils.willBreak(new TypeLayout(style).type(each)),
    ) &&
    !(isKind(callee, "member") && isLong(chainOf(node)))
  );
}

function isShort(node: Expression, style: Style): boolean {
  const limit = style.printWidth / 4;
  if (typeof node === "string")
    return node === "this" || node === "true" || node.length <= limit;
  if (node.kind === "string")
    return stringLiteral(node.text, style).length <= limit;
  if (node.kind !== "call") return node.kind === "number";
  const { callee, args } = node;
  return (
    args.length === 0 &&
    typeof callee === "string" &&
    callee.length <= limit - 2
  );
}
