import { accessorOf, chainOf, inside, type Container } from "./container.js";
import { cleanupOf, disposerOf } from "./disposers.js";
import { instanceIn } from "./entries.js";
import { cacheOf } from "./lifecycle.js";
import { processState } from "./shared.js";
import { isObject } from "./values.js";

interface Borrowing {
  /** For each instance, the accessors that give it without owning it. */
  borrowers: WeakMap<object, string[]>;
  /** Set by the first `borrow`, so that a bundle without one does not contain it. */
  isBorrowed: (cacheKey: string, instance: unknown) => boolean;
}

/** The borrower that stands for whoever asks for an `Injectable`. As a cache key, it is that of any that `start` built. */
export const anyCaller = "#";

/**
 * A method does not become the owner of one of its parameters, of what `container` or those around it have cached,
 * or of what `scope` was given. With no `accessor`, it is its caller that does not.
 */
export function borrow(
  result: unknown,
  parameters: unknown[],
  container?: object,
  accessor: string = anyCaller,
  scope: object | undefined = container,
): void {
  if (!isObject(result) || !disposerOf(result)) return;
  if (!parameters.includes(result) && !isOthers(result, container, scope))
    return;
  const state = processState<Borrowing>();
  const borrowers = (state.borrowers ??= new WeakMap<object, string[]>());
  const known = borrowers.get(result) ?? [];
  if (!known.includes(accessor)) borrowers.set(result, [...known, accessor]);
  state.isBorrowed ??= isAmongBorrowers;
}

/** For an `Injectable` among the parameters of `borrow`. With `withCleanup`, the cached method that hands it on becomes its owner. */
export function unlessCleaned(parameter: unknown): unknown {
  return cleanupOf(parameter) ? undefined : parameter;
}

function isAmongBorrowers(key: string, instance: unknown): boolean {
  const name = key.startsWith(anyCaller) ? anyCaller : accessorOf(key);
  return (
    isObject(instance) &&
    processState<Borrowing>().borrowers?.get(instance)?.includes(name) === true
  );
}

export function isBorrowed(
  cacheKey: string,
  instance: unknown,
): boolean | undefined {
  return processState<Borrowing>().isBorrowed?.(cacheKey, instance);
}

/** Whether it is `container` or one around it, something that they have cached, or something that `scope` was given. */
export function isOthers(
  value: unknown,
  container: object | undefined,
  scope: object | undefined = container,
): boolean {
  const holds = (each: Container): boolean =>
    each === value ||
    Object.values(cacheOf(each)).some((held) => instanceIn(held) === value);
  return (
    scope === value ||
    (!!scope && givenTo(scope).includes(value)) ||
    (!!container && chainOf(inside(container)).some(holds))
  );
}

/** A scope has a field for its own object of values, and for that of each scope around it. */
function givenTo(scope: object): unknown[] {
  return Object.entries(scope)
    .filter(([name]) => /^\$.+Values\d*$/.test(name))
    .flatMap(([, values]: [string, unknown]) => [
      values,
      ...Object.values(Object.getOwnPropertyDescriptors(Object(values))).map(
        ({ value }): unknown => value,
      ),
    ]);
}
