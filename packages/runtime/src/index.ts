export { Assisted, Inject } from "./decorators.js";
export type {
  Factories,
  Injectable,
  Singleton,
  Singletons,
  WeakSingleton,
  WeakSingletons,
} from "./markers.js";
export { weak, type Weak } from "./weak.js";
