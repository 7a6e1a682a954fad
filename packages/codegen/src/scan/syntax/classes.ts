import type {
  ClassFacts,
  MemberFacts,
  PropertyFacts,
  ReferenceSyntax,
} from "../../model/facts/facts.js";
import { once } from "../../support/collections.js";
import { ts, type TS } from "../typescript/typescript.js";
import {
  isStatic,
  parameterPropertiesOf,
  scanDecorators,
  scanDisposer,
  scanMember,
  scanMethodList,
  scanOverloads,
  scanProperty,
  scanThen,
} from "./members.js";
import {
  hasModifier,
  isFunctionValue,
  pathOf,
  pinOf,
  rangeOf,
  startOf,
  withoutChecks,
} from "./nodes.js";
import { scanReference, scanTypeParameters } from "./types.js";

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
  let getters: MemberFacts[] | undefined;
  const assigned = once(() => {
    const assignments = source.text
      .slice(node.pos, node.end)
      .matchAll(/\bthis\.([#\p{ID_Continue}$]+)\s*(?:\?\?|\|\|)?=(?!=)/gu);
    return new Set(Array.from(assignments, ([, name]) => name));
  });
  for (const member of node.members) {
    if (ts.isConstructorDeclaration(member)) constructors.push(member);
    else if (ts.isMethodDeclaration(member)) methods.push(member);
    else if (ts.isGetAccessorDeclaration(member))
      (getters ??= []).push(scanMember(member, source));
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
        call: scanReference(base.expression, source),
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
    // They matter only where they may stand for an inherited property.
    parameterProperties: base && constructors.flatMap(parameterPropertiesOf),
    getters,
    then: scanThen(node.members),
    mayHaveDisposer: scanDisposer(node.members),
  };
}

/** `seen = new Map()` does not, though in a subclass it may stand for an injected property. */
function mattersByItself(node: TS.PropertyDeclaration): boolean {
  const { type, initializer } = node;
  return (
    !!type ||
    !initializer ||
    isFunctionValue(initializer) ||
    pathOf(withoutChecks(initializer)) !== undefined ||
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
  return heritageOf(node, token).flatMap((type) => {
    const reference = scanReference(type, source);
    return reference ? [reference] : [];
  });
}
