// What users write.
export { Assisted, Inject } from "./decorators.js";
export type { Handle } from "./intercept.js";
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
export type { TraceEvent, TraceListener } from "./trace.js";
export type { All, Isolated, Lazy, Named, Relative } from "./wrappers.js";

// What generated code calls. Committed modules depend on these, so they stay as they are.
export { gather, share, track } from "./async.js";
export { closeCircle, type Circle } from "./circle.js";
export { isolated, lazy } from "./deferred.js";
export { dispose, lastly } from "./dispose.js";
export { distinct } from "./distinct.js";
export { box, weak, type Entry } from "./entries.js";
export { guard, type Resume } from "./guard.js";
export type { Wiring } from "./intercept.js";
export {
  findByClass,
  getByClass,
  initializeOnce,
  isInstance,
  notInjectable,
  type AnyClass,
  type InstanceOf,
} from "./lookup.js";
export { applyOverride, type Replacements } from "./override.js";
export { borrow } from "./ownership.js";
export { start } from "./start.js";
export { applyTrace } from "./trace.js";
export { Tree } from "./tree.js";
export { loosely, setIfDefined } from "./values.js";

// Generated code names these symbols, also in a project whose `lib` does not have them.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}
