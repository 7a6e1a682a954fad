// Types that only narrow or combine others: `Pick`, `Omit`, `Readonly` and `A & B`.
import type { TypeRelations } from "../../model/catalog.js";
import type { Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  expandAlias,
  nameAndTypeOf,
  withName,
} from "../../model/types/types.js";
import { plainKeyOf, readRequest } from "./request-syntax.js";

const utilities = ["Pick", "Omit", "Readonly"];

/**
 * The keys whose common provider may stand in for a type that nothing provides. Each is provided or is no view itself.
 * Empty if the type is no view.
 */
export function keysViewedBy(
  key: Type,
  isProvided: (key: Type) => boolean,
  { settle }: Pick<TypeRelations, "settle">,
): Type[] {
  const partsOf = (
    type: Type,
    name: Type | undefined,
    depth: number,
  ): Type[] => {
    const named = nameAndTypeOf(type);
    if (named) return name ? [] : partsOf(named.type, named.name, depth);
    if (depth > 16) return [];
    const operands =
      type.kind === "intersection"
        ? type.args
        : utilities.flatMap((utility) => argumentOfGlobal(type, utility) ?? []);
    if (operands.length === 0) {
      const target = expandAlias(type);
      return target ? partsOf(target, name, depth + 1) : [];
    }
    return operands.map(settle).flatMap((operand) => {
      const whole = withName(operand, name);
      const part = plainKeyOf(readRequest(whole, isProvided, settle)) ?? whole;
      const inner = isProvided(part) ? [] : partsOf(operand, name, depth + 1);
      return inner.length > 0 ? inner : [part];
    });
  };
  return partsOf(key, undefined, 0);
}
