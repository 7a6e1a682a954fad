// The types that a declaration names.
import { ts } from "../../../scan/typescript/typescript.js";
import type { CheckedNode, CheckedSymbol, CheckedType } from "./checked.js";
import { declarationOf, isInGeneric, isLocal, placeOf } from "./places.js";
import { shape, type Head, type Shape, type ShapeMaker } from "./shape.js";

const { TypeFlags, ObjectFlags, SymbolFlags } = ts;

const computedFlags =
  TypeFlags.IndexedAccess |
  TypeFlags.Conditional |
  TypeFlags.Index |
  TypeFlags.TemplateLiteral |
  TypeFlags.StringMapping;

/** An instance, an enum or its member, or `typeof` a declaration. */
export function namedShape(
  type: CheckedType,
  shapes: ShapeMaker,
): Shape | undefined {
  const { flags, objectFlags } = type;
  const symbol =
    flags & (TypeFlags.Object | TypeFlags.EnumLike | TypeFlags.UniqueESSymbol)
      ? type.symbol()
      : undefined;
  if (!symbol) return undefined;
  if (flags & TypeFlags.EnumLike) return enumShape(type, symbol);
  if (objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference))
    return instanceShape(type, symbol, shapes);
  const declaration = valueDeclarationOf(type, symbol);
  if (declaration)
    return shape({ ...named(symbol, declaration), isValue: true });
  const property = flags & TypeFlags.UniqueESSymbol && symbol.declarations()[0];
  return property
    ? shape({ kind: "structure", origin: placeOf(property), isFixed: true })
    : undefined;
}

export function aliasShape(
  type: CheckedType,
  shapes: ShapeMaker,
  isHidden: (alias: CheckedNode) => boolean,
): Shape | undefined {
  const symbol = type.aliasSymbol();
  const declaration = declarationOf(symbol, "TypeAliasDeclaration");
  // A local alias may mean another type in each call of its function.
  if (!symbol || !declaration || isHidden(declaration) || isLocal(declaration))
    return undefined;
  const args = type.aliasArguments();
  const isWorkedOut =
    args.length > 0 &&
    symbol.declaredType().flags & computedFlags &&
    !(type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index));
  return isWorkedOut
    ? undefined
    : shape(named(symbol, declaration), () => args.map(shapes.of));
}

/** The enum whose member the type is. */
export function enumOf(type: CheckedType): CheckedType | undefined {
  const symbol = type.flags & TypeFlags.EnumLike ? type.symbol() : undefined;
  return symbol && symbol.flags & SymbolFlags.EnumMember
    ? symbol.enum()?.declaredType()
    : undefined;
}

function enumShape(
  type: CheckedType,
  symbol: CheckedSymbol,
): Shape | undefined {
  const owner = symbol.flags & SymbolFlags.EnumMember ? symbol.enum() : symbol;
  const declaration = declarationOf(owner, "EnumDeclaration");
  if (!owner || !declaration) return undefined;
  const hasSiblings = (enumOf(type)?.flags ?? 0) & TypeFlags.Union;
  const head = named(owner, declaration);
  return shape(hasSiblings ? { ...head, member: symbol.name } : head);
}

function instanceShape(
  type: CheckedType,
  symbol: CheckedSymbol,
  shapes: ShapeMaker,
): Shape | undefined {
  const declaration = declarationOf(
    symbol,
    "ClassDeclaration",
    "ClassExpression",
    "InterfaceDeclaration",
  );
  if (!declaration) return undefined;
  const head = named(symbol, declaration);
  if (!(type.objectFlags & ObjectFlags.Reference)) return shape(head);
  const { outer, own } = type.typeParameters();
  const count = outer.length + own.length;
  return shape(
    outer.length === 0
      ? head
      : { ...head, outer: outer.map((each) => each.symbol()?.name ?? "") },
    () =>
      count === 0 ? [] : type.typeArguments().slice(0, count).map(shapes.of),
  );
}

function valueDeclarationOf(
  type: CheckedType,
  symbol: CheckedSymbol,
): CheckedNode | undefined {
  if (type.flags & TypeFlags.UniqueESSymbol)
    return declarationOf(symbol, "VariableDeclaration");
  if (type.objectFlags & ObjectFlags.Instantiated) return undefined;
  const declaration =
    declarationOf(symbol, "ClassDeclaration", "EnumDeclaration") ??
    declarationOf(symbol, "FunctionDeclaration") ??
    declarationOf(symbol, "SourceFile") ??
    declarationOf(symbol, "ModuleDeclaration");
  if (!declaration || isInGeneric(declaration)) return undefined;
  if (declaration.kind === "SourceFile") return declaration;
  if (declaration.kind === "FunctionDeclaration" && isLocal(declaration))
    return undefined;
  // `typeof f<A>` has the symbol of `f` too.
  const own = symbol.type();
  const isOwn =
    own === type ||
    (own.flags & TypeFlags.Intersection && own.members().includes(type));
  return isOwn ? declaration : undefined;
}

function named(
  { name }: CheckedSymbol,
  declaration: CheckedNode,
): Extract<Head, { kind: "named" }> {
  return {
    kind: "named",
    name: declaration.kind === "SourceFile" ? "" : name,
    place: placeOf(declaration),
  };
}
