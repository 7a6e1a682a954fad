/** Orders by code unit, so that no result depends on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(
  values: Iterable<V>,
  keyOf: (value: V) => K,
): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

/** Keeps the first value of each key. */
export function distinctBy<V>(
  values: readonly V[],
  keyOf: (value: V) => unknown,
): V[] {
  if (values.length < 2) return values.slice();
  const seen = new Set<unknown>();
  return values.filter((value) => seen.size < seen.add(keyOf(value)).size);
}

/** The map's value for the key, which is computed if it has none. */
export function entryOf<K, V extends object | string>(
  map: Map<K, V>,
  key: K,
  compute: (key: K) => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = compute(key)));
  return value;
}

/** A map that computes each value once. */
export class Memo<K, V> {
  private readonly entries = new Map<K, V>();

  get(key: K, compute: () => V): V {
    const known = this.entries.get(key);
    if (known !== undefined || this.entries.has(key)) return known as V;

    const value = compute();
    this.entries.set(key, value);
    return value;
  }
}

/** A function that computes its result on the first call. */
export function once<V>(compute: () => V): () => V {
  let entry: { value: V } | undefined;
  return () => (entry ??= { value: compute() }).value;
}

/** One empty list for the many results that have nothing in them. */
export const none: readonly never[] = [];

/** Finds a list's items by key. Most lists are short, and only a long one is worth an index. */
export function searcher<V>(
  keyOf: (value: V) => string | undefined,
): (values: V[], key: string) => readonly V[] {
  const indexes = new WeakMap<V[], Map<string | undefined, V[]>>();
  return (values, key) => {
    if (values.length <= 12)
      return values.filter((value) => keyOf(value) === key);
    const index = indexes.get(values) ?? groupBy(values, keyOf);
    indexes.set(values, index);
    return index.get(key) ?? none;
  };
}
