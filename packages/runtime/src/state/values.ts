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

/** Calls a method that the value may or may not have. */
export function callIfThere(
  value: unknown,
  name: string,
  args: unknown[] = [],
): unknown {
  const methods = Object(value) as Record<
    string,
    ((...args: unknown[]) => unknown) | undefined
  >;
  return methods[name]?.(...args);
}

/** Lets an item into a collection with `any`, where TypeScript would not: a `Handler<never>` is no `Handler<any>` to it. */
export function loosely(item: unknown): never;
export function loosely(item: unknown): unknown {
  return item;
}

/** Runs the action at once, and turns a throw into a rejection. */
export function promised(action: () => unknown): Promise<unknown> {
  return new Promise((resolve) => resolve(action()));
}
