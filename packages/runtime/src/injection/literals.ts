// What the output cannot write as a plain literal in every project.

/** A `ByName`. TypeScript would take the type of a `new Map([…])` from its first entry. */
export function byName<T>(
  names: string[],
  items: readonly T[],
): ReadonlyMap<string, T> {
  return new Map(items.map((item, index) => [names[index] ?? "", item]));
}

/** An optional member of an options object, to be spread. It is left out if it has no value. */
export function ifDefined<Name extends string, T>(
  name: Name,
  value: T,
): { [_ in Name]?: Exclude<T, undefined> };
export function ifDefined(name: string, value: unknown): object {
  return value === undefined ? {} : { [name]: value };
}
