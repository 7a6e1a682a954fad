import { ts, type TS } from "../frontend/typescript.js";
import type {
  ReferenceSyntax,
  TypeParameterFacts,
  TypeSyntax,
  VerbatimSyntax,
} from "./facts.js";
import { moduleReferenceOf, pathOf, rangeOf, textOf } from "./nodes.js";

export function scanType(node: TS.TypeNode, source: TS.SourceFile): TypeSyntax {
  const scan = (child: TS.TypeNode): TypeSyntax => scanType(child, source);

  const reference = scanReference(node, source);
  if (reference && !reference.isValue) return reference;
  if (ts.isParenthesizedTypeNode(node)) return scan(node.type);
  if (ts.isUnionTypeNode(node))
    return { kind: "union", members: node.types.map(scan) };
  if (ts.isIntersectionTypeNode(node))
    return { kind: "intersection", members: node.types.map(scan) };
  if (ts.isArrayTypeNode(node))
    return {
      kind: "array",
      element: scan(node.elementType),
      isReadonly: false,
    };
  if (
    ts.isTypeOperatorNode(node) &&
    node.operator === ts.SyntaxKind.ReadonlyKeyword &&
    ts.isArrayTypeNode(node.type)
  ) {
    return {
      kind: "array",
      element: scan(node.type.elementType),
      isReadonly: true,
    };
  }
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal)) {
    return { kind: "string", text: node.literal.text };
  }
  if (ts.isLiteralTypeNode(node) || isKeyword(node))
    return { kind: "keyword", text: textOf(node, source) };
  if (ts.isFunctionTypeNode(node) && isPlainFunction(node)) {
    return {
      kind: "function",
      parameters: node.parameters.map(
        ({ name, questionToken, dotDotDotToken }, index) => ({
          name: ts.isIdentifier(name) ? name.text : `argument${index + 1}`,
          isOptional: questionToken !== undefined,
          isRest: dotDotDotToken !== undefined,
        }),
      ),
      types: node.parameters.map(({ type }) =>
        type ? scan(type) : { kind: "keyword", text: "any" },
      ),
      result: scan(node.type),
    };
  }
  return scanVerbatim(node, source);
}

/** The type of a value that has no annotation, where its initialiser settles it. */
export function typeOfLiteral(
  value: TS.Expression | undefined,
): TypeSyntax | undefined {
  if (!value) return { kind: "keyword", text: "any" };
  if (ts.isStringLiteralLike(value)) return { kind: "keyword", text: "string" };
  if (ts.isNumericLiteral(value)) return { kind: "keyword", text: "number" };
  const isBoolean =
    value.kind === ts.SyntaxKind.TrueKeyword ||
    value.kind === ts.SyntaxKind.FalseKeyword;
  return isBoolean ? { kind: "keyword", text: "boolean" } : undefined;
}

export function scanTypeParameters(
  {
    typeParameters,
  }: { typeParameters?: readonly TS.TypeParameterDeclaration[] },
  source: TS.SourceFile,
): TypeParameterFacts[] {
  return (typeParameters ?? []).map((parameter) => ({
    name: parameter.name.text,
    default: parameter.default && scanType(parameter.default, source),
  }));
}

/** A name with its type arguments, in a type, a `typeof` or a heritage clause. */
export function scanReference(
  node: TS.Node,
  source: TS.SourceFile,
): ReferenceSyntax | undefined {
  const named = (
    path: string[] | undefined,
    { typeArguments }: TS.NodeWithTypeArguments,
  ): ReferenceSyntax | undefined =>
    path && {
      kind: "reference",
      path,
      args: typeArguments?.map((argument) => scanType(argument, source)) ?? [],
      range: rangeOf(node, source),
    };

  if (ts.isTypeReferenceNode(node)) return named(pathOf(node.typeName), node);
  if (ts.isExpressionWithTypeArguments(node))
    return named(pathOf(node.expression), node);
  if (ts.isTypeQueryNode(node)) {
    const reference = named(pathOf(node.exprName), node);
    return reference && { ...reference, isValue: true };
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    const reference = named(node.qualifier ? pathOf(node.qualifier) : [], node);
    const module = moduleReferenceOf(
      node.argument.literal,
      source,
      node.attributes,
    );
    return reference && { ...reference, module, isValue: node.isTypeOf };
  }
  return undefined;
}

function isKeyword({ kind }: TS.Node): boolean {
  return (
    kind >= ts.SyntaxKind.FirstKeyword && kind <= ts.SyntaxKind.LastKeyword
  );
}

function isPlainFunction(node: TS.FunctionTypeNode): boolean {
  const takesThis = node.parameters.some(
    ({ name }) => ts.isIdentifier(name) && name.text === "this",
  );
  return (
    !node.typeParameters && !takesThis && !ts.isTypePredicateNode(node.type)
  );
}

function scanVerbatim(
  root: TS.TypeNode,
  source: TS.SourceFile,
): VerbatimSyntax | TypeSyntax {
  const range = rangeOf(root, source);
  const ownParameters = new Set<string>();
  const found: [TS.Node, ReferenceSyntax][] = [];
  let isPortable = true;

  const findParameters = (node: TS.Node): void => {
    if (ts.isTypeParameterDeclaration(node)) ownParameters.add(node.name.text);
    if (node.kind === ts.SyntaxKind.ThisType || ts.isComputedPropertyName(node))
      isPortable = false;
    ts.forEachChild(node, findParameters);
  };
  const findReferences = (node: TS.Node): void => {
    const reference = scanReference(node, source);
    if (!reference) ts.forEachChild(node, findReferences);
    else if (!ownParameters.has(reference.path.join(".")))
      found.push([node, reference]);
  };
  findParameters(root);
  const isComputed =
    ts.isTypeQueryNode(root) ||
    ts.isImportTypeNode(root) ||
    ts.isIndexedAccessTypeNode(root) ||
    ts.isConditionalTypeNode(root);
  if (!isPortable && !isComputed)
    return {
      kind: "anonymous",
      text: textOf(root, source).replace(/\s+/g, " "),
    };
  findReferences(root);

  let position = range.start;
  const texts = found.map(([node, reference]) => {
    const before = source.text.slice(position, reference.range.start);
    position = node.end;
    return before;
  });
  texts.push(source.text.slice(position, range.end));
  return {
    kind: "verbatim",
    texts: texts.map((text) => text.replace(/\r\n?/g, "\n")),
    references: found.map(([, reference]) => reference),
    isComputed,
    range,
  };
}
