import { isObject } from "./values.js";

/** The cache entry of a weak singleton. For generated code. */
export interface Weak<T> {
  deref(): T | undefined;
}

/**
 * Holds a value without keeping it alive. For generated code.
 * A primitive, or any value on an engine without `WeakRef`, is held strongly.
 */
export function weak<T>(value: T): Weak<T> {
  return typeof WeakRef === "function" && isObject(value)
    ? new WeakRef(value)
    : { deref: () => value };
}
