// A type in a form that owes nothing to either checker. Shapes may form cycles, or go on for ever, so their parts are lazy.
import type {
  FunctionParameter,
  ObjectMember,
  TupleElement,
} from "../../../model/facts/facts.js";
import { once } from "../../../support/collections.js";
import type { CheckedType } from "./checked.js";
import type { Place } from "./places.js";

export type Shape = Head & { parts: () => Shape[] };

export type Head =
  | { kind: "keyword" | "string"; text: string }
  /** It could not be found. */
  | { kind: "error" }
  /** Its parts are the arguments for `outer`, and then its own. */
  | {
      kind: "named";
      name: string;
      place: Place;
      outer?: string[];
      member?: string;
      isValue?: boolean;
    }
  /** A type parameter. Its parts are its constraint and its default. */
  | { kind: "parameter"; name: string; isThis: boolean }
  | { kind: "union" | "intersection" }
  | { kind: "array"; isReadonly: boolean }
  | { kind: "tuple"; isReadonly: boolean; elements: TupleElement[] }
  /** Its parts are signatures and members. With `isFixed`, its origin has no other type. */
  | {
      kind: "structure";
      origin?: Place;
      isFixed?: boolean;
      /** Where it is written as a type, which is no part of its identity. */ writtenAt?: () =>
        Place | undefined;
    }
  /** Its parts are its type and, unless `isPlain`, that of its key. */
  | { kind: "member"; member: ObjectMember; isPlain: boolean; origin?: Place }
  /** Its parts are the parameters' types, the result, the types that `extras` tells of, and the bounds of `binds`. */
  | {
      kind: "signature";
      prefix: "" | "new " | "abstract new ";
      parameters: FunctionParameter[];
      binds: Shape[];
      extras: string[];
    }
  | { kind: "operation"; texts: string[]; binds: Shape[] };

export function shape(head: Head, parts: () => Shape[] = () => []): Shape {
  return { ...head, parts: once(parts) };
}

export function keyword(text: string): Shape {
  return shape({ kind: "keyword", text });
}

export const unknownShape = shape({ kind: "error" });

/** Gives the shapes of a type's parts. */
export interface ShapeMaker {
  of: (type: CheckedType) => Shape;
  /** The type of something optional, without the `undefined` that the `?` adds. */
  required(type: CheckedType, isProperty: boolean): Shape;
}
