import { processState } from "./shared.js";
import { isObject } from "./values.js";

/** What a cache holds in place of an instance that is weak, async or possibly `undefined`. */
export interface Entry<T> {
  /** What the accessor returns. For a weak or an async entry, `undefined` means that it must be built again. */
  deref: () => T;
  /** What there is to dispose. It is `undefined` only if the entry must be built again. */
  instance: () => unknown;
}

interface Entries {
  Entry: new () => object;
}

function isEntry(held: unknown): held is Entry<unknown> {
  const { Entry } = processState<Entries>();
  return !!Entry && held instanceof Entry;
}

export function instanceIn(held: unknown): unknown {
  return isEntry(held) ? held.instance() : held;
}

export function entry<T>(
  deref: () => T,
  instance: () => unknown = deref,
): Entry<T> {
  const Entry = (processState<Entries>().Entry ??= class {});
  return Object.assign(new Entry(), { deref, instance });
}

export function box<T>(value: T): Entry<T> {
  return entry(
    () => value,
    () => value ?? null,
  );
}

/** Holds a value without keeping it alive. A primitive, or any value on an engine without `WeakRef`, is held strongly. */
export function weak<T>(value: T): Entry<T | undefined> {
  return entry(weakly(value));
}

/** As `weak`, for what is in no cache. */
export function weakly<T>(value: T): () => T | undefined {
  if (typeof WeakRef !== "function" || !isObject(value)) return strongly(value);
  const reference = new WeakRef(value);
  return () => reference.deref();
}

/** A function of its own, since a closure keeps the value alive for its neighbours too. */
export function strongly<T>(value: T): () => T {
  return () => value;
}

/** What an accessor would return for this content of its cache, or nothing if it would build. */
export function read(held: unknown, isBoxed: boolean): [unknown] | undefined {
  const value: unknown = isEntry(held) ? held.deref() : held;
  return value !== undefined || (isBoxed && held) ? [value] : undefined;
}
