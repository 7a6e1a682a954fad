import { isObject } from "../state/values.js";

/** For each collection that lost an item, the items as they were listed. */
export const listed = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** Drops each item at a `doubtful` index that is the same object as an undoubted or an earlier one. */
export function distinct<T>(items: T[], doubtful: number[]): T[] {
  const doubted = new Set(doubtful);
  const seen = new Set(items.filter((_, index) => !doubted.has(index)));
  const kept = items.filter(
    (item, index) =>
      !doubted.has(index) || !isObject(item) || seen.size < seen.add(item).size,
  );
  if (kept.length < items.length) listed.set(kept, items);
  return kept;
}
