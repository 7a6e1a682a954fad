import type { Binding } from "../../model/catalog.js";
import type { Type } from "../../model/types/type.js";
import { headOf } from "../../model/types/types.js";

/** For each declaration of another platform, the id of the one that TypeScript sees in its place. */
type Counterparts = ReadonlyMap<string, string>;

/**
 * How a variant differs from the class for which the output is written, if the same code cannot serve both.
 * Each is given as its bindings. A variant without a marker has those that it would have with one.
 */
export function differenceOf(
  own: Binding[],
  variant: Binding[],
  isMarked: boolean,
  counterparts: Counterparts,
): string | undefined {
  if (variant.length === 0) return undefined;
  const nameOf = ({ method }: Binding): string =>
    method ? `${method.instance ? "" : "static "}${method.name}` : "";
  if (variant.length !== own.length && isMarked) return "has other methods";
  for (const binding of own) {
    const other = variant.find((each) => nameOf(each) === nameOf(binding));
    if (!other) return "has other methods";
    const instances = [binding, other].map(({ method }) => method?.instance);
    const difference =
      compare(binding, other, isMarked, counterparts) ??
      (instances[0] &&
        instances[1] &&
        compare(instances[0], instances[1], isMarked, counterparts));
    if (difference) return difference;
  }
  return undefined;
}

function compare(
  own: Binding,
  other: Binding,
  isMarked: boolean,
  counterparts: Counterparts,
): string | undefined {
  const isSame = (a: Type, b: Type | undefined): boolean =>
    a.id === b?.id ||
    (b !== undefined &&
      headOf(a) === (counterparts.get(headOf(b)) ?? headOf(b)) &&
      a.args.length === b.args.length &&
      a.args.every((argument, index) => isSame(argument, b.args[index])));

  // Arguments that it does not take do it no harm.
  const takesTheSame = other.parameters.every(
    ({ type, isAssisted, isOptional }, index) => {
      const given = own.parameters[index];
      return given
        ? given.isAssisted === isAssisted && isSame(given.type, type)
        : isOptional && isAssisted;
    },
  );
  if (!takesTheSame) return "takes other parameters";
  const hasTheSame = other.properties.every(({ name, type }) =>
    own.properties.some(
      (given) => given.name === name && isSame(given.type, type),
    ),
  );
  if (!hasTheSame) return "has other injected properties";
  if (own.method && !isSame(own.type, other.type))
    return "provides other types";
  if (!isMarked) return undefined;
  if (
    own.lifetime !== other.lifetime ||
    own.scope?.type.id !== other.scope?.type.id
  )
    return "has another lifetime";
  const traits = ["isInitializable", "isAwaited", "isStartable"] as const;
  return traits.some((trait) => !own[trait] !== !other[trait])
    ? "is initialised or started in another way"
    : undefined;
}
