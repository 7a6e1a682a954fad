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

/** A map that computes each value once. */
export class Memo<K, V> {
  private readonly entries = new Map<K, V>();

  /** `whileComputing` is what a computation gets when it asks for its own key. */
  get(key: K, compute: () => V, whileComputing?: V): V {
    const known = this.entries.get(key);
    if (known !== undefined || this.entries.has(key)) return known as V;
    if (whileComputing !== undefined) this.entries.set(key, whileComputing);
    const value = compute();
    this.entries.set(key, value);
    return value;
  }

  clear(): void {
    this.entries.clear();
  }

  keys(): Iterable<K> {
    return this.entries.keys();
  }
}

/** A function that computes its result on the first call. */
export function once<V>(compute: () => V): () => V {
  let entry: { value: V } | undefined;
  return () => (entry ??= { value: compute() }).value;
}
