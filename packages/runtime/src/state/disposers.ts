import { processState } from "./shared.js";
import { isObject } from "./values.js";

export type Disposer = () => unknown;

interface Cleanups {
  /** `null` for a value that is never disposed. */
  cleanups: WeakMap<object, Disposer | null>;
}

/** Returns the value unchanged. Whoever would dispose it calls `cleanup` instead. */
export function withCleanup<T extends object>(
  value: T,
  cleanup: (value: T) => unknown,
): T {
  if (typeof cleanup !== "function")
    throw new TypeError("di-gen: withCleanup needs a function to call.");
  return mark("withCleanup", value, () => cleanup(value));
}

/** Returns the value unchanged. It is never disposed. */
export function unowned<T extends object>(value: T): T {
  return mark("unowned", value, null);
}

function mark<T>(caller: string, value: T, disposer: Disposer | null): T {
  if (!isObject(value))
    throw new TypeError(
      `di-gen: ${caller} needs an object or a function, and got ${value === null ? "null" : typeof value}.`,
    );
  const cleanups = (processState<Cleanups>().cleanups ??= new WeakMap());
  if (cleanups.get(value) !== null) cleanups.set(value, disposer);
  // The service is what the promise gives.
  if (value instanceof Promise)
    value.then(
      (result: unknown) => isObject(result) && mark(caller, result, disposer),
      () => {},
    );
  return value;
}

/** What `withCleanup` or `unowned` has said of it. */
export function cleanupOf(value: unknown): Disposer | null | undefined {
  return processState<Cleanups>().cleanups?.get(value as object);
}

/** How to dispose a value, if there is a way. `first` is the method to prefer. */
export function disposerOf(
  value: unknown,
  first: symbol = Symbol.asyncDispose,
): Disposer | null | undefined {
  const cleanup = cleanupOf(value);
  if (cleanup !== undefined) return cleanup;
  for (const name of [first, Symbol.dispose, Symbol.asyncDispose]) {
    try {
      const method = (value as Record<symbol, Disposer> | undefined)?.[name];
      if (method) return () => method.call(value);
    } catch {
      // A strict proxy throws for what it lacks. To ask with `in` would miss a proxy that only forwards reads.
    }
  }
  return undefined;
}
