// A class's constructors, methods and properties.
import type {
  DecoratorFacts,
  MemberFacts,
  MethodFacts,
  ParameterFacts,
  PropertyFacts,
  SignatureFacts,
  Then,
  TypeSyntax,
} from "../../model/facts/facts.js";
import { groupBy } from "../../support/collections.js";
import { ts, type TS } from "../typescript/typescript.js";
import {
  hasModifier,
  isFunctionValue,
  pathOf,
  pinOf,
  rangeOf,
  startOf,
  textOf,
  visibilityOf,
  withoutChecks,
} from "./nodes.js";
import { scanAsync, scanCalls, scanReturns } from "./returns.js";
import { scanType, scanTypeParameters, typeOfLiteral } from "./types.js";

type Callable = TS.ConstructorDeclaration | TS.MethodDeclaration;

export function isStatic(node: TS.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword);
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

/** The signatures that callers see. Decorators stand on the implementation, and count by position. */
export function scanOverloads<Node extends Callable>(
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
    isDestructured: ts.isObjectBindingPattern(node.name) || undefined,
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
    ...scanCalls(node),
    ...scanReturns(overloads.find(({ body }) => body) ?? node),
    pin: pinOf(node, source),
  }));
}

export function scanProperty(
  node: TS.PropertyDeclaration | TS.SetAccessorDeclaration,
  source: TS.SourceFile,
  assigned: () => Set<string | undefined>,
): PropertyFacts[] {
  const isSetter = ts.isSetAccessorDeclaration(node);
  const variable = isSetter ? node.parameters[0] : node;
  if (!variable) return [];
  const member = scanMember(node, source);
  const value = isSetter ? undefined : node.initializer;
  const isDefinite = !isSetter && node.exclamationToken !== undefined;
  return [
    Object.assign(member, {
      isFunction:
        isFunctionValue(value) ||
        (value !== undefined &&
          variable.type !== undefined &&
          ts.isFunctionTypeNode(variable.type)),
      initializer: value && pathOf(withoutChecks(value)),
      pin: value && pinOf(node, source),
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

export function scanMember(
  node: TS.MethodDeclaration | TS.PropertyDeclaration | TS.AccessorDeclaration,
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

export function scanDecorators(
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

/** The names of the properties that a constructor's parameters declare. */
export function parameterPropertiesOf({
  parameters,
}: TS.ConstructorDeclaration): string[] {
  return parameters.flatMap(({ modifiers, name }) =>
    ts.isIdentifier(name) && modifiers?.some(ts.isModifier) ? [name.text] : [],
  );
}

export function scanThen(
  members: readonly (TS.ClassElement | TS.TypeElement)[],
): Then | undefined {
  const then = members.find(
    (member) =>
      member.name &&
      !ts.isComputedPropertyName(member.name) &&
      member.name.text === "then" &&
      !isStatic(member),
  );
  if (!then) return undefined;
  return ts.isMethodDeclaration(then) || ts.isMethodSignature(then)
    ? "callable"
    : "unknown";
}

/** Whether an instance member's name is computed, and could be `Symbol.dispose` or `Symbol.asyncDispose`. */
export function scanDisposer(
  members: readonly (TS.ClassElement | TS.TypeElement)[],
): true | undefined {
  const mayBeOne = (member: TS.ClassElement | TS.TypeElement): boolean => {
    const { name } = member;
    if (!name || !ts.isComputedPropertyName(name) || isStatic(member))
      return false;
    const [object, symbol = ""] = pathOf(name.expression) ?? [];
    return object !== "Symbol" || /dispose$/i.test(symbol);
  };
  return members.some(mayBeOne) || undefined;
}

export function scanParameters(
  { parameters }: TS.SignatureDeclarationBase,
  source: TS.SourceFile,
): ParameterFacts[] {
  return withoutThis(parameters).map((parameter) =>
    scanParameter(parameter, parameter, source),
  );
}
