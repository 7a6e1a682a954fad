import { ts, type TS } from "../frontend/typescript.js";
import { concatMap, groupBy, once } from "../support/collections.js";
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
import {
  hasModifier,
  pathOf,
  pinOf,
  rangeOf,
  startOf,
  textOf,
  visibilityOf,
} from "./nodes.js";
import { scanAsync, scanReturns } from "./returns.js";
import {
  scanReference,
  scanType,
  scanTypeParameters,
  typeOfLiteral,
} from "./types.js";

type Callable = TS.ConstructorDeclaration | TS.MethodDeclaration;

/** Where facts and the checker both place a declaration: at its name, or else at its first character. */
export function nameRangeOf(
  node: TS.NamedDeclaration,
  source: TS.SourceFile,
): { start: number; end: number } {
  const start = startOf(node, source);
  return node.name ? rangeOf(node.name, source) : { start, end: start + 1 };
}

export function scanClass(
  node: TS.ClassLikeDeclaration,
  source: TS.SourceFile,
  isAmbient: boolean,
): ClassFacts {
  const base = heritageOf(node, ts.SyntaxKind.ExtendsKeyword)[0];
  const constructors: TS.ConstructorDeclaration[] = [];
  const methods: TS.MethodDeclaration[] = [];
  const properties: PropertyFacts[] = [];
  const assigned = once(() => {
    const assignments = source.text
      .slice(node.pos, node.end)
      .matchAll(/\bthis\.([#\p{ID_Continue}$]+)\s*(?:\?\?|\|\|)?=(?!=)/gu);
    return new Set(Array.from(assignments, ([, name]) => name));
  });
  for (const member of node.members) {
    if (ts.isConstructorDeclaration(member)) constructors.push(member);
    else if (ts.isMethodDeclaration(member)) methods.push(member);
    else if (
      ts.isSetAccessorDeclaration(member) ||
      (ts.isPropertyDeclaration(member) &&
        (base !== undefined || mattersByItself(member)))
    )
      properties.push(...scanProperty(member, source, assigned));
  }
  // Static methods suggest a binding module, whose file would otherwise be parsed again for them.
  const hasAllMethods = !isAmbient && methods.some(isStatic);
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
    constructors: scanOverloads(constructors, source).map((each) => each[1]),
    methods: scanMethodList(
      hasAllMethods ? methods : methods.filter(mattersInService),
      source,
    ),
    hasAllMethods: hasAllMethods || methods.length === 0 || undefined,
    properties,
  };
}

function isStatic(node: TS.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword);
}

/** `seen = new Map()` does not, though in a subclass it may stand for an injected property. */
function mattersByItself(node: TS.PropertyDeclaration): boolean {
  const { type, initializer } = node;
  return (
    !!type ||
    !initializer ||
    ts.isFunctionLike(initializer) ||
    mattersInService(node)
  );
}

function mattersInService({
  name,
  modifiers,
}: TS.MethodDeclaration | TS.PropertyDeclaration): boolean {
  return (
    (!ts.isComputedPropertyName(name) && name.text === "initialize") ||
    (modifiers?.some(ts.isDecorator) ?? false)
  );
}

export function scanMethodList(
  methods: TS.MethodDeclaration[],
  source: TS.SourceFile,
): MethodFacts[] {
  if (methods.length === 0) return [];
  const overloads = groupBy(
    methods,
    (method) => `${isStatic(method)} ${textOf(method.name, source)}`,
  );
  return [...overloads.values()].flatMap((each) => scanMethod(each, source));
}

type Inheriting = TS.ClassLikeDeclaration | TS.InterfaceDeclaration;

function heritageOf(
  node: Inheriting,
  token: TS.SyntaxKind,
): readonly TS.ExpressionWithTypeArguments[] {
  return (
    node.heritageClauses?.find((clause) => clause.token === token)?.types ?? []
  );
}

export function scanHeritage(
  node: Inheriting,
  token: TS.SyntaxKind,
  source: TS.SourceFile,
): ReferenceSyntax[] {
  return concatMap(heritageOf(node, token), (type) => {
    const reference = scanReference(type, source);
    return reference ? [reference] : [];
  });
}

/** The signatures that callers see. Decorators stand on the implementation, and count by position. */
function scanOverloads<Node extends Callable>(
  nodes: Node[],
  source: TS.SourceFile,
): [Node, SignatureFacts][] {
  const implementation = nodes.find(({ body }) => body);
  const decorated = implementation && withoutThis(implementation.parameters);
  return nodes
    .filter((node) => nodes.length === 1 || node !== implementation)
    .map((node) => {
      const start = startOf(node, source);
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
  parameters: readonly TS.ParameterDeclaration[],
): TS.ParameterDeclaration[] {
  return parameters.filter(
    ({ name }) => !ts.isIdentifier(name) || name.text !== "this",
  );
}

function scanParameter(
  node: TS.ParameterDeclaration,
  decorated: TS.ParameterDeclaration,
  source: TS.SourceFile,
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
  node: TS.ParameterDeclaration | TS.PropertyDeclaration,
  source: TS.SourceFile,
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
  overloads: TS.MethodDeclaration[],
  source: TS.SourceFile,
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
  node: TS.PropertyDeclaration | TS.SetAccessorDeclaration,
  source: TS.SourceFile,
  assigned: () => Set<string | undefined>,
): PropertyFacts[] {
  const isSetter = ts.isSetAccessorDeclaration(node);
  const variable = isSetter ? node.parameters[0] : node;
  if (!variable) return [];
  const member = scanMember(node, source);
  const isDefinite = !isSetter && node.exclamationToken !== undefined;
  return [
    Object.assign(member, {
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
    }),
  ];
}

function scanMember(
  node:
    TS.MethodDeclaration | TS.PropertyDeclaration | TS.SetAccessorDeclaration,
  source: TS.SourceFile,
): MemberFacts {
  const { name } = node;
  const isComputed = ts.isComputedPropertyName(name);
  return {
    name: isComputed ? textOf(name, source) : name.text,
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
  node: TS.HasDecorators,
  source: TS.SourceFile,
): DecoratorFacts[] {
  if (!node.modifiers?.some(ts.isDecorator)) return [];
  return node.modifiers.filter(ts.isDecorator).flatMap((decorator) => {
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
