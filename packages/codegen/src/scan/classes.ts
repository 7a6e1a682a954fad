import { ts } from "ts-morph";
import { groupBy, once } from "../support/collections.js";
import type {
  ClassFacts,
  DecoratorFacts,
  MemberFacts,
  MethodFacts,
  ParameterFacts,
  PropertyFacts,
  ReferenceSyntax,
  SignatureFacts,
  TypeSyntax,
} from "./facts.js";
import { hasModifier, pathOf, pinOf, rangeOf, visibilityOf } from "./nodes.js";
import { scanAsync, scanReturns } from "./returns.js";
import {
  scanReference,
  scanType,
  scanTypeParameters,
  typeOfLiteral,
} from "./types.js";

type Callable = ts.ConstructorDeclaration | ts.MethodDeclaration;

/** Where facts and the checker both place a declaration: at its name, or else at its first character. */
export function nameRangeOf(
  node: ts.NamedDeclaration,
  source: ts.SourceFile,
): { start: number; end: number } {
  const start = node.getStart(source);
  return node.name ? rangeOf(node.name, source) : { start, end: start + 1 };
}

export function scanClass(
  node: ts.ClassLikeDeclaration,
  source: ts.SourceFile,
  isAmbient: boolean,
): ClassFacts {
  const base = heritageOf(node, ts.SyntaxKind.ExtendsKeyword)[0];
  const assigned = once(() => {
    const assignments = source.text
      .slice(node.pos, node.end)
      .matchAll(/\bthis\.([#\p{ID_Continue}$]+)\s*(?:\?\?|\|\|)?=(?!=)/gu);
    return new Set(Array.from(assignments, ([, name]) => name));
  });
  const methods = groupBy(
    node.members.filter(ts.isMethodDeclaration),
    (method) =>
      [
        hasModifier(method, ts.SyntaxKind.StaticKeyword),
        method.name.getText(source),
      ].join(),
  );
  return {
    kind: "class",
    name: node.name?.text ?? "default",
    range: nameRangeOf(node, source),
    isAbstract: hasModifier(node, ts.SyntaxKind.AbstractKeyword),
    isAmbient: isAmbient || hasModifier(node, ts.SyntaxKind.DeclareKeyword),
    typeParameters: scanTypeParameters(node, source),
    extends:
      base &&
      (scanReference(base, source) ?? {
        kind: "inferred",
        of: "base",
        range: rangeOf(base, source),
      }),
    implements: scanHeritage(node, ts.SyntaxKind.ImplementsKeyword, source),
    decorators: scanDecorators(node, source),
    pin: pinOf(node, source),
    constructors: scanOverloads(
      node.members.filter(ts.isConstructorDeclaration),
      source,
    ).map(([, facts]) => facts),
    methods: [...methods.values()].flatMap((overloads) =>
      scanMethod(overloads, source),
    ),
    properties: node.members.flatMap((member) =>
      scanProperty(member, source, assigned),
    ),
  };
}

type Inheriting = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

function heritageOf(
  node: Inheriting,
  token: ts.SyntaxKind,
): readonly ts.ExpressionWithTypeArguments[] {
  return (
    node.heritageClauses?.find((clause) => clause.token === token)?.types ?? []
  );
}

export function scanHeritage(
  node: Inheriting,
  token: ts.SyntaxKind,
  source: ts.SourceFile,
): ReferenceSyntax[] {
  return heritageOf(node, token).flatMap(
    (type) => scanReference(type, source) ?? [],
  );
}

/** The signatures that callers see. Decorators stand on the implementation, and count by position. */
function scanOverloads<Node extends Callable>(
  nodes: Node[],
  source: ts.SourceFile,
): [Node, SignatureFacts][] {
  const implementation = nodes.find(({ body }) => body);
  const decorated = implementation && withoutThis(implementation.parameters);
  return nodes
    .filter((node) => nodes.length === 1 || node !== implementation)
    .map((node) => {
      const start = node.getStart(source);
      const parameters = withoutThis(node.parameters).map((parameter, index) =>
        scanParameter(parameter, decorated?.[index] ?? parameter, source),
      );
      return [
        node,
        {
          range: { start, end: node.parameters.pos - 1 },
          visibility: visibilityOf(node),
          parameters,
        },
      ];
    });
}

function withoutThis(
  parameters: readonly ts.ParameterDeclaration[],
): ts.ParameterDeclaration[] {
  return parameters.filter(
    ({ name }) => !ts.isIdentifier(name) || name.text !== "this",
  );
}

function scanParameter(
  node: ts.ParameterDeclaration,
  decorated: ts.ParameterDeclaration,
  source: ts.SourceFile,
): ParameterFacts {
  return {
    name: ts.isIdentifier(node.name) ? node.name.text : undefined,
    range: rangeOf(node.type ?? node.name, source),
    type: typeOfVariable(node, source),
    isOptional:
      node.questionToken !== undefined || node.initializer !== undefined,
    isRest: node.dotDotDotToken !== undefined,
    decorators: scanDecorators(decorated, source),
  };
}

function typeOfVariable(
  node: ts.ParameterDeclaration | ts.PropertyDeclaration,
  source: ts.SourceFile,
): TypeSyntax {
  if (node.type) return scanType(node.type, source);
  return (
    typeOfLiteral(node.initializer) ?? {
      kind: "inferred",
      of: "type",
      range: rangeOf(node.name, source),
    }
  );
}

function scanMethod(
  overloads: ts.MethodDeclaration[],
  source: ts.SourceFile,
): MethodFacts[] {
  const signatures = scanOverloads(overloads, source);
  return signatures.slice(0, 1).map(([node, signature]) => ({
    ...signature,
    ...scanMember(node, source),
    isOverloaded: signatures.length > 1,
    typeParameters: scanTypeParameters(node, source),
    result: node.type
      ? scanType(node.type, source)
      : { kind: "inferred", of: "result", range: rangeOf(node.name, source) },
    resultRange: rangeOf(node.type ?? node.name, source),
    isAsync: scanAsync(node),
    returns: scanReturns(overloads.find(({ body }) => body) ?? node),
    pin: pinOf(node, source),
  }));
}

function scanProperty(
  node: ts.ClassElement,
  source: ts.SourceFile,
  assigned: () => Set<string | undefined>,
): PropertyFacts[] {
  const isSetter = ts.isSetAccessorDeclaration(node);
  if (!isSetter && !ts.isPropertyDeclaration(node)) return [];
  const variable = isSetter ? node.parameters[0] : node;
  if (!variable) return [];
  const member = scanMember(node, source);
  const isDefinite = !isSetter && node.exclamationToken !== undefined;
  return [
    {
      ...member,
      isFunction: !isSetter && ts.isFunctionLike(node.initializer),
      isAssigned:
        !isDefinite &&
        (isSetter ||
          node.initializer !== undefined ||
          assigned().has(member.name)),
      isReadonly: hasModifier(node, ts.SyntaxKind.ReadonlyKeyword),
      isOptional:
        variable.questionToken !== undefined ||
        variable.initializer !== undefined,
      type: typeOfVariable(variable, source),
      typeRange: rangeOf(variable.type ?? node.name, source),
    },
  ];
}

function scanMember(
  node:
    ts.MethodDeclaration | ts.PropertyDeclaration | ts.SetAccessorDeclaration,
  source: ts.SourceFile,
): MemberFacts {
  const { name } = node;
  const isComputed = ts.isComputedPropertyName(name);
  return {
    name: isComputed ? name.getText(source) : name.text,
    nameKind: isComputed
      ? "computed"
      : ts.isPrivateIdentifier(name)
        ? "hash"
        : "plain",
    range: rangeOf(name, source),
    visibility: ts.isPrivateIdentifier(name) ? "private" : visibilityOf(node),
    isStatic: hasModifier(node, ts.SyntaxKind.StaticKeyword),
    decorators: scanDecorators(node, source),
  };
}

function scanDecorators(
  node: ts.HasDecorators,
  source: ts.SourceFile,
): DecoratorFacts[] {
  return (node.modifiers?.filter(ts.isDecorator) ?? []).flatMap((decorator) => {
    const { expression } = decorator;
    const call = ts.isCallExpression(expression) ? expression : undefined;
    const path = pathOf(call?.expression ?? expression);
    if (!path) return [];
    const value = call?.arguments[0];
    const argument: TypeSyntax | undefined =
      value &&
      (ts.isStringLiteralLike(value)
        ? { kind: "string", text: value.text }
        : { kind: "inferred", of: "type", range: rangeOf(value, source) });
    return [{ path, argument, range: rangeOf(decorator, source) }];
  });
}
