// Keeps each cached instance with the overrides under which it was built, and offers it only while exactly those apply.
import { setAside } from "../construction/guard.js";
import { chainOf, homeOf, rootOf, type Container } from "../state/container.js";
import { cacheOf } from "../state/lifecycle.js";
import type { Method } from "../state/wiring.js";
import { possibleCallers, type Call } from "./calls.js";

export interface Override {
  id: number;
  container: Container;
  replacements: object;
  /** The accessors that it replaces. */
  names: string[];
  /** Those, and the accessors that depend on them. */
  affected: Set<string>;
  /** Each gives the function that releases a `Lazy` which may hold a fake, unless that `Lazy` is gone. */
  lazies: (() => (() => void) | undefined)[];
}

/** For each root container and accessor, the accessors that were seen to call it outside the wiring: from a constructor, or from a fake. */
const seenCallers = /* @__PURE__ */ new WeakMap<
  Container,
  Map<Method, Set<Method>>
>();

/** For each container, the stamps of the instances that were on offer after the last change. */
const recorded = /* @__PURE__ */ new WeakMap<Container, Map<string, string>>();

export function noteCall(call: Call): void {
  const { accessor, container } = call;
  const root = rootOf(container);
  const seen = seenCallers.get(root) ?? new Map<Method, Set<Method>>();
  for (const each of possibleCallers(call)) {
    const isKnown =
      each.accessor === accessor ||
      (!each.isReplaced && each.accessor.needs.includes(accessor.name));
    if (!isKnown)
      seenCallers.set(
        root,
        seen.set(
          accessor,
          (seen.get(accessor) ?? new Set<Method>()).add(each.accessor),
        ),
      );
  }
}

/** Sets aside what no longer fits the container's overrides, and brings back what fits again. */
export function rearrange(
  container: Container,
  methods: Map<string, Method>,
  before: Override[],
  after: Override[],
): void {
  const [old, fresh] = [
    stampsOf(container, methods, before),
    stampsOf(container, methods, after),
  ];
  const known = recorded.get(container);
  const cache = cacheOf(container);

  // All stay in the cache, so that all are disposed, and keep their order.
  const entries = Object.entries(cache);
  for (const [key] of entries) delete cache[key];

  const stamps = new Map<string, string>();
  for (const [key, instance] of entries) {
    const [name = "", stamp = known?.get(key) ?? old.get(key) ?? ""] =
      key.split("#");
    const fits = methods.has(name) && stamp === (fresh.get(name) ?? "");
    if (fits) stamps.set(name, stamp);
    else if (key === name)
      setAside(container, methods.get(name)?.service ?? "");
    // The key may have been retired by `dispose`, and then takes no assignment.
    Reflect.defineProperty(cache, fits ? name : `${name}#${stamp}`, {
      value: instance,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  recorded.set(container, stamps);
}

/** For each accessor, a text that says which replacements it depends on. */
function stampsOf(
  container: Container,
  methods: Map<string, Method>,
  overrides: Override[],
): Map<string, string> {
  const newest = new Map(
    overrides.flatMap((override) =>
      override.names.map((name) => [name, override] as const),
    ),
  );
  const callers = new Map<string, Set<Method>>();
  for (const method of methods.values()) {
    // A fake has none of the original's dependencies, and what a parent caches never sees a scope's fakes.
    const isOutOfReach =
      !method.words.includes("injectable") &&
      chainOf(container).indexOf(homeOf(container, method.name)) > 0;
    if (
      newest.has(method.name) ||
      (isOutOfReach && !method.words.includes("alias"))
    )
      continue;
    for (const need of method.needs)
      callers.set(need, (callers.get(need) ?? new Set<Method>()).add(method));
  }

  const stamps = new Map<string, string>();
  for (const [name, override] of [...newest].sort(([a], [b]) =>
    a < b ? -1 : 1,
  )) {
    const dependents = new Set(
      [methods.get(name)].filter((method) => method !== undefined),
    );
    for (const method of dependents) {
      override.affected.add(method.name);
      stamps.set(
        method.name,
        `${stamps.get(method.name) ?? ""} ${name}:${override.id}`,
      );
      for (const caller of [
        ...(callers.get(method.name) ?? []),
        ...(seenCallers.get(rootOf(container))?.get(method) ?? []),
      ])
        dependents.add(caller);
    }
  }
  return stamps;
}
