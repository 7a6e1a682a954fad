// Stacks the wrappers and methods of one key.
import { compareSpans } from "../../diagnostics/diagnostic.js";
import type { Provider } from "../../model/graph.js";
import { hasEnv, isGeneric, typesOf } from "./instantiate.js";
import type { Needs } from "./needs.js";
import type { Ordering } from "./ordering.js";

export type Candidates = readonly Provider[];

/**
 * One layer for each wrapper, outermost first, and then one for the other methods.
 * Within each pool, a method for exactly this type wins over a generic one. `hasOthers` says whether a class or a value provides it.
 */
export function layersOf(
  pools: Candidates[],
  hasOthers: boolean,
  needs: Needs,
  ordering: Ordering,
): Candidates[] {
  const all = pools.flatMap((pool) => withoutYielding(pool, hasOthers, needs));
  const declared = all.filter(needs.isWrapper);
  // An environment's class stands where the wrapper stood that it extends.
  const originalsOf = (wrapper: Provider): Provider[] =>
    hasEnv(wrapper)
      ? declared.filter(
          (each) =>
            each.binding.wraps &&
            typesOf(wrapper)
              .slice(1)
              .some(({ id }) => id === each.type.id),
        )
      : [];
  const placeOf = (wrapper: Provider): Provider =>
    originalsOf(wrapper)[0] ?? wrapper;
  const replaced = declared.flatMap(originalsOf);
  const wrappers = ordering.sort(
    declared
      .filter((each) => !replaced.includes(each))
      .sort((a, b) => comparePlaces(placeOf(a), placeOf(b))),
    (wrapper) =>
      [wrapper, ...originalsOf(wrapper)].map(({ binding }) => binding),
  );
  const methods = all.filter((each) => !declared.includes(each));
  const isChosen = ({ binding }: Provider): boolean => !binding.isFallback;
  // A `Fallback` that remains beside another method is an item for that composite.
  const bases = [
    methods.filter(isChosen),
    methods.filter((each) => !isChosen(each)),
  ];
  return [
    ...wrappers.toReversed().map((wrapper) => [wrapper]),
    ...bases.filter((layer) => layer.length > 0),
  ];
}

function comparePlaces(a: Provider, b: Provider): number {
  return (
    Number(hasEnv(a)) - Number(hasEnv(b)) ||
    compareSpans(a.binding.span, b.binding.span)
  );
}

/** A generic method stays where it is all that an exact wrapper can wrap. A generic `Wraps` always does. */
function withoutYielding(
  pool: Candidates,
  hasOthers: boolean,
  needs: Needs,
): Candidates {
  const exact = pool.filter((each) => !isGeneric(each));
  if (exact.length === 0 || exact.length === pool.length) return pool;
  const isWrapped = exact.every(
    (each) =>
      each.binding.wraps !== undefined ||
      (!hasOthers && needs.wrappedBy(each)?.isOptional === false),
  );
  return pool.filter(
    (each) =>
      !isGeneric(each) ||
      each.binding.wraps !== undefined ||
      (isWrapped && !needs.isWrapper(each)),
  );
}
