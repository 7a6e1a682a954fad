import { accessorOf, chainOf, inside, type Container } from "./container.js";
import { instanceIn } from "./entries.js";
import { isObject } from "./values.js";

/** For each instance, the accessors that give it without owning it. */
const borrowers = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The borrower that stands for every `Lazy` and `Isolated`. */
export const anyCaller = "";

/**
 * A method does not become the owner of one of its parameters, nor of what `container` or those around it have cached.
 * With no `accessor`, it is its caller that does not.
 */
export function borrow(
  result: unknown,
  parameters: unknown[],
  container?: object,
  accessor: string = anyCaller,
): void {
  if (
    !isObject(result) ||
    !(Symbol.dispose in result || Symbol.asyncDispose in result)
  )
    return;
  const holds = ({ $cache }: Container): boolean =>
    Object.values($cache).some((held) => instanceIn(held) === result);
  if (
    !parameters.includes(result) &&
    !(container && chainOf(inside(container)).some(holds))
  )
    return;
  const known = borrowers.get(result) ?? [];
  if (!known.includes(accessor)) borrowers.set(result, [...known, accessor]);
  isBorrowed ??= (key, instance) =>
    isObject(instance) &&
    borrowers.get(instance)?.includes(accessorOf(key)) === true;
}

/** Set by the first `borrow`, so that a bundle without one does not contain it. */
export let isBorrowed:
  ((cacheKey: string, instance: unknown) => boolean) | undefined;
