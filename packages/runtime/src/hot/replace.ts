// Takes the instances of changed services out of the containers, and builds them again.

import { accessorOf, chainOf, type Container } from "../state/container.js";
import { instanceIn } from "../state/entries.js";
import { lifecycleOf } from "../state/lifecycle.js";
import { ownStateOf, stateOf } from "../state/shared.js";
import { callIfThere, promised } from "../state/values.js";
import { openContainers, trackedOf } from "./containers.js";
import { disposeInTurn, report } from "./disposal.js";
import type { Family, Generation } from "./generation.js";

/** The accessors, and all that depend on them or have asked for them. */
export function withDependents(
  changed: string[],
  { methods, servicesIn }: Generation,
  family: Family,
): Set<string> {
  const dependents = new Map<string, string[]>();
  for (const { name, needs, words } of methods.values())
    for (const need of needs) {
      // A builder lists the accessor that it builds for.
      const [from, to] = words.includes("builder")
        ? [name, need]
        : [need, name];
      dependents.set(from, [...(dependents.get(from) ?? []), to]);
    }
  const containers = openContainers(family);
  const askersOf = (name: string): string[] =>
    containers
      .flatMap((each) => [...(trackedOf(each)?.askers.get(name) ?? [])])
      .flatMap((module) => servicesIn?.(module) ?? []);
  const stale = new Set(changed);
  for (const name of stale)
    for (const each of [
      ...(dependents.get(name) ?? []),
      ...(family.seenDependents.get(name) ?? []),
      ...askersOf(name),
    ])
      stale.add(each);
  return stale;
}

/** Disposes the instances of these accessors, and gives the modules that had asked for one and are no service's. */
export function evict(family: Family, stale: Set<string>): string[] {
  for (const name of stale) family.versions.delete(name);
  const askers: string[] = [];
  const innermostFirst = openContainers(family).sort(
    (a, b) => chainOf(b).length - chainOf(a).length,
  );
  const parts = innermostFirst.flatMap((container) => {
    const tracked = trackedOf(container);
    for (const name of stale) {
      askers.push(...(tracked?.askers.get(name) ?? []));
      tracked?.askers.delete(name);
      stateOf<{ loads: Map<string, unknown> }>(container).loads?.delete(name);
    }
    // `start` builds its `Injectable`s again whenever it runs.
    const keys = Object.keys(container.$cache).filter(
      (key) => stale.has(accessorOf(key)) || key.startsWith("#"),
    );
    for (const key of keys) if (!key.includes("#")) tracked?.unbuilt.add(key);
    return keys.length > 0 ? [splitOff(container, keys)] : [];
  });
  if (parts.length > 0) void disposeInTurn(family, parts);
  return askers.filter((module) => !family.newest.servicesIn?.(module).length);
}

/** A container that has only these entries, so that they are disposed in the order and by the rules of any other. */
function splitOff(container: Container, keys: string[]): Container {
  const { $cache } = container;
  const entries = keys.map((key) => [key, $cache[key]] as const);
  for (const key of keys) delete $cache[key];
  const kept = new Set(Object.values($cache).map(instanceIn));
  const part = Object.create(container, {
    $cache: {
      writable: true,
      value: Object.fromEntries(
        entries.filter(([, held]) => !kept.has(instanceIn(held))),
      ),
    },
  }) as Container;
  ownStateOf(part, { started: lifecycleOf(container).started });
  // The method is taken now, while it still has the order of the old wiring.
  const dispose = container.dispose.bind(part);
  return { $cache: part.$cache, dispose };
}

/** Builds what was evicted, and starts what is new in a container that was started. A failure waits for the next edit. */
export async function rebuild(family: Family): Promise<void> {
  while (family.disposal) await family.disposal;
  const { methods } = family.newest;
  for (const container of openContainers(family)) {
    const tracked = trackedOf(container);
    if (!tracked) continue;
    if (tracked.start && !lifecycleOf(container).disposal)
      await promised(() => callIfThere(container, "start")).catch(report);
    for (const name of tracked.unbuilt) {
      if (lifecycleOf(container).disposal) break;
      const [lifetime] = methods.get(name)?.words ?? [];
      const isKept = lifetime === "singleton" || lifetime === "scoped";
      await promised(() => isKept && callIfThere(container, name)).then(
        () => tracked.unbuilt.delete(name),
        report,
      );
    }
  }
}
