/** The `T` that is provided under this name. The same type as `T`. */
export type Named<T, _Name extends string> = T;

/** Every provider of `T`, named or not, ordered by file path and then position. */
export type All<T> = readonly T[];

/** The providers of `T` that have a name, by that name and in the order of `All<T>`. */
export type ByName<T> = ReadonlyMap<string, T>;

/** On a parameter: an object that has each member of `T` injected. The same type as `T`. */
export type Members<T> = T;

/** On a parameter of an `Injectable` or a `Factories` method: the name of the class or method that asked for it. */
export type ConsumerName = string;

/** On a property of an `Injectable`: the nearest `T` among the objects that were built with it. The same type as `T`. */
export type Relative<T> = T;

/** A dependency that is resolved when it is first read. */
export interface Lazy<T> {
  readonly value: T;
  /**
   * Forgets the value, so that the next read resolves again, and disposes it if it is an `Injectable`.
   * Returns a promise if that has to be awaited.
   */
  release(): void | Promise<void>;
}

/** A dependency that is resolved for one action at a time. */
export interface Isolated<T> {
  /** Resolves it and runs the action. An `Injectable` is then disposed: also after a throw, and after a returned promise. */
  use<Result>(
    action: (instance: Awaited<T>) => Result,
  ): [T] extends [Promise<unknown>] ? Promise<Awaited<Result>> : Result;
}
