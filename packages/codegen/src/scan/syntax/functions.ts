// The signatures in a file, and the variables and properties that may hold a function.
import type { Range } from "../../diagnostics/problem.js";
import type {
  FunctionsFacts,
  HolderFacts,
  ReferenceSyntax,
} from "../../model/facts/facts.js";
import { ts, type TS } from "../typescript/typescript.js";
import { nameRangeOf } from "./classes.js";
import { scanLiteralResult } from "./literals.js";
import { isStatic, scanParameters } from "./members.js";
import { pathOf, rangeOf, withoutChecks } from "./nodes.js";
import { scanCalls, scanReturns } from "./returns.js";
import { scanReference, scanType, scanTypeParameters } from "./types.js";

interface Holder {
  name: TS.Node;
  type?: TS.TypeNode;
  initializer?: TS.Expression;
}

export function scanFunctions(source: TS.SourceFile): FunctionsFacts {
  const facts: FunctionsFacts = { signatures: [], holders: [] };
  const visit = (
    node: TS.Node,
    isInGeneric: boolean,
    isInInstance: boolean,
  ): void => {
    // To the checker, the type of `this` is one more type parameter.
    const hasThis =
      isInInstance || (ts.isClassElement(node) && !isStatic(node));
    if (ts.isImportDeclaration(node)) return;
    if (ts.isFunctionLike(node))
      return void facts.signatures.push({
        ...scanSignature(node, source),
        literal:
          isInGeneric || hasThis ? undefined : scanLiteralResult(node, source),
        isInGeneric,
      });
    if (
      ts.isVariableDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isTypeAliasDeclaration(node)
    )
      facts.holders.push(...scanHolder(node, source));
    const isGeneric =
      isInGeneric || ("typeParameters" in node && !!node.typeParameters);
    ts.forEachChild(node, (child) => visit(child, isGeneric, hasThis));
  };
  visit(source, false, false);
  return facts;
}

function scanSignature(
  node: TS.SignatureDeclaration,
  source: TS.SourceFile,
): Omit<FunctionsFacts["signatures"][number], "isInGeneric"> {
  const range = nameRangeOf(node, source);
  const { parameters, type } = node;
  const body = "body" in node ? node.body : undefined;
  return {
    range,
    hasBody: body !== undefined,
    usesThis:
      (body && ts.isMethodDeclaration(node) && mentionsThis(body)) || undefined,
    typeParameters: scanTypeParameters(node, source),
    parameters: scanParameters(node, source),
    result: type
      ? scanType(type, source)
      : { kind: "inferred", of: "result", range },
    resultRange: type ? rangeOf(type, source) : range,
    ...scanCalls({ body, parameters, type }),
    ...scanReturns({ body, parameters, type }),
  };
}

function mentionsThis(node: TS.Node): boolean {
  const hasOwn =
    ts.isClassLike(node) ||
    (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (!hasOwn && ts.forEachChild(node, mentionsThis) === true)
  );
}

/** Nothing for one whose syntax shows that it holds no function. */
function scanHolder(
  { name, type, initializer }: Holder,
  source: TS.SourceFile,
): HolderFacts[] {
  const range = rangeOf(name, source);
  const value = initializer && withoutChecks(initializer);
  if ((value && isPlainValue(value)) || (type && ts.isToken(type))) return [];
  const placeOf = (node: TS.Node | undefined): Range | undefined =>
    ts.isFunctionLike(node) ? nameRangeOf(node, source) : undefined;
  return [
    {
      range,
      isTyped: type !== undefined,
      typeRange: placeOf(type),
      valueRange: placeOf(value),
      source: type
        ? scanReference(type, source)
        : initializer && scanValue(initializer, source),
    },
  ];
}

/** `f` or `f<T>`. */
function scanValue(
  node: TS.Expression,
  source: TS.SourceFile,
): ReferenceSyntax | undefined {
  if (ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node))
    return scanValue(node.expression, source);
  const path = pathOf(node);
  const name: ReferenceSyntax | undefined = path
    ? { kind: "reference", path, args: [], range: rangeOf(node, source) }
    : ts.isExpressionWithTypeArguments(node)
      ? scanReference(node, source)
      : undefined;
  return name && { ...name, isValue: true };
}

function isPlainValue(value: TS.Expression): boolean {
  return (
    ts.isLiteralExpression(value) ||
    ts.isTemplateExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isClassExpression(value) ||
    value.kind === ts.SyntaxKind.TrueKeyword ||
    value.kind === ts.SyntaxKind.FalseKeyword ||
    (ts.isAsExpression(value) && isPlainValue(value.expression))
  );
}
