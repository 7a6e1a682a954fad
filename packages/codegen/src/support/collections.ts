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
  values: Iterable<V>,
  keyOf: (value: V) => unknown,
): V[] {
  const firsts = new Map<unknown, V>();
  for (const value of values) {
    const key = keyOf(value);
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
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

/** Finds a list's items by key. Most lists are short, and only a long one is worth an index. */
export function searcher<V>(
  keyOf: (value: V) => string | undefined,
): (values: V[], key: string) => V[] {
  const indexes = new WeakMap<V[], Map<string | undefined, V[]>>();
  return (values, key) => {
    if (values.length <= 12)
      return values.filter((value) => keyOf(value) === key);
    const index = indexes.get(values) ?? groupBy(values, keyOf);
    indexes.set(values, index);
    return index.get(key) ?? [];
  };
}

/** `flatMap` for code that runs for every service: V8's own is several times slower. The result may be one of `map`'s. */
export function concatMap<V, W>(
  values: readonly V[],
  map: (value: V, index: number) => W[],
): W[] {
  const [only] = values;
  if (values.length === 1 && only !== undefined) return map(only, 0);
  const results: W[] = [];
  values.forEach((value, index) => {
    for (const result of map(value, index)) results.push(result);
  });
  return results;
}
