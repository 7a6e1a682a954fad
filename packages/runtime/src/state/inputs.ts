/** `Dependencies.global` of a module that cannot make one by itself. */
export function assigned<T>(container: T | undefined): T {
  if (container) return container;
  throw new Error(
    "di-gen: Dependencies.global was read before it was assigned. The container needs inputs, so first write: Dependencies.global = new Dependencies({ … }).",
  );
}

/** An input that is optional because only what is out of use needs it. */
export function given<T>(value: T, name: string): Exclude<T, undefined>;
export function given(value: unknown, name: string): unknown {
  if (value !== undefined) return value;
  throw new Error(
    `di-gen: the input ${name} is needed now, but was not given to new Dependencies().`,
  );
}
