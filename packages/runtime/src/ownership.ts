import { isObject } from "./values.js";

/** For each instance, the accessors that give it without owning it. */
export const borrowers = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The borrower that stands for every `Lazy` and `Isolated`. */
export const anyCaller = "";

/** A method that returns one of its parameters does not become its owner. Without `accessor`, nor does its caller. */
export function borrow(
  result: unknown,
  parameters: unknown[],
  accessor: string = anyCaller,
): void {
  if (!isObject(result) || !parameters.includes(result)) return;
  const known = borrowers.get(result) ?? [];
  if (!known.includes(accessor)) borrowers.set(result, [...known, accessor]);
}

export function isOwnedBy(accessor: string, instance: unknown): boolean {
  return isObject(instance) && !borrowers.get(instance)?.includes(accessor);
}
