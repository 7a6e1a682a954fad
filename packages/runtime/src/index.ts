// What users write.
export { Assisted, Inject } from "./decorators.js";
export type {
  After,
  Before,
  Env,
  Factories,
  Fallback,
  Initializable,
  Injectable,
  Inputs,
  OnDemand,
  Scope,
  Scoped,
  ScopedBindings,
  Singleton,
  Singletons,
  Startable,
  WeakSingleton,
  WeakSingletons,
  Wraps,
} from "./markers.js";
export { unowned, withCleanup } from "./state/disposers.js";
export type { WaitOptions } from "./state/lifecycle.js";
export type { Handle } from "./testing/intercept.js";
export type { TraceEvent, TraceListener } from "./testing/trace.js";
export type {
  All,
  ByName,
  ConsumerName,
  Isolated,
  Lazy,
  Members,
  Named,
  Relative,
} from "./wrappers.js";

export * from "./helpers.js";

// Generated code names these symbols, also in a project whose `lib` does not have them.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}
