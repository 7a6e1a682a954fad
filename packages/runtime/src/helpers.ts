// What generated code calls. Committed modules depend on these, so they stay as they are.
export { gather, share } from "./construction/async.js";
export { attempt } from "./construction/attempt.js";
export { closeCircle, type Circle } from "./construction/circle.js";
export { guard, type Resume } from "./construction/guard.js";
export { Tree } from "./construction/tree.js";

export { distinct } from "./injection/distinct.js";
export { isolated } from "./injection/isolated.js";
export { lazy } from "./injection/lazy.js";
export { byName, ifDefined } from "./injection/literals.js";
export {
  findByClass,
  getByClass,
  initializeOnce,
  isInstance,
  notInjectable,
  type AnyClass,
  type InstanceOf,
} from "./injection/lookup.js";
export { dispose, lastly, shutDown } from "./lifecycle/dispose.js";
export { draining } from "./lifecycle/drain.js";
export { start, startUp } from "./lifecycle/start.js";
export { BaseContainer } from "./state/base.js";
export { box, weak, type Entry } from "./state/entries.js";
export { assigned, given } from "./state/inputs.js";
export { borrow, unlessCleaned } from "./state/ownership.js";
export { inProcess, type ProcessWide } from "./state/process-wide.js";
export { loosely, setIfDefined } from "./state/values.js";
export type { Wiring } from "./state/wiring.js";
export { track } from "./state/work.js";

export { applyOverride, type Replacements } from "./testing/override.js";
export { applyTrace } from "./testing/trace.js";
