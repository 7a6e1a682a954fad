// What TypeScript does to a union or a tuple as it makes it. These need no checker, which would forget the aliases among the parts.
import { groupBy } from "../../support/collections.js";
import type { TupleElement } from "../facts/type-syntax.js";
import type { Type, TypeOfKind } from "./type.js";
import { keyword, makeType, withoutAliases } from "./types.js";

/** The type that its parts come to, or the same object. The parts are settled. */
export function reduce(type: Type): Type {
  if (type.kind === "union") return reduceUnion(type);
  if (type.kind === "tuple") return reduceTuple(type);
  return type.kind === "function" ? reduceFunction(type) : type;
}

function reduceUnion(union: Type): Type {
  const { args } = union;
  const ids = new Set(args.map(({ id }) => id));
  const has = (id: string): boolean => ids.has(id);
  const top = ["any", "unknown"].find(has);
  if (top) return keyword(top);
  const wholes = args.map(wholeOf);
  const parts = groupBy(wholes, (whole) => whole?.type.id);
  const members = args
    .map((member, index) => {
      const whole = wholes[index];
      return whole &&
        (has(whole.type.id) || parts.get(whole.type.id)?.length === whole.size)
        ? whole.type
        : member;
    })
    .filter(({ id }) => id !== "never");
  return members.length === args.length &&
    members.every((each, index) => each === args[index])
    ? union
    : makeType(union, members);
}

/** What a union is without `strictNullChecks`, or the same object. `undefined` stays, since it marks what is optional. */
export function withNullAbsorbed(type: Type): Type {
  if (type.kind !== "union") return type;
  const others = type.args.filter(({ id }) => id !== "null");
  // A bare type parameter could not keep the wording once it is filled in.
  const absorbs = others.some(
    ({ id, kind }) => id !== "undefined" && kind !== "parameter",
  );
  return absorbs && others.length < type.args.length
    ? makeType(type, others)
    : type;
}

/** The type that a literal is one of, and how many there are. */
export function wholeOf(
  literal: Type,
): { type: Type; size: number } | undefined {
  if (literal.kind === "declared") return literal.declaration.enumeration;
  if (literal.kind === "string")
    return { type: keyword("string"), size: Infinity };
  if (literal.id === "true" || literal.id === "false")
    return { type: keyword("boolean"), size: 2 };
  return literal.kind === "keyword" && /^-?\d/.test(literal.text)
    ? {
        type: keyword(literal.text.endsWith("n") ? "bigint" : "number"),
        size: Infinity,
      }
    : undefined;
}

interface Slot<Shape> {
  slot: Shape;
  type: Type;
}

/** Puts the elements of each tuple that is spread in its place. */
function spread<Shape extends TupleElement>(
  slots: Shape[],
  types: Type[],
  adapt: (element: TupleElement, index: number) => Shape,
): Slot<Shape>[] | undefined {
  let isChanged = false;
  const result = slots.flatMap((slot, index) =>
    types.slice(index, index + 1).flatMap((type) => {
      const inner = slot.isRest ? withoutAliases(type) : type;
      if (!slot.isRest || inner.kind !== "tuple") return [{ slot, type }];
      isChanged = true;
      return inner.elements.flatMap((element, position) =>
        inner.args.slice(position, position + 1).map((part) => ({
          slot: adapt(element, index + position),
          type: part,
        })),
      );
    }),
  );
  return isChanged ? result : undefined;
}

function reduceTuple(tuple: TypeOfKind<"tuple">): Type {
  const { isReadonly, elements, args } = tuple;
  const slots = spread(elements, args, (element) => element);
  if (slots)
    return makeType(
      {
        kind: "tuple",
        isReadonly,
        elements: slots.map(({ slot }) => ({ ...slot, name: undefined })),
      },
      slots.map(({ type }) => type),
    );
  const [only, second] = args;
  return elements[0]?.isRest && only?.kind === "array" && !second
    ? makeType({ kind: "array", isReadonly }, only.args)
    : tuple;
}

function reduceFunction(type: TypeOfKind<"function">): Type {
  const slots = spread(type.parameters, type.args, (element, index) => ({
    ...element,
    name: element.name ?? `argument${index + 1}`,
  }));
  // A list of parameters has no place for an element after a rest element.
  return slots && !slots.slice(0, -1).some(({ slot }) => slot.isRest)
    ? makeType(
        { kind: "function", parameters: slots.map(({ slot }) => slot) },
        [...slots.map((each) => each.type), ...type.args.slice(-1)],
      )
    : type;
}

/** Whether only the checker can tell what it comes to. */
export function isComputed(type: Type): boolean {
  switch (type.kind) {
    case "operator":
    case "verbatim":
      return true;
    case "declared":
      return type.declaration.isComputed === true;
    default:
      return false;
  }
}

/** The same, for a type that looks plain until its parts are settled: `A & (B | C)`, `string & "a"`, `number | Enum`, `[...(A | B)]`. */
export function collapses(type: Type): boolean {
  const { args } = type;
  if (type.kind === "tuple")
    return args.some(
      (part, index) =>
        type.elements[index]?.isRest && withoutAliases(part).kind !== "array",
    );
  const isEnum = (part: Type): boolean =>
    part.kind === "declared" &&
    ["enum", "member"].includes(part.declaration.kind);
  if (type.kind === "union")
    return (
      args.some(isEnum) &&
      args.some(({ id }) => id === "string" || id === "number")
    );
  if (type.kind !== "intersection") return false;
  const isPrimitive = (part: Type): boolean =>
    part.kind === "keyword" || part.kind === "string" || isEnum(part);
  return (
    args.filter(isPrimitive).length > 1 ||
    args.some(
      (part) =>
        part.kind === "union" ||
        ["{}", "any", "unknown", "never", "null", "undefined"].includes(
          part.id,
        ),
    )
  );
}

/** A type without a name that equals no other. */
export function isUnknown(type: Type): boolean {
  return type.kind === "anonymous" && !type.isKnown;
}

/** Whether settling has left a part of it that could not be worked out. */
export function isUnsettled(type: Type): boolean {
  return isComputed(type) || isUnknown(type) || type.args.some(isUnsettled);
}

/** `typeof x`, `A["b"]` or a conditional type, as opposed to `keyof A` or a mapped type. */
export function mayBeAnything(type: Type): boolean {
  switch (type.kind) {
    case "operator":
      return type.operator !== "keyof";
    case "verbatim":
      return type.isConditional;
    case "intersection":
      // `NonNullable<T>` is `T & {}`.
      return type.args.some(({ id }) => id === "{}");
    default:
      return isComputed(type) || type.id === "intrinsic";
  }
}
