// What generated code calls. Committed modules depend on these, so they stay as they are.
export { gather, share, track } from "./construction/async.js";
export { closeCircle, type Circle } from "./construction/circle.js";
export { guard, type Resume } from "./construction/guard.js";
export { Tree } from "./construction/tree.js";
export { isolated, lazy } from "./injection/deferred.js";
export { distinct } from "./injection/distinct.js";
export {
  findByClass,
  getByClass,
  initializeOnce,
  isInstance,
  notInjectable,
  type AnyClass,
  type InstanceOf,
} from "./injection/lookup.js";
export { dispose, lastly } from "./lifecycle/dispose.js";
export { start } from "./lifecycle/start.js";
export { box, weak, type Entry } from "./state/entries.js";
export { borrow } from "./state/ownership.js";
export { loosely, setIfDefined } from "./state/values.js";
export type { Wiring } from "./testing/intercept.js";
export { applyOverride, type Replacements } from "./testing/override.js";
export { applyTrace } from "./testing/trace.js";
