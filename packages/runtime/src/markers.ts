/** A service that is built anew each time it is asked for. */
export interface Injectable {}

/** A service that is built on first use, once per container. */
export interface Singleton {}

/** A service that is shared while somebody holds it, and rebuilt once it has been collected. */
export interface WeakSingleton {}

/** A binding module: each public method provides its return type, and runs each time that is asked for. */
export interface Factories {}

/** A binding module: each public method provides its return type, and runs once per container. */
export interface Singletons {}

/** A binding module: each public method provides its return type, which is shared while somebody holds it. */
export interface WeakSingletons {}

/** A service whose `initialize` is called once, after its properties and relatives are set. */
export interface Initializable {
  initialize(): unknown;
}

/** A service that `start()` builds, needed or not, and starts after its dependencies. */
export interface Startable {
  start(): unknown;
}

/** An interface that extends this is a scope, opened inside `Parent`. Its members are supplied when it opens. */
export interface Scope<_Parent extends object = never> {}

/** A service that is built on first use, once per scope. */
export interface Scoped<_Of extends object> {}

/** A binding module: each public method provides its return type, and runs once per scope. */
export interface ScopedBindings<_Of extends object> {}

/** A service or module that exists only in this environment, and there displaces the other providers of its types. */
export interface Env<_Name extends string> {}

/** A service or module that is loaded with `import()` when it is first needed. That makes it async. */
export interface OnDemand {}

/** The members of an exported interface that extends this are given to `new Dependencies(values)`. */
export interface Inputs {}

/** A service that implements `T`, receives the other provider of `T`, and takes its place. */
export type Wraps<T> = T;

/** A service or module that provides a type only if nothing else does. */
export interface Fallback {}

/** Puts a service or module after that class or module: in `All`, among wrappers, and in `start()`. */
export interface After<_Other extends object> {}

/** Puts a service or module before that class or module: in `All`, among wrappers, and in `start()`. */
export interface Before<_Other extends object> {}
