// Small questions about syntax nodes. Trees are parsed without parent pointers, which is faster.
import type { Range } from "../../diagnostics/problem.js";
import { ts, type TS } from "../typescript/typescript.js";
import type {
  ModuleReference,
  PinFacts,
  Visibility,
} from "../../model/facts/facts.js";

export function startOf(node: TS.Node, source: TS.SourceFile): number {
  return ts.getTokenPosOfNode(node, source);
}

export function rangeOf(node: TS.Node, source: TS.SourceFile): Range {
  return { start: startOf(node, source), end: node.end };
}

export function textOf(node: TS.Node, source: TS.SourceFile): string {
  return source.text.slice(startOf(node, source), node.end);
}

export function hasModifier(
  node: TS.Node,
  kind: TS.ModifierSyntaxKind,
): boolean {
  return (
    ts.canHaveModifiers(node) &&
    (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false)
  );
}

export function visibilityOf(node: TS.Node): Visibility {
  if (hasModifier(node, ts.SyntaxKind.PrivateKeyword)) return "private";
  return hasModifier(node, ts.SyntaxKind.ProtectedKeyword)
    ? "protected"
    : "public";
}

/** `a.b.c` as its names, or `undefined` for any other expression. */
export function pathOf(node: TS.Node): string[] | undefined {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return pathOf(node.expression);
  if (ts.isQualifiedName(node))
    return pathOf(node.left)?.concat(node.right.text);
  if (ts.isPropertyAccessExpression(node))
    return pathOf(node.expression)?.concat(node.name.text);
  return undefined;
}

export function moduleReferenceOf(
  specifier: TS.Node,
  source: TS.SourceFile,
  attributes?: TS.ImportAttributes,
): ModuleReference {
  const reference: ModuleReference = {
    specifier: ts.isStringLiteralLike(specifier) ? specifier.text : "",
    range: rangeOf(specifier, source),
  };
  const mode = attributes?.elements.find(
    ({ name }) => name.text === "resolution-mode",
  )?.value;
  if (mode && ts.isStringLiteralLike(mode))
    reference.mode = mode.text === "require" ? "require" : "import";
  return reference;
}

/** The `@accessor` tag in the doc comments before a node, or between its decorators. */
export function pinOf(
  node: TS.NamedDeclaration,
  source: TS.SourceFile,
): PinFacts | undefined {
  if (
    !source.text
      .slice(node.pos, node.name?.end ?? node.end)
      .includes("@accessor")
  )
    return undefined;
  const modifiers =
    (ts.canHaveModifiers(node) ? node.modifiers : undefined) ?? [];
  for (const position of [node.pos, ...modifiers.map(({ end }) => end)]) {
    const comments = [
      ...(ts.getTrailingCommentRanges(source.text, position) ?? []),
      ...(ts.getLeadingCommentRanges(source.text, position) ?? []),
    ];
    for (const { pos, end } of comments) {
      const comment = source.text.slice(pos, end - "*/".length);
      const tag = /(?<=[\s*])@accessor(?!\S)[ \t]*(\S*)/.exec(comment);
      if (!tag || !comment.startsWith("/**")) continue;
      const start = pos + tag.index;
      return {
        name: tag[1] ?? "",
        range: { start, end: start + tag[0].length },
      };
    }
  }
  return undefined;
}

/** The names that a variable's name or pattern declares. */
export function variablesIn(name: TS.BindingName): TS.Identifier[] {
  return ts.isIdentifier(name)
    ? [name]
    : name.elements.flatMap((element) =>
        ts.isBindingElement(element) ? variablesIn(element.name) : [],
      );
}

/** A function written in place, or one that `bind` makes. */
export function isFunctionValue(value: TS.Expression | undefined): boolean {
  if (!value) return false;
  if (
    ts.isParenthesizedExpression(value) ||
    ts.isSatisfiesExpression(value) ||
    ts.isAsExpression(value)
  )
    return isFunctionValue(value.expression);
  return (
    ts.isFunctionLike(value) ||
    (ts.isCallExpression(value) &&
      ts.isPropertyAccessExpression(value.expression) &&
      value.expression.name.text === "bind")
  );
}

/** The value inside parentheses, `satisfies` and a list of type arguments, none of which make it another value. */
export function withoutChecks(value: TS.Expression): TS.Expression {
  return ts.isParenthesizedExpression(value) ||
    ts.isSatisfiesExpression(value) ||
    ts.isExpressionWithTypeArguments(value)
    ? withoutChecks(value.expression)
    : value;
}
