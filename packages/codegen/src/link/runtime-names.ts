// The runtime's exports that mean something to the compiler.

export type Lifetime = "injectable" | "singleton" | "weak";

export interface LifetimeMarker {
  lifetime: Lifetime;
  /** The class is a binding module, and the lifetime is that of its methods' results. */
  isModule: boolean;
}

export const lifetimeMarkers: ReadonlyMap<string, LifetimeMarker> = new Map([
  ["Injectable", { lifetime: "injectable", isModule: false }],
  ["Singleton", { lifetime: "singleton", isModule: false }],
  ["WeakSingleton", { lifetime: "weak", isModule: false }],
  ["Factories", { lifetime: "injectable", isModule: true }],
  ["Singletons", { lifetime: "singleton", isModule: true }],
  ["WeakSingletons", { lifetime: "weak", isModule: true }],
]);

/** Wrappers that are the same type as their first argument, and only tell di-gen something. */
export const annotations: ReadonlySet<string> = new Set(["Assisted", "Inject"]);

export function isRuntimeName(name: string): boolean {
  return lifetimeMarkers.has(name) || annotations.has(name);
}
