export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && "then" in value && typeof value.then === "function";
}

/** An optional property keeps its own value when its provider has none. */
export function setIfDefined(
  target: object,
  name: string,
  value: unknown,
): void {
  if (value !== undefined) Object.assign(target, { [name]: value });
}

/** Calls a method that the value may or may not have: the first of `names` that it has. */
export function callFirst(
  value: unknown,
  names: PropertyKey[],
  args: unknown[] = [],
): unknown {
  const methods = Object(value) as Record<
    PropertyKey,
    ((...args: unknown[]) => unknown) | undefined
  >;
  const name = names.find((each) => methods[each]);
  return name === undefined ? undefined : methods[name]?.(...args);
}

/** Lets an item into a collection with `any`, where TypeScript would not: a `Handler<never>` is no `Handler<any>` to it. */
export function loosely(item: unknown): never;
export function loosely(item: unknown): unknown {
  return item;
}
