import { listed } from "./distinct.js";
import { anyCaller, isBorrowed } from "../state/ownership.js";
import { callFirst, isThenable } from "../state/values.js";
import type { Isolated, Lazy } from "../wrappers.js";

/** What is the holder's to dispose: all of the value, nothing, or these items of an `All`, counted before `distinct` drops any. */
type Owned = boolean | number[];

/** For each `Lazy` that is resolving right now, a function that releases that value. `override` uses them. */
export const resolving: (() => void)[] = [];

export function lazy<T>(resolve: () => T, owned: Owned = false): Lazy<T> {
  let held: { value: T } | undefined;
  const release = (): void | Promise<void> => {
    const value = held?.value;
    held = undefined;
    if (!(value instanceof Promise)) return dispose(value, owned, false);
    // Whoever read a failed value has had its error.
    return value.then(
      (instance) => dispose(instance, owned, true),
      () => {},
    );
  };
  return {
    get value(): T {
      if (held) return held.value;
      let entry: { value: T } | undefined;
      resolving.push(() => void (held === entry && release()));
      try {
        held = entry = { value: resolve() };
      } finally {
        resolving.pop();
      }
      if (entry.value instanceof Promise)
        entry.value.catch(() => held === entry && (held = undefined));
      return entry.value;
    },
    release,
  };
}

export function isolated<T>(resolve: () => T, owned?: Owned): Isolated<T>;
export function isolated(
  resolve: () => unknown,
  owned: Owned = false,
): { use(action: (instance: unknown) => unknown): unknown } {
  return {
    use(action) {
      const value = resolve();
      if (!(value instanceof Promise))
        return useAndDispose(value, action, owned);
      return value.then((instance) =>
        useAndDispose(
          instance,
          (each) => new Promise((done) => done(action(each))),
          owned,
        ),
      );
    },
  };
}

/** If the action fails, its error matters more than a failure to clean up after it. */
function useAndDispose(
  instance: unknown,
  action: (instance: unknown) => unknown,
  owned: Owned,
): unknown {
  const cleanUp = (canWait: boolean): Promise<void> =>
    new Promise<void>((done) => done(dispose(instance, owned, canWait))).catch(
      () => {},
    );
  let result: unknown;
  try {
    result = action(instance);
  } catch (error) {
    void cleanUp(false);
    throw error;
  }
  if (!isThenable(result)) {
    void dispose(instance, owned, false);
    return result;
  }
  return Promise.resolve(result).then(
    async (value) => (await dispose(instance, owned, true), value),
    async (error: unknown) => {
      await cleanUp(true);
      throw error;
    },
  );
}

/** An object that was listed several times is the holder's only if each of them is, and then once. */
function ownedItems(value: unknown, owned: number[]): unknown[] {
  if (!Array.isArray(value)) return [];
  const items: unknown[] = listed.get(value) ?? value;
  const indexes = new Set(owned);
  const others = new Set(items.filter((_, index) => !indexes.has(index)));
  return [...new Set(items)].filter((item) => !others.has(item));
}

/** Stays synchronous where it can, unless the caller waits anyway. */
function dispose(
  value: unknown,
  owned: Owned,
  canWait: boolean,
): void | Promise<void> {
  const instances = (
    Array.isArray(owned) ? ownedItems(value, owned) : owned ? [value] : []
  ).filter((instance) => !isBorrowed?.(anyCaller, instance));
  const methods = canWait
    ? [Symbol.asyncDispose, Symbol.dispose]
    : [Symbol.dispose, Symbol.asyncDispose];

  const errors: unknown[] = [];
  const waits: Promise<unknown>[] = [];
  for (const instance of instances.reverse()) {
    try {
      const result = callFirst(instance, methods);
      if (isThenable(result))
        waits.push(
          Promise.resolve(result).catch((error: unknown) => errors.push(error)),
        );
    } catch (error) {
      errors.push(error);
    }
  }
  const report = (): void => {
    if (errors.length > 0)
      throw errors.length === 1
        ? errors[0]
        : new AggregateError(errors, "di-gen: disposing failed");
  };
  return waits.length > 0 ? Promise.all(waits).then(report) : report();
}
