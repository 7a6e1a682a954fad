// The arguments of a constructor or a method, with the members of each options object put together again.
import type { Parameter } from "../model/catalog.js";
import type { Argument, Injection, Service } from "../model/graph.js";
import { groupBy } from "../support/collections.js";
import {
  object,
  spread,
  string,
  type Entry,
  type Expression,
} from "./code/expressions.js";
import type { EmitContext } from "./context.js";
import { passOn } from "./injections.js";

export function argumentList(
  service: Service,
  valueOf: (injection: Injection) => Expression,
  context: EmitContext,
): Expression[] {
  const plain = ({ parameter, injection }: Argument): Expression =>
    injection ? valueOf(injection) : passOn(parameter);
  const isLeftOut = ({ parameter, injection }: Argument): boolean =>
    injection?.kind === "absent" && parameter.isOptional;
  const valueAt = (slot: Parameter, inside: Argument[]): Expression => {
    const [first] = inside;
    return first?.parameter === slot
      ? plain(first)
      : object(slotsOf(inside, slot).flatMap(entryAt));
  };
  const entryAt = ([slot, inside]: Slot): Entry[] => {
    const key = slot.within?.key ?? slot.name;
    const own = inside.find(({ parameter }) => parameter === slot);
    if (own && isLeftOut(own)) return [];
    const value = valueAt(slot, inside);
    // Under `exactOptionalPropertyTypes`, an optional member takes no `undefined`.
    return own && slot.isOptional && mayBeUndefined(own)
      ? [
          {
            key: "_",
            value: spread(context.callHelper("ifDefined", string(key), value)),
          },
        ]
      : [{ key, value }];
  };
  const last = service.arguments.findLastIndex(
    (each) => each.parameter.within ?? !isLeftOut(each),
  );
  const passed = service.arguments.slice(0, last + 1);
  return passed.some(({ parameter }) => parameter.within)
    ? slotsOf(passed, undefined).map(([slot, inside]) => valueAt(slot, inside))
    : passed.map(plain);
}

/** A parameter or a member, and the arguments that are it or lie within it. */
type Slot = [Parameter, Argument[]];

function slotsOf(all: Argument[], owner: Parameter | undefined): Slot[] {
  const slotOf = (parameter: Parameter): Parameter =>
    parameter.within && parameter.within.parameter !== owner
      ? slotOf(parameter.within.parameter)
      : parameter;
  return [...groupBy(all, ({ parameter }) => slotOf(parameter))];
}

function mayBeUndefined({ injection }: Argument): boolean {
  return (
    !injection ||
    (injection.kind === "instance" &&
      injection.target.binding.mayBeUndefined === true)
  );
}
