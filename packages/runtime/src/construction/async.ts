import { accessorOf, inside } from "../state/container.js";
import { disposerOf } from "../state/disposers.js";
import {
  entry,
  instanceIn,
  strongly,
  weakly,
  type Entry,
} from "../state/entries.js";
import { cacheOf, lifecycleOf } from "../state/lifecycle.js";
import { isBorrowed } from "../state/ownership.js";
import { isObject, promised } from "../state/values.js";
import { hasGivenUp, track, trackDisposal } from "../state/work.js";

/** Caches a construction, so that overlapping calls share it. A failure is not kept. */
export function share<T>(
  container: object,
  key: string,
  construction: Promise<T>,
  isWeak?: boolean,
): Promise<T> {
  const cache = inside(container).$cache;
  const shared = sharedEntry(container, key, construction, isWeak);
  cache[key] = shared;
  lifecycleOf(container).disposed ??= new WeakSet();
  // The key goes too: the order of the keys is the order of construction.
  construction.catch(() => {
    if (Object.getOwnPropertyDescriptor(cache, key)?.value === shared)
      delete cache[key];
  });
  return track(container, construction, accessorOf(key));
}

function sharedEntry<T>(
  container: object,
  key: string,
  construction: Promise<T> | undefined,
  isWeak?: boolean,
): Entry<Promise<T> | undefined> {
  let built: (() => T | undefined) | undefined;
  let standIn: object | undefined;
  construction?.then(
    (instance) => {
      built = isWeak ? weakly(instance) : strongly(instance);
      standIn = undefined;
      // The promise would keep it alive.
      if (isWeak) construction = undefined;
    },
    () => (construction = standIn = undefined),
  );
  const shared: Entry<Promise<T> | undefined> = entry(
    () => {
      const value = built?.();
      return (
        construction ??
        (value === undefined ? undefined : Promise.resolve(value))
      );
    },
    () =>
      built
        ? (built() ?? (isWeak ? undefined : null))
        : construction &&
          (standIn ??= standInFor(container, key, shared, construction)),
  );
  return shared;
}

/** What the container disposes in place of an instance that is not ready. It disposes that instance as soon as it is. */
function standInFor(
  container: object,
  key: string,
  shared: object,
  construction: Promise<unknown>,
): object {
  const { disposed } = lifecycleOf(container);
  const dispose = (instance: unknown): unknown => {
    if (!isObject(instance) || disposed?.has(instance)) return undefined;
    // An override may have moved the entry to another key.
    const hasOtherKey = Object.values(cacheOf(container)).some(
      (held) => held !== shared && instanceIn(held) === instance,
    );
    if (hasOtherKey || instance === container || isBorrowed(key, instance))
      return undefined;
    disposed?.add(instance);
    return disposerOf(instance)?.();
  };
  const late = (instance: unknown): void =>
    trackDisposal(
      container,
      accessorOf(key),
      promised(() => dispose(instance)),
    );
  return {
    [Symbol.asyncDispose]: () =>
      hasGivenUp(container)
        ? void construction.then(late, () => {})
        : construction.then(dispose, () => {}),
  };
}

/** Resolves several things at once. One that throws leaves no other's rejection unhandled. */
export function gather<Items extends (() => unknown)[]>(
  ...items: Items
): Promise<Awaited<ReturnType<Items[number]>>[]>;
export function gather(...items: (() => unknown)[]): Promise<unknown[]> {
  return Promise.all(items.map(promised));
}
