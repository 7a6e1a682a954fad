import { ts, type TS } from "./typescript.js";
import type { Range } from "../diagnostics/problem.js";
import { nameRangeOf } from "../scan/classes.js";
import type { ReferenceSyntax, TypeSyntax } from "../scan/facts.js";

const keywordFlags =
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.Boolean |
  ts.TypeFlags.BigInt |
  ts.TypeFlags.ESSymbol |
  ts.TypeFlags.Undefined |
  ts.TypeFlags.Null |
  ts.TypeFlags.Void |
  ts.TypeFlags.Never |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.NonPrimitive |
  ts.TypeFlags.NumberLiteral |
  ts.TypeFlags.BooleanLiteral |
  ts.TypeFlags.BigIntLiteral;

const deepestType = 20;

export function placeOf(node: TS.NamedDeclaration): {
  file: string;
  start: number;
} {
  const source = node.getSourceFile();
  return { file: source.fileName, start: nameRangeOf(node, source).start };
}

/** Turns the checker's types into the syntax that a person would have written at `range`. */
export class TypeDescriber {
  constructor(
    private readonly checker: TS.TypeChecker,
    private readonly range: Range,
  ) {}

  /** `undefined` for `any`, which is also what the checker makes of a type that it cannot find. */
  describe(type: TS.Type): TypeSyntax | undefined {
    return type.flags & ts.TypeFlags.Any ? undefined : this.syntaxOf(type, 0);
  }

  private syntaxOf(type: TS.Type, depth: number): TypeSyntax {
    const { checker } = this;
    const inner = (types: readonly TS.Type[] = []): TypeSyntax[] =>
      types.map((each) => this.syntaxOf(each, depth + 1));
    const anonymous = (): TypeSyntax => ({
      kind: "anonymous",
      text: checker.typeToString(type),
    });
    const symbol = type.getSymbol();

    if (depth > deepestType) return anonymous();
    if (type.flags & ts.TypeFlags.Any) return { kind: "keyword", text: "any" };
    if (type.isStringLiteral()) return { kind: "string", text: type.value };
    if (symbol && symbol.flags & ts.SymbolFlags.Enum)
      return this.reference(symbol, []) ?? anonymous();
    if (type.flags & ts.TypeFlags.EnumLiteral) return anonymous();
    if (type.flags & keywordFlags)
      return { kind: "keyword", text: checker.typeToString(type) };

    if (symbol && isInstance(type, symbol)) {
      const count = isReference(type)
        ? (type.target.localTypeParameters?.length ?? 0)
        : 0;
      const outer = isReference(type)
        ? (type.target.outerTypeParameters?.length ?? 0)
        : 0;
      const args = isReference(type)
        ? checker.getTypeArguments(type).slice(outer, outer + count)
        : [];
      return this.reference(symbol, inner(args)) ?? anonymous();
    }
    const constructor =
      symbol && symbol.flags & ts.SymbolFlags.Class
        ? this.reference(symbol, [])
        : undefined;
    if (symbol && constructor && type === checker.getTypeOfSymbol(symbol)) {
      return {
        kind: "verbatim",
        texts: ["", ""],
        references: [{ ...constructor, isValue: true }],
        isComputed: true,
        range: this.range,
      };
    }
    if (type.aliasSymbol)
      return (
        this.reference(type.aliasSymbol, inner(type.aliasTypeArguments)) ??
        anonymous()
      );
    if (type.isUnion()) return { kind: "union", members: inner(type.types) };
    if (type.isIntersection())
      return { kind: "intersection", members: inner(type.types) };
    if (symbol && isOwnTypeParameter(symbol))
      return {
        kind: "reference",
        path: [symbol.name],
        args: [],
        range: this.range,
      };
    return anonymous();
  }

  private reference(
    symbol: TS.Symbol,
    args: TypeSyntax[],
  ): ReferenceSyntax | undefined {
    const declaration = symbol.declarations?.find(
      (node) =>
        ts.isClassLike(node) ||
        ts.isInterfaceDeclaration(node) ||
        ts.isTypeAliasDeclaration(node) ||
        ts.isEnumDeclaration(node),
    );
    return (
      declaration && {
        kind: "reference",
        path: [symbol.name],
        declaredAt: placeOf(declaration),
        args,
        range: this.range,
      }
    );
  }
}

function isOwnTypeParameter(symbol: TS.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.TypeParameter) !== 0;
}

function objectFlagsOf(type: TS.Type): TS.ObjectFlags {
  return isObject(type) ? type.objectFlags : ts.ObjectFlags.None;
}

function isObject(type: TS.Type): type is TS.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

function isReference(type: TS.Type): type is TS.TypeReference {
  return (objectFlagsOf(type) & ts.ObjectFlags.Reference) !== 0;
}

/** An instance of a class or interface, and not the class's constructor, which has the same symbol. */
function isInstance(type: TS.Type, symbol: TS.Symbol): boolean {
  const isNamed =
    (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
  return (
    isNamed &&
    (objectFlagsOf(type) &
      (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)) !==
      0
  );
}
