// Most factory functions return one object literal. Its type is known by its place, so the checker need not be asked.
import type { LiteralResult } from "../../model/facts/facts.js";
import { ts, type TS } from "../typescript/typescript.js";
import { hasModifier, pathOf, rangeOf, textOf } from "./nodes.js";

const mostShown = 6;

export function scanLiteralResult(
  node: TS.SignatureDeclaration,
  source: TS.SourceFile,
): LiteralResult | undefined {
  if (
    node.type ||
    node.typeParameters ||
    !("body" in node) ||
    !node.body ||
    node.asteriskToken
  )
    return undefined;
  let value = ts.isBlock(node.body) ? onlyReturned(node.body) : node.body;
  while (value && ts.isParenthesizedExpression(value)) value = value.expression;
  if (!value || !ts.isObjectLiteralExpression(value)) return undefined;

  const { properties } = value;
  const names = properties.flatMap(({ name }) =>
    name && isCertain(name) ? textOf(name, source) : [],
  );
  if (names.length === 0 || names.length < properties.length) return undefined;
  const shown =
    names.length > mostShown ? [...names.slice(0, mostShown), "..."] : names;
  return {
    range: rangeOf(value, source),
    text: `{ ${shown.join(", ")} }`,
    isAsync: hasModifier(node, ts.SyntaxKind.AsyncKeyword),
  };
}

/** A spread has no name, and may give any type. A `then` would change what `await` makes of the object. */
function isCertain(name: TS.PropertyName): boolean {
  return ts.isComputedPropertyName(name)
    ? pathOf(name.expression)?.[0] === "Symbol"
    : name.text !== "then";
}

/** The value of the last statement, if that is the only `return`. */
function onlyReturned({ statements }: TS.Block): TS.Expression | undefined {
  const last = statements.at(-1);
  const returns = (node: TS.Node): boolean =>
    ts.isReturnStatement(node) ||
    (!ts.isExpression(node) &&
      !ts.isFunctionLike(node) &&
      ts.forEachChild(node, returns) === true);
  return last &&
    ts.isReturnStatement(last) &&
    !statements.slice(0, -1).some(returns)
    ? last.expression
    : undefined;
}
