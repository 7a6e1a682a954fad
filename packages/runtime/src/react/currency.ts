// Whether what a hook has kept is still what its accessor stands for.
import { chainOf, inside } from "../state/container.js";
import { instanceIn } from "../state/entries.js";
import { cacheOf } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";

/** The part of an override that is read here. */
interface Override {
  affected: Set<string>;
}

/** Says whether the cache that holds the value now still does. It is always true of a value that none holds. */
export function whileCached(container: object, value: unknown): () => boolean {
  for (const cache of chainOf(inside(container)).map(cacheOf))
    for (const key of Object.keys(cache))
      if (instanceIn(cache[key]) === value)
        return () => instanceIn(cache[key]) === value;
  return () => true;
}

/** Says whether the overrides that reach the accessor are still those of now. No cache tells that of an `Injectable`, a failure or a pending load. */
export function whileSameOverrides(
  container: object,
  accessor: string,
): () => boolean {
  const before = overridesAround(container);
  const areAmong = (some: Override[], others: Override[]): boolean =>
    some.every((each) => others.includes(each) || !each.affected.has(accessor));
  return () => {
    const now = overridesAround(container);
    return areAmong(before, now) && areAmong(now, before);
  };
}

function overridesAround(container: object): Override[] {
  return chainOf(inside(container)).flatMap(
    (each) => stateOf<{ overrides: Override[] }>(each).overrides ?? [],
  );
}
