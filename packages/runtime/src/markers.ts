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
