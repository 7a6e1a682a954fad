import { isObject } from "./values.js";

/** What a cache holds in place of an instance that is weak, async or possibly `undefined`. */
export class Entry<T> {
  /** What the accessor returns. For a weak or an async entry, `undefined` means that it must be built again. */
  declare deref: () => T;
  /** What there is to dispose. */
  declare instance: () => unknown;
}

export function instanceIn(held: unknown): unknown {
  return held instanceof Entry ? held.instance() : held;
}

export function entry<T>(
  deref: () => T,
  instance: () => unknown = deref,
): Entry<T> {
  return Object.assign(new Entry<T>(), { deref, instance });
}

export function box<T>(value: T): Entry<T> {
  return entry(() => value);
}

/** Holds a value without keeping it alive. A primitive, or any value on an engine without `WeakRef`, is held strongly. */
export function weak<T>(value: T): Entry<T | undefined> {
  if (typeof WeakRef !== "function" || !isObject(value)) return box(value);
  const reference = new WeakRef(value);
  return entry(() => reference.deref());
}

/** What an accessor would return for this content of its cache, or nothing if it would build. */
export function read(held: unknown, isBoxed: boolean): [unknown] | undefined {
  const value: unknown = held instanceof Entry ? held.deref() : held;
  return value !== undefined || (isBoxed && held) ? [value] : undefined;
}
