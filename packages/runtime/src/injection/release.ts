// How a `Lazy` or an `Isolated` disposes what it has resolved.
import { disposerOf } from "../state/disposers.js";
import { anyCaller, isBorrowed } from "../state/ownership.js";
import { isThenable } from "../state/values.js";
import { listed } from "./distinct.js";

/** What is the holder's to dispose: all of the value, nothing, or these items of a collection, counted before `distinct` drops any. */
export type Owned = boolean | number[];

/** Stays synchronous where it can, unless the caller waits anyway. */
export function disposeOwned(
  value: unknown,
  owned: Owned,
  canWait: boolean,
): undefined | Promise<void> {
  const instances = (
    Array.isArray(owned) ? ownedItems(value, owned) : owned ? [value] : []
  ).filter((instance) => !isBorrowed(anyCaller, instance));
  const first = canWait ? Symbol.asyncDispose : Symbol.dispose;

  const errors: unknown[] = [];
  const waits: Promise<unknown>[] = [];
  for (const instance of instances.reverse()) {
    try {
      const result = disposerOf(instance, first)?.();
      if (isThenable(result))
        waits.push(
          Promise.resolve(result).catch((error: unknown) => errors.push(error)),
        );
    } catch (error) {
      errors.push(error);
    }
  }
  const report = (): undefined => {
    if (errors.length > 0)
      throw errors.length === 1
        ? errors[0]
        : new AggregateError(errors, "di-gen: disposing failed");
  };
  return waits.length > 0 ? Promise.all(waits).then(report) : report();
}

/** An object that was listed several times is the holder's only if each of them is, and then once. */
function ownedItems(value: unknown, owned: number[]): unknown[] {
  if (value instanceof Map) return ownedItems([...value.values()], owned);
  if (!Array.isArray(value)) return [];
  const items: unknown[] = listed.get(value) ?? value;
  const indexes = new Set(owned);
  const others = new Set(items.filter((_, index) => !indexes.has(index)));
  return [...new Set(items)].filter((item) => !others.has(item));
}
