import { ts, type TS } from "../typescript/typescript.js";
import type { MethodFacts } from "../../model/facts/facts.js";
import { hasModifier, pathOf, variablesIn, withoutChecks } from "./nodes.js";

/** A method or a function. */
type Code = Pick<TS.FunctionLikeDeclaration, "body" | "parameters" | "type">;

/** Whether a method hands back a parameter, or a part of one. That decides who owns the instance. */
export function scanReturns({
  body,
  parameters: written,
}: Code): Pick<MethodFacts, "returns" | "partOf"> {
  if (!body) return { returns: "unknown" };
  const parameters = written.filter(
    ({ name }) => !ts.isIdentifier(name) || name.text !== "this",
  );
  const first = ts.isBlock(body) ? body.statements[0] : undefined;
  const value = ts.isBlock(body)
    ? first && ts.isReturnStatement(first)
      ? first.expression
      : undefined
    : body;
  const [start, ...rest] = (value && pathOf(withoutAssertions(value))) ?? [];
  const index = parameters.findIndex(({ name }) =>
    variablesIn(name).some(({ text }) => text === start),
  );
  const name = parameters[index]?.name;
  if (!name) return { returns: givesOnly(isNew, body) ? "new" : "unknown" };
  if (!ts.isIdentifier(name))
    return {
      returns: "unknown",
      partOf: isPlainPattern(name) ? index : undefined,
    };
  return rest.length === 0
    ? { returns: index }
    : { returns: "unknown", partOf: index };
}

function withoutAssertions(value: TS.Expression): TS.Expression {
  return ts.isAsExpression(value) || ts.isNonNullExpression(value)
    ? withoutAssertions(value.expression)
    : value;
}

/** A default or a rest element may be a new value. */
function isPlainPattern({ elements }: TS.BindingPattern): boolean {
  return elements.every(
    (each) =>
      ts.isOmittedExpression(each) ||
      (!each.initializer &&
        !each.dotDotDotToken &&
        (ts.isIdentifier(each.name) || isPlainPattern(each.name))),
  );
}

export function scanAsync(method: TS.MethodDeclaration): boolean | undefined {
  if (hasModifier(method, ts.SyntaxKind.AsyncKeyword)) return true;
  return !method.type && method.body && returnsOnly(() => false, method.body)
    ? false
    : undefined;
}

function givesOnly(
  test: (value: TS.Expression) => boolean,
  body: TS.ConciseBody,
): boolean {
  return ts.isBlock(body) ? returnsOnly(test, body) : test(body);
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

function isNew(value: TS.Expression): boolean {
  const node = withoutChecks(value);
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
}: Code): Pick<MethodFacts, "calls" | "returnsCall"> {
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
  return { calls: [...calls.values()], returnsCall: givesOnly(isCall, body) };
}
