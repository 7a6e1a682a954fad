import { ts, type TS } from "../typescript/typescript.js";
import { distinctBy, groupBy } from "../../support/collections.js";
import type {
  InterfaceMember,
  ReferenceSyntax,
  TypeParameterFacts,
  TypeSyntax,
} from "../../model/facts/facts.js";
import {
  hasModifier,
  moduleReferenceOf,
  pathOf,
  rangeOf,
  textOf,
} from "./nodes.js";
import type {
  ObjectMember,
  TupleElement,
  VerbatimSyntax,
} from "../../model/facts/type-syntax.js";
import { mentions, ownNamesOf, scanVerbatim } from "./verbatim.js";

export function scanType(node: TS.TypeNode, source: TS.SourceFile): TypeSyntax {
  const scan = (child: TS.TypeNode): TypeSyntax => scanType(child, source);

  const reference = scanReference(node, source);
  if (reference) return reference;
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
  if (ts.isLiteralTypeNode(node))
    return { kind: "keyword", text: literalText(node.literal, source) };
  if (isKeyword(node)) return { kind: "keyword", text: textOf(node, source) };
  const operator = (
    operator: "keyof" | "index",
    ...operands: TS.TypeNode[]
  ): TypeSyntax => ({
    kind: "operator",
    operator,
    operands: operands.map(scan),
    range: rangeOf(node, source),
  });
  if (ts.isIndexedAccessTypeNode(node))
    return operator("index", node.objectType, node.indexType);
  if (ts.isTupleTypeNode(node)) return scanTuple(node, false, scan);
  if (ts.isTypeOperatorNode(node)) {
    if (node.operator === ts.SyntaxKind.KeyOfKeyword)
      return operator("keyof", node.type);
    if (ts.isTupleTypeNode(node.type)) return scanTuple(node.type, true, scan);
  }

  const signature =
    ts.isTypeLiteralNode(node) && node.members.length === 1
      ? node.members.find(ts.isCallSignatureDeclaration)
      : ts.isFunctionTypeNode(node)
        ? node
        : undefined;
  const callable = signature && scanSignature(signature, scan);
  if (callable) return callable;
  const object = ts.isTypeLiteralNode(node) && scanObject(node, source);
  if (object) return object;
  const verbatim = scanVerbatim(node, source, scanReference);
  const generic = signature && scanGeneric(signature, source);
  return generic ? { ...verbatim, generic } : verbatim;
}

/** `0x10` and `16` are one type. */
function literalText(node: TS.Node, source: TS.SourceFile): string {
  if (ts.isNumericLiteral(node)) return String(Number(node.text));
  if (ts.isBigIntLiteral(node)) return `${BigInt(node.text.slice(0, -1))}n`;
  if (!ts.isPrefixUnaryExpression(node)) return textOf(node, source);
  const operand = literalText(node.operand, source);
  return operand === "0" || operand === "0n" ? operand : `-${operand}`;
}

type Scan = (node: TS.TypeNode) => TypeSyntax;

function scanTuple(
  node: TS.TupleTypeNode,
  isReadonly: boolean,
  scan: Scan,
): TypeSyntax {
  const parts = node.elements.map((element): [TupleElement, TS.TypeNode] => {
    if (ts.isNamedTupleMember(element))
      return [
        {
          name: element.name.text,
          isOptional: element.questionToken !== undefined,
          isRest: element.dotDotDotToken !== undefined,
        },
        element.type,
      ];
    const [isOptional, isRest] = [
      ts.isOptionalTypeNode(element),
      ts.isRestTypeNode(element),
    ];
    return [
      { isOptional, isRest },
      ts.isOptionalTypeNode(element) || ts.isRestTypeNode(element)
        ? element.type
        : element,
    ];
  });
  return {
    kind: "tuple",
    isReadonly,
    elements: parts.map(([element]) => element),
    types: parts.map(([, type]) => scan(type)),
  };
}

/** `undefined` if it has more than properties, plain methods and plain index signatures. */
function scanObject(
  node: TS.TypeLiteralNode,
  source: TS.SourceFile,
): TypeSyntax | undefined {
  const scan: Scan = (child) => scanType(child, source);
  const members: ObjectMember[] = [];
  const types: TypeSyntax[] = [];
  for (const member of node.members) {
    if (
      !ts.isPropertySignature(member) &&
      !ts.isMethodSignature(member) &&
      !ts.isIndexSignatureDeclaration(member)
    )
      return undefined;
    const key = ts.isIndexSignatureDeclaration(member)
      ? member.parameters[0]
      : undefined;
    const name = (key ?? member).name;
    const index = key?.type && indexKinds.get(key.type.kind);
    if (
      !member.type ||
      !name ||
      !(ts.isIdentifier(name) || ts.isStringLiteral(name)) ||
      (key && !index)
    )
      return undefined;
    const type = ts.isMethodSignature(member)
      ? scanSignature(member, scan)
      : scan(member.type);
    if (!type) return undefined;
    members.push({
      name: name.text,
      index,
      isOptional: member.questionToken !== undefined,
      isReadonly: hasModifier(member, ts.SyntaxKind.ReadonlyKeyword),
      typeRange: rangeOf(
        ts.isMethodSignature(member) ? member : member.type,
        source,
      ),
    });
    types.push(type);
  }
  const isOverloaded =
    distinctBy(members, ({ name, index }) => index ?? `.${name}`).length <
    members.length;
  return isOverloaded ? undefined : { kind: "object", members, types };
}

/** The properties, and the methods that have one plain signature. */
export function scanInterfaceMembers(
  { members }: TS.InterfaceDeclaration,
  source: TS.SourceFile,
): InterfaceMember[] {
  const named = members.flatMap((node) =>
    (ts.isPropertySignature(node) || ts.isMethodSignature(node)) &&
    !ts.isComputedPropertyName(node.name)
      ? [{ node, name: node.name.text }]
      : [],
  );
  return [...groupBy(named, ({ name }) => name).values()].flatMap(
    ([first, overload]) => {
      if (!first?.node.type || overload) return [];
      const { node, name } = first;
      const isMethod = ts.isMethodSignature(node);
      const type = isMethod
        ? scanSignature(node, (child) => scanType(child, source))
        : scanType(first.node.type, source);
      if (!type) return [];
      return {
        name,
        range: rangeOf(node.name, source),
        type,
        typeRange: rangeOf(isMethod ? node : first.node.type, source),
        isOptional: node.questionToken !== undefined,
        isMethod: isMethod || undefined,
      };
    },
  );
}

const indexKinds = new Map<TS.SyntaxKind, ObjectMember["index"]>([
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.SymbolKeyword, "symbol"],
]);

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
    constraint: parameter.constraint && scanType(parameter.constraint, source),
    default: parameter.default && scanType(parameter.default, source),
  }));
}

/** A name with its type arguments, in a type, a `typeof`, a call or a heritage clause. */
export function scanReference(
  node: TS.Node,
  source: TS.SourceFile,
): ReferenceSyntax | undefined {
  const named = (
    path: string[] | undefined,
    { typeArguments }: Pick<TS.NodeWithTypeArguments, "typeArguments">,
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
  if (ts.isCallExpression(node) && node.typeArguments)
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

/** A generic function type that could be a factory: its result has type arguments. */
function scanGeneric(
  node: TS.SignatureDeclaration,
  source: TS.SourceFile,
): VerbatimSyntax["generic"] {
  const { typeParameters, type: result } = node;
  const signature =
    typeParameters && result && scanReference(result, source)?.args[0]
      ? scanCall(node, (child) => scanType(child, source))
      : undefined;
  return (
    signature && { typeParameters: scanTypeParameters(node, source), signature }
  );
}

/** `undefined` unless it is a list of parameters and a result, and no more. */
function scanSignature(
  node: TS.SignatureDeclaration,
  scan: Scan,
): TypeSyntax | undefined {
  return node.typeParameters ? undefined : scanCall(node, scan);
}

function scanCall(
  node: TS.SignatureDeclaration,
  scan: Scan,
): TypeSyntax | undefined {
  const { parameters, type: result } = node;
  const takesThis = parameters.some(
    ({ name }) => ts.isIdentifier(name) && name.text === "this",
  );
  const values = [...ownNamesOf(node)].filter((name) =>
    name.startsWith("typeof "),
  );
  if (
    takesThis ||
    !result ||
    ts.isTypePredicateNode(result) ||
    mentions(node, new Set(values))
  )
    return undefined;
  return {
    kind: "function",
    parameters: parameters.map(
      ({ name, questionToken, dotDotDotToken }, index) => ({
        name: ts.isIdentifier(name) ? name.text : `argument${index + 1}`,
        isOptional: questionToken !== undefined,
        isRest: dotDotDotToken !== undefined,
      }),
    ),
    types: parameters.map(({ type }) =>
      type ? scan(type) : { kind: "keyword", text: "any" },
    ),
    result: scan(result),
  };
}
