// What users write.
export { Assisted, Inject } from "./decorators.js";
export type {
  Factories,
  Initializable,
  Injectable,
  Singleton,
  Singletons,
  WeakSingleton,
  WeakSingletons,
} from "./markers.js";
export type { All, Isolated, Lazy, Named, Relative } from "./wrappers.js";

// What generated code calls. Committed modules depend on these, so they stay as they are.
export { closeCircle, type Circle } from "./circle.js";
export { isolated, lazy } from "./deferred.js";
export { guard, guardRecursion } from "./guard.js";
export {
  findByClass,
  getByClass,
  initializeOnce,
  isInstance,
  notInjectable,
  type AnyClass,
  type InstanceOf,
} from "./lookup.js";
export { passOn } from "./ownership.js";
export { Tree } from "./tree.js";
export { weak, type Weak } from "./weak.js";
