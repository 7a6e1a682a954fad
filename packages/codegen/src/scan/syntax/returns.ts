import { ts, type TS } from "../typescript/typescript.js";
import type { MethodFacts } from "../../model/facts/facts.js";
import { hasModifier, pathOf } from "./nodes.js";

type Returns = MethodFacts["returns"];

/** Whether a method hands back a parameter. That decides who owns the instance. */
export function scanReturns({
  body,
  parameters,
}: TS.MethodDeclaration): Returns {
  if (!body) return "unknown";
  const [first] = body.statements;
  const value =
    first && ts.isReturnStatement(first) ? first.expression : undefined;
  if (value && ts.isIdentifier(value)) {
    const index = parameters.findIndex(
      ({ name }) => ts.isIdentifier(name) && name.text === value.text,
    );
    if (index >= 0) return index;
  }
  return returnsOnly(isNew, body) ? "new" : "unknown";
}

export function scanAsync(method: TS.MethodDeclaration): boolean | undefined {
  if (hasModifier(method, ts.SyntaxKind.AsyncKeyword)) return true;
  return !method.type && method.body && returnsOnly(() => false, method.body)
    ? false
    : undefined;
}

function returnsOnly(
  test: (value: TS.Expression) => boolean,
  node: TS.Node,
): boolean {
  if (ts.isReturnStatement(node))
    return node.expression === undefined || test(node.expression);
  return (
    ts.isExpression(node) ||
    ts.isFunctionLike(node) ||
    !ts.forEachChild(node, (child) => !returnsOnly(test, child))
  );
}

function isNew(node: TS.Expression): boolean {
  return (
    ts.isNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node)
  );
}

export function scanCalls({
  type,
  body,
}: TS.MethodDeclaration): Pick<MethodFacts, "calls" | "returnsCall"> {
  if (type || !body) return {};
  const calleeOf = (node: TS.Node): string[] | undefined =>
    ts.isCallExpression(node) ? pathOf(node.expression) : undefined;
  const calls = new Map<string, string[]>();
  const pending: TS.Node[] = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const path = calleeOf(node);
    if (path) calls.set(path.join("."), path);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  const isCall = (value: TS.Expression): boolean =>
    ts.isAwaitExpression(value)
      ? isCall(value.expression)
      : calleeOf(value)?.length === 1;
  return { calls: [...calls.values()], returnsCall: returnsOnly(isCall, body) };
}
