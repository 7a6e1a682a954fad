// An inherited member's type can rest on what no probe can write: a class factory's inferred type argument, or an
// inferred result that computes with a type parameter. The checker is then asked what stands in that place of the subclass.
import { addressed, addressOf } from "../../model/types/addresses.js";
import { isComputed, isUnsettled } from "../../model/types/reductions.js";
import type { Type } from "../../model/types/type.js";
import {
  findType,
  headOf,
  isAlias,
  isOpen,
  isRuntime,
  problemIn,
  withArgs,
} from "../../model/types/types.js";
import type { Settler } from "./settle.js";

/** Settles what `settle` had to leave of a type that stands at `address`. Its parts without a name get their addresses. */
export function settleAt(settler: Settler, type: Type, address: Type): Type {
  return isOpen(address) || isOpen(type) || problemIn(type)
    ? type
    : addressed(workedOut(settler, type, address), address);
}

/** The smallest parts are asked for first, since the checker's answer has no names and forgets many aliases. */
function workedOut(settler: Settler, type: Type, address: Type): Type {
  if (!isUnsettled(type)) return type;
  const part = (each: Type, index: number): Type => {
    const way = addressOf(type, address, index);
    return way ? workedOut(settler, each, way) : each;
  };
  // An alias's arguments can be inferred only from a type that the checker knows by that alias.
  const isOpaque =
    isComputed(type) ||
    (isAlias(type) && headOf(settler.settle(address)) !== headOf(type));
  const rest = isOpaque
    ? type
    : settler.settle(withArgs(type, type.args.map(part)));
  if (!isUnsettled(rest)) return rest;
  const answer = settler.settle(address);
  if (isUnsettled(answer) || losesPartOf(rest, answer)) return rest;
  const isWritten = findType(rest, isComputed) !== undefined;
  return {
    ...answer,
    written: isWritten ? { ...rest, address } : undefined,
    keepsWording: isWritten,
  };
}

/** Whether the answer lacks a name or an alias of the type, and so is another key. */
function losesPartOf(type: Type, answer: Type): boolean {
  if (isComputed(type)) return false;
  return isRuntime(type, "Named") || isAlias(type)
    ? !findType(answer, ({ id }) => id === type.id)
    : type.args.some((part) => losesPartOf(part, answer));
}
