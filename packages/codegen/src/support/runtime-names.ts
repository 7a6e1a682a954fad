// The runtime's exports that mean something to the compiler.
import { nearest } from "./suggest.js";

export type Lifetime = "injectable" | "singleton" | "weak" | "scoped";

export interface LifetimeMarker {
  lifetime: Lifetime;
  /** The class is a binding module, and the lifetime is that of its methods' results. */
  isModule: boolean;
}

export const lifetimeMarkers: ReadonlyMap<string, LifetimeMarker> = new Map([
  ["Injectable", { lifetime: "injectable", isModule: false }],
  ["Singleton", { lifetime: "singleton", isModule: false }],
  ["WeakSingleton", { lifetime: "weak", isModule: false }],
  ["Scoped", { lifetime: "scoped", isModule: false }],
  ["ScopedBindings", { lifetime: "scoped", isModule: true }],
  ["Factories", { lifetime: "injectable", isModule: true }],
  ["Singletons", { lifetime: "singleton", isModule: true }],
  ["WeakSingletons", { lifetime: "weak", isModule: true }],
]);

/** Wrappers that are the same type as their first argument, and only tell di-gen something. */
export const annotations: ReadonlySet<string> = new Set([
  "Assisted",
  "Inject",
  "Members",
  "Named",
  "Relative",
]);

/** The types that go around a key in a parameter or a property. */
export const wrappers: ReadonlySet<string> = new Set([
  ...annotations,
  "All",
  "ByName",
  "ConsumerName",
  "Isolated",
  "Lazy",
]);

/** Markers that say how a service or module stands to the other providers of its types. */
export const roleMarkers: ReadonlySet<string> = new Set([
  "After",
  "Before",
  "Fallback",
  "Wraps",
]);

const others = new Set([
  ...roleMarkers,
  "Inputs",
  "Initializable",
  "Startable",
  "Scope",
  "Env",
  "OnDemand",
]);

export function resemblesRuntimeName(name: string): boolean {
  return (
    isRuntimeName(name) || nearest(name, lifetimeMarkers.keys()).length > 0
  );
}

export function isRuntimeName(name: string): boolean {
  return lifetimeMarkers.has(name) || wrappers.has(name) || others.has(name);
}
