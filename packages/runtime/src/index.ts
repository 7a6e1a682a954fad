// What users write.
export { Assisted, Inject } from "./decorators.js";
export type { Handle } from "./testing/intercept.js";
export type {
  Env,
  Factories,
  Initializable,
  Injectable,
  OnDemand,
  Scope,
  Scoped,
  ScopedBindings,
  Singleton,
  Singletons,
  Startable,
  WeakSingleton,
  WeakSingletons,
} from "./markers.js";
export type { TraceEvent, TraceListener } from "./testing/trace.js";
export type { All, Isolated, Lazy, Named, Relative } from "./wrappers.js";

// What generated code calls. Committed modules depend on these, so they stay as they are.
export { gather, share, track } from "./construction/async.js";
export { closeCircle, type Circle } from "./construction/circle.js";
export { isolated, lazy } from "./injection/deferred.js";
export { dispose, lastly } from "./lifecycle/dispose.js";
export { distinct } from "./injection/distinct.js";
export { box, weak, type Entry } from "./state/entries.js";
export { guard, type Resume } from "./construction/guard.js";
export type { Wiring } from "./testing/intercept.js";
export {
  findByClass,
  getByClass,
  initializeOnce,
  isInstance,
  notInjectable,
  type AnyClass,
  type InstanceOf,
} from "./injection/lookup.js";
export { applyOverride, type Replacements } from "./testing/override.js";
export { borrow } from "./state/ownership.js";
export { start } from "./lifecycle/start.js";
export { applyTrace } from "./testing/trace.js";
export { Tree } from "./construction/tree.js";
export { loosely, setIfDefined } from "./state/values.js";

// Generated code names these symbols, also in a project whose `lib` does not have them.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}
