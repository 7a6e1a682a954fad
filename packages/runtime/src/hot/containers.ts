// Finds a module's containers, and notes who uses them.
import type { Starting } from "../lifecycle/start.js";
import { homeOf, type Container } from "../state/container.js";
import { cacheOf, lifecycleOf } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";
import type { Method } from "../state/wiring.js";
import { disposeInTurn } from "./disposal.js";
import {
  alive,
  type Caller,
  type Family,
  type Generation,
  type Tracked,
} from "./generation.js";

type Callable = (this: Container, ...args: unknown[]) => unknown;

/** The accessor whose code is on the call stack. */
let building: string | undefined;

export function trackedOf(container: object): Tracked | undefined {
  return stateOf<{ tracked: Tracked }>(container).tracked;
}

/** Those whose disposal has not begun. */
export function openContainers(family: Family): Container[] {
  for (const reference of family.containers)
    if (lifecycleOf(reference.deref() ?? {}).disposal)
      family.containers.delete(reference);
  for (const container of family.running)
    if (lifecycleOf(container).disposal) family.running.delete(container);
  return alive(family.containers);
}

export function track(
  family: Family,
  container: Container,
  born: number,
  creator?: Caller,
): void {
  stateOf<{ tracked: Tracked }>(container).tracked = {
    born,
    creator,
    askers: new Map(),
    unbuilt: new Set(),
  };
  // React's hook finds an async service here, without a call of its accessor.
  stateOf<{ loads: Map<string, unknown> }>(container).loads ??=
    new (class extends Map<string, unknown> {
      override get(accessor: string): unknown {
        noteAsker(family, container, accessor);
        return super.get(accessor);
      }
    })();
  // A server opens scopes for as long as it runs.
  if (family.containers.add(new WeakRef(container)).size % 1024 === 0)
    openContainers(family);
}

/** Puts a base class under `Dependencies` that sees every construction. */
export function trackConstructions(
  family: Family,
  generation: Generation,
): void {
  const { root, classes, number, callers } = generation;
  const base = Reflect.getPrototypeOf(root) as Callable;
  Reflect.setPrototypeOf(root, function (this: Container) {
    base.call(this);
    const isScope = classes
      .slice(1)
      .some(({ prototype }) =>
        Object.prototype.isPrototypeOf.call(prototype, this),
      );
    const creator = isScope ? undefined : creatorAmong(callers?.() ?? []);
    // The module that made those has been run again, and makes this one in their place.
    const superseded = (creator ? openContainers(family) : []).filter(
      (each) => {
        const { born = number, creator: theirs } = trackedOf(each) ?? {};
        return (
          theirs?.module === creator?.module &&
          (born < number || theirs?.version !== creator?.version)
        );
      },
    );
    if (superseded.length > 0) void disposeInTurn(family, superseded);
    track(family, this, number, creator);
  });
}

/** The nearest two modules as one, since the first may only hold a function that makes containers. */
function creatorAmong(callers: Caller[]): Caller | undefined {
  const [first] = callers;
  const second = callers.find(({ module }) => module !== first?.module);
  return (
    first && {
      module: JSON.stringify([first.module, second?.module]),
      version: JSON.stringify([first.version, second?.version]),
    }
  );
}

/** Wraps the accessors and `start`. */
export function observe(
  family: Family,
  { classes, methods }: Generation,
): void {
  for (const { prototype } of classes)
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const original = Reflect.get(prototype, name) as Callable;
      const method = methods.get(name);
      if (method)
        Reflect.set(
          prototype,
          name,
          observedAccessor(family, method, original),
        );
      else if (name === "start")
        Reflect.set(prototype, name, observedStart(family, original));
    }
}

function observedAccessor(
  family: Family,
  { name, words }: Method,
  original: Callable,
): Callable {
  const isShared =
    words.includes("async") &&
    !words.includes("injectable") &&
    !words.includes("alias");
  return function accessor(...args): unknown {
    const outer = building;
    if (outer === undefined) noteAsker(family, this, name);
    else if (outer !== name) addTo(family.seenDependents, name, outer);
    if (!family.versions.has(name))
      family.versions.set(name, versionNow(family.newest, name));
    // What it replaces may still hold a port or a lock.
    if (
      family.disposal &&
      isShared &&
      !Object.hasOwn(cacheOf(homeOf(this, name)), name)
    )
      return family.disposal.then(() => accessor.apply(this, args));
    building = name;
    try {
      return original.apply(this, args);
    } finally {
      building = outer;
    }
  };
}

function observedStart(family: Family, original: Callable): Callable {
  return function start(...args): unknown {
    const tracked = trackedOf(this);

    family.running.add(this);
    if (family.disposal)
      return family.disposal.then(() => start.apply(this, args));
    const state = stateOf<Starting>(this);
    if (tracked?.start && tracked.start.generation !== family.newest.number) {
      // `start` passes over what it has started before. If it fails now, it must not dispose what lives on.
      const result = tracked.start.result
        .catch(() => {})
        .then(() => {
          if (!lifecycleOf(this).disposal) state.start = undefined;
          const starting = original.apply(this, args);
          const { start: again } = stateOf<Starting>(this);
          if (again) again.disposesOnFailure = false;
          return starting;
        });
      tracked.start = { generation: family.newest.number, result };
    } else if (tracked && !tracked.start) {
      const result = Promise.resolve(original.apply(this, args));
      result.catch(
        () => (family.hasFailedStart ||= tracked.born === family.newest.number),
      );
      tracked.start = { generation: family.newest.number, result };
    }
    return (
      tracked?.start?.result ?? Promise.resolve(original.apply(this, args))
    ).then();
  };
}

function noteAsker(
  { newest }: Family,
  container: object,
  accessor: string,
): void {
  const askers = trackedOf(container)?.askers;
  if (!askers) return;
  // Any service on the way may keep what it gets. Of the other modules, the outer ones have only set things going.
  const modules = (newest.callers?.() ?? []).map(({ module }) => module);
  const isService = (module: string): boolean =>
    !!newest.servicesIn?.(module).length;
  const nearest = modules.find((each) => !isService(each));
  for (const module of modules)
    if (module === nearest || isService(module))
      addTo(askers, accessor, module);
}

/** A version that cannot be read, as in a circle of imports, equals no other. */
export function versionNow(
  { versionOf }: Generation,
  accessor: string,
): unknown[] | Promise<unknown[]> {
  try {
    const version = versionOf(accessor);
    return version instanceof Promise ? version.catch(() => [{}]) : version;
  } catch {
    return [{}];
  }
}

function addTo(map: Map<string, Set<string>>, key: string, item: string): void {
  map.set(key, (map.get(key) ?? new Set<string>()).add(item));
}
