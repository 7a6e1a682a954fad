import { ts } from "../../../scan/typescript/typescript.js";
import { Memo } from "../../../support/collections.js";
import type { CheckedNode, CheckedTuple, CheckedType } from "./checked.js";
import { aliasShape, enumOf, namedShape } from "./named-shapes.js";
import {
  keyword,
  shape,
  unknownShape,
  type Shape,
  type ShapeMaker,
} from "./shape.js";
import { structureShape } from "./structure-shapes.js";

const { TypeFlags, ObjectFlags, ElementFlags } = ts;

const keywordFlags =
  TypeFlags.Any |
  TypeFlags.Unknown |
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.ESSymbol |
  TypeFlags.Undefined |
  TypeFlags.Null |
  TypeFlags.Void |
  TypeFlags.Never |
  TypeFlags.NonPrimitive |
  TypeFlags.NumberLiteral |
  TypeFlags.BooleanLiteral |
  TypeFlags.BigIntLiteral;

/** The shapes of one program's types. */
export class Shapes implements ShapeMaker {
  private readonly known = new Memo<CheckedType, Shape>();

  /** No answer may name an alias in `probeFile`. */
  constructor(private readonly probeFile: string) {}

  readonly of = (type: CheckedType): Shape =>
    this.known.get(type, () =>
      this.without(type, ({ file }) => file === this.probeFile),
    );

  /** Its shape, looking through its alias if that is hidden. */
  without(type: CheckedType, isHidden: (alias: CheckedNode) => boolean): Shape {
    const { flags } = type;
    if (type.isError) return unknownShape;
    if (flags & TypeFlags.Boolean) return keyword("boolean");
    if (!(flags & TypeFlags.EnumLike)) {
      if (flags & keywordFlags) return keyword(type.text);
      if (flags & TypeFlags.StringLiteral)
        return shape({ kind: "string", text: type.text });
    }
    if (flags & TypeFlags.TypeParameter) return this.parameter(type);
    const array = type.array();
    if (array)
      return shape({ kind: "array", ...array }, () =>
        type.typeArguments().slice(0, 1).map(this.of),
      );
    return (
      namedShape(type, this) ??
      aliasShape(type, this, isHidden) ??
      this.unnamed(type)
    );
  }

  required(type: CheckedType, isProperty: boolean): Shape {
    const isKept = (member: CheckedType): boolean =>
      !(member.flags & TypeFlags.Undefined) ||
      (isProperty && !member.isMissing());
    if (!(type.flags & TypeFlags.Union) || type.members().every(isKept))
      return this.of(type);
    const [only, other] = type.writtenMembers().filter(isKept);
    return only && !other
      ? this.of(only)
      : this.union(type.members().filter(isKept));
  }

  private unnamed(type: CheckedType): Shape {
    if (type.flags & TypeFlags.Union) return this.union(type.members());
    if (type.flags & TypeFlags.Intersection)
      return shape({ kind: "intersection" }, () => type.members().map(this.of));
    const tuple = type.tuple();
    if (tuple) return this.tuple(type, tuple);
    if (type.flags & TypeFlags.Object && !isOpenMapping(type))
      return structureShape(type, this);
    const operation = type.operation();
    if (!operation) return unknownShape;
    const { texts, operands, binds } = operation;
    const [only] = operands;
    return only && texts.join("") === ""
      ? this.of(only)
      : shape({ kind: "operation", texts, binds: binds.map(this.of) }, () =>
          operands.map(this.of),
        );
  }

  private parameter(type: CheckedType): Shape {
    const symbol = type.symbol();
    const isThis = !symbol || !(symbol.flags & ts.SymbolFlags.TypeParameter);
    const name = isThis ? "this" : symbol.name;
    return shape({ kind: "parameter", name, isThis }, () => {
      const bounds = type.bounds();
      return [bounds.constraint, bounds.default].map((bound) =>
        bound ? this.of(bound) : keyword("unknown"),
      );
    });
  }

  /** A checker takes `boolean` and enums apart. They are put together again where all their members are there. */
  private union(types: CheckedType[]): Shape {
    const wholes = types.map((type) =>
      type.flags & TypeFlags.BooleanLiteral ? "boolean" : enumOf(type),
    );
    const counts = new Map<unknown, number>();
    for (const whole of wholes) counts.set(whole, (counts.get(whole) ?? 0) + 1);
    const boolean = keyword("boolean");
    const members = new Set(
      types.map((type, index) => {
        const whole = wholes[index];
        if (whole === "boolean")
          return counts.get(whole) === 2 ? boolean : this.of(type);
        const isComplete =
          whole &&
          whole.flags & TypeFlags.Union &&
          whole.members().length === counts.get(whole);
        return this.of(isComplete ? whole : type);
      }),
    );
    const [only, other] = members;
    return only && !other ? only : shape({ kind: "union" }, () => [...members]);
  }

  private tuple(type: CheckedType, tuple: CheckedTuple): Shape {
    const elements = tuple.elements.map(({ flags, name }) => ({
      ...(name === undefined ? {} : { name }),
      isOptional: (flags & ElementFlags.Optional) !== 0,
      isRest: (flags & ElementFlags.Variable) !== 0,
    }));
    const { isReadonly } = tuple;
    return shape({ kind: "tuple", isReadonly, elements }, () => {
      const types = type.typeArguments();
      return tuple.elements.map(({ flags }, index) => {
        const element = types[index];
        if (!element) return unknownShape;
        if (flags & ElementFlags.Optional) return this.required(element, true);
        return flags & ElementFlags.Rest
          ? shape({ kind: "array", isReadonly: false }, () => [
              this.of(element),
            ])
          : this.of(element);
      });
    });
  }
}

/** A mapped type whose members depend on a type parameter. */
function isOpenMapping(type: CheckedType): boolean {
  const mapping = type.objectFlags & ObjectFlags.Mapped && type.mapping();
  if (!mapping) return false;
  // Names that wait for a type parameter give no members.
  return (
    isOpen(mapping.keys) ||
    (mapping.isRenamed &&
      type.properties(false).length + type.indexes().length === 0 &&
      namesOpenly(type))
  );
}

function isOpen(type: CheckedType): boolean {
  const { flags } = type;
  if (flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index))
    return true;
  return flags & TypeFlags.UnionOrIntersection
    ? type.members().some(isOpen)
    : (flags & TypeFlags.InstantiablePrimitive) !== 0 &&
        (type.operation()?.operands.some(isOpen) ?? false);
}

/** Its `as` clause tests or spells a type parameter besides the mapped type's own. */
function namesOpenly(type: CheckedType): boolean {
  const [own, , name] = type.operation()?.operands ?? [];
  const mentions = (each: CheckedType, bound: unknown[]): boolean => {
    if (each.flags & TypeFlags.TypeParameter) return !bound.includes(each);
    if (each.flags & TypeFlags.UnionOrIntersection)
      return each.members().some((member) => mentions(member, bound));
    if (each.aliasSymbol())
      return each.aliasArguments().some((arg) => mentions(arg, bound));
    const inner = each.flags & TypeFlags.Instantiable && each.operation();
    return inner
      ? inner.operands.some((part) =>
          mentions(part, [...bound, ...inner.binds]),
        )
      : false;
  };
  return name !== undefined && mentions(name, [own]);
}
