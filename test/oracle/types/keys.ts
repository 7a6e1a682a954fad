// When two types are one key, from TypeScript's checker and the manual's rules for aliases.
// A key is `{ head, parts, text, type }`; equal keys have equal texts. A scope maps type parameters to keys.
import ts from "typescript";

/** Thrown where the manual does not say what is right. */
export class Unspecified extends Error {}

const placeOf = (node) => `${node.getSourceFile().fileName}@${node.pos}`;

function keyFrom({ head, isUnion, ...rest }, type, given) {
  const distinct = () => new Map(given.map((part) => [part.text, part]));
  const parts = isUnion
    ? [...distinct().values()].sort((a, b) => (a.text < b.text ? -1 : 1))
    : given;
  if (isUnion && parts.length === 1) return parts[0];
  return {
    ...rest,
    head,
    type,
    parts,
    text: `${head}(${parts.map(({ text }) => text)})`,
    hasAlias: !!rest.meaning || parts.some(({ hasAlias }) => hasAlias),
  };
}

const bare = (node) =>
  ts.isParenthesizedTypeNode(node) ? bare(node.type) : node;

const isComputing = ({ typeParameters, type }) =>
  typeParameters &&
  (ts.isConditionalTypeNode(bare(type)) ||
    ts.isIndexedAccessTypeNode(bare(type)));

const isNominal = (type) =>
  !!(type.flags & ts.TypeFlags.Object) &&
  !!(
    (type.objectFlags & ts.ObjectFlags.Reference ? type.target : type)
      .objectFlags & ts.ObjectFlags.ClassOrInterface
  );

const byName = (nameOf) => (a, b) => (nameOf(a) < nameOf(b) ? -1 : 1);

/** The types that an element gives its tuple: its own, or those of a tuple that it spreads. */
function elementTypes(element) {
  const isSpread = ts.isRestTypeNode(element) || !!element.dotDotDotToken;
  const isMarked =
    isSpread ||
    ts.isNamedTupleMember(element) ||
    ts.isOptionalTypeNode(element);
  const type = bare(isMarked ? element.type : element);
  return isSpread && ts.isTupleTypeNode(type) ? writtenParts(type) : [type];
}

/** The types written inside a type, in the order of `shapeOf`'s parts. */
function writtenParts(node) {
  if (ts.isArrayTypeNode(node)) return [node.elementType];
  if (node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return writtenParts(node.type);
  if (ts.isUnionTypeNode(node)) return node.types;
  if (ts.isTupleTypeNode(node)) return node.elements.flatMap(elementTypes);
  if (ts.isFunctionTypeNode(node) || ts.isCallSignatureDeclaration(node))
    return [...node.parameters.map(({ type }) => type), node.type];
  if (!ts.isTypeLiteralNode(node)) return [];
  return node.members
    .toSorted(byName(({ name }) => name.text))
    .flatMap((member) => (member.name ? [member.type] : writtenParts(member)));
}

export class Keys {
  constructor(readonly checker) {}

  /** The checker has no public way to substitute, but does so for a symbol that is marked as instantiated. */
  typeOf(node, scope) {
    const { checker } = this;
    const type = checker.getTypeAtLocation(node);
    if (scope.size === 0) return type;
    const target = checker.createSymbol(ts.SymbolFlags.Property, "target");
    target.links.type = type;
    const symbol = checker.createSymbol(
      ts.SymbolFlags.Property,
      "instance",
      ts.CheckFlags.Instantiated,
    );
    symbol.links.target = target;
    symbol.links.mapper = {
      kind: ts.TypeMapKind.Array,
      sources: [...scope.keys()],
      targets: [...scope.values()].map((key) => key.type),
    };
    return checker.getTypeOfSymbol(symbol);
  }

  declarationOf(node) {
    const name = node.typeName ?? node.qualifier ?? node.expression;
    if (!name || node.isTypeOf) return undefined;
    const symbol = this.checker.getSymbolAtLocation(name);
    const isImport = symbol.flags & ts.SymbolFlags.Alias;
    return (isImport ? this.checker.getAliasedSymbol(symbol) : symbol)
      .declarations[0];
  }

  /** Gives a declaration's type parameters these keys, and then their defaults. */
  scopeOf(declaration, keys) {
    const scope = new Map();
    declaration.typeParameters?.forEach((parameter, index) =>
      scope.set(
        this.checker.getTypeAtLocation(parameter),
        keys[index] ?? this.ofNode(parameter.default, scope),
      ),
    );
    return scope;
  }

  ofDeclaration(declaration, parts, type) {
    return keyFrom({ head: placeOf(declaration), declaration }, type, parts);
  }

  /** A written type keeps its aliases. Whatever is computed is as the checker has it. */
  ofNode(written, scope) {
    const node = bare(written);
    const type = this.typeOf(node, scope);
    const declaration = this.declarationOf(node);
    if (declaration && ts.isTypeParameterDeclaration(declaration))
      return (
        scope.get(this.checker.getTypeAtLocation(declaration)) ??
        this.ofType(type)
      );
    const isAlias = declaration && ts.isTypeAliasDeclaration(declaration);
    if (isAlias && isComputing(declaration)) return this.ofType(type);
    if (isAlias || (declaration && isNominal(type))) {
      const given = (node.typeArguments ?? []).map((each) =>
        this.ofNode(each, scope),
      );
      const inner = this.scopeOf(declaration, given);
      const parts = [...inner.values()];
      if (!isAlias) return keyFrom(this.shapeOf(type), type, parts);
      const meaning = () => this.ofNode(declaration.type, inner);
      return isNominal(type)
        ? meaning()
        : keyFrom(
            { head: placeOf(declaration), meaning, declaration },
            type,
            parts,
          );
    }
    const parts = writtenParts(node).map((each) => this.ofNode(each, scope));
    if (ts.isUnionTypeNode(node) && parts.some(({ hasAlias }) => hasAlias))
      return keyFrom({ head: "union", isUnion: true }, type, parts);
    const isOwnBody = ts.isTypeAliasDeclaration(node.parent);
    return parts.some(({ hasAlias }) => hasAlias)
      ? keyFrom(this.shapeOf(type), type, parts)
      : this.ofType(type, isOwnBody);
  }

  ofType(type, ignoresAlias) {
    const alias = type.aliasSymbol?.declarations.find(
      ts.isTypeAliasDeclaration,
    );
    if (alias && !ignoresAlias && !isNominal(type) && !isComputing(alias))
      throw new Unspecified(
        `the alias ${alias.name.text}, handed on by a computed type`,
      );
    const { types = [], ...shape } = this.shapeOf(type);
    return keyFrom(
      shape,
      type,
      types.map((each) => this.ofType(each)),
    );
  }

  shapeOf(type) {
    const { checker } = this;
    if (type.isUnion())
      return { head: "union", isUnion: true, types: type.types };
    const declaration = type.symbol?.declarations?.[0];
    if (!(type.flags & ts.TypeFlags.Object))
      return {
        head: declaration ? placeOf(declaration) : checker.typeToString(type),
      };
    if (checker.isTupleType(type)) {
      const { elementFlags, readonly } = type.target;
      return {
        head: `tuple ${elementFlags} ${readonly}`,
        types: checker.getTypeArguments(type),
      };
    }
    if (isNominal(type)) {
      const count = type.target?.typeParameters?.length ?? 0;
      const types = count ? checker.getTypeArguments(type).slice(0, count) : [];
      return { head: placeOf(declaration), declaration, types };
    }
    if (!ts.isTypeNode(declaration))
      return { head: `typeof ${placeOf(declaration)}` };

    const members = checker
      .getPropertiesOfType(type)
      .toSorted(byName(({ name }) => name));
    const calls = type.getCallSignatures();
    const names = members.map(
      ({ name, flags }) => name + (flags & ts.SymbolFlags.Optional ? "?" : ""),
    );
    return {
      head: `object ${names} ${calls.map(({ parameters }) => parameters.length)}`,
      types: [
        ...members.map((member) => checker.getTypeOfSymbol(member)),
        ...calls.flatMap((call) => [
          ...call.parameters.map((parameter) =>
            checker.getTypeOfSymbol(parameter),
          ),
          call.getReturnType(),
        ]),
      ],
    };
  }
}
