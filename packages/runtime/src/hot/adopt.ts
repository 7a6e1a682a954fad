import { inside } from "../state/container.js";
import { copyOf, joinCopies } from "../state/copies.js";
import { lifecycleOf } from "../state/lifecycle.js";
import { peek, processState } from "../state/shared.js";
import { isObject } from "../state/values.js";
import { methodsOf } from "../state/wiring.js";
import {
  observe,
  openContainers,
  track,
  trackConstructions,
  trackedOf,
  versionNow,
} from "./containers.js";
import { disposeInTurn } from "./disposal.js";
import {
  alive,
  type ContainerClass,
  type Evaluation,
  type Family,
  type Generation,
} from "./generation.js";
import { evict, rebuild, withDependents } from "./replace.js";

export interface Outdated {
  /** The modules that had asked for a replaced service. */
  askers: string[];
  /** The accessors that are new. */
  added: string[];
}

export interface Update {
  /** Resolves once what the edit replaces has been disposed. */
  disposed: Promise<void>;
  /** Resolves once it has been built again. `whole`: no container could be kept. */
  done: Promise<"whole" | Outdated | undefined>;
}

function families(): Map<string, Family> {
  return (processState<{ families: Map<string, Family> }>().families ??=
    new Map<string, Family>());
}

/** Makes a new evaluation of a generated module take over the containers of the earlier ones. */
export function adopt(evaluation: Evaluation): Update {
  const before = families().get(evaluation.id);
  const wiring = evaluation.wiring();
  const isCopy =
    evaluation.stamp !== undefined && evaluation.stamp === before?.newest.stamp;
  const generation: Generation = {
    ...evaluation,
    number: (before?.newest.number ?? 0) + Number(!isCopy),
    methods: methodsOf(wiring),
    classes: wiring.containers,
  };
  if (before && isCopy) {
    enlist(before, generation);
    return { disposed: Promise.resolve(), done: Promise.resolve(undefined) };
  }
  if (before && canKeep(before, generation)) return update(before, generation);

  const disposed = before ? dissolve(before) : Promise.resolve();
  // Under `"global": "process"` the new module would find the old container there.
  if (before) before.slot.global = undefined;
  const family = found(generation);
  if (before) {
    void disposeInTurn(family, [{ dispose: () => disposed }]);
    for (const root of alive(before.generations))
      shareGlobal(family, root, before.newest.number);
  }
  return {
    disposed,
    done: disposed.then(() => (before ? "whole" : undefined)),
  };
}

/** Disposes all containers of a module, before its host loads everything again. */
export async function disposeAll(id: string): Promise<void> {
  const family = families().get(id);
  if (family) await dissolve(family);
}

function dissolve(family: Family): Promise<void> {
  return disposeInTurn(family, openContainers(family).reverse());
}

function found(generation: Generation): Family {
  const { id, root, number } = generation;
  const slot = Object.defineProperty<{ global?: unknown }>({}, "global", {
    ...Object.getOwnPropertyDescriptor(root, "global"),
  });
  const family: Family = {
    newest: generation,
    generations: new Set(),
    containers: new Set(),
    running: new Set(),
    slot: slot as Family["slot"],
    versions: new Map(),
    seenDependents: new Map(),
  };
  families().set(id, family);
  const global = globalOf(family);
  if (global) track(family, inside(global), number);
  enlist(family, generation);
  return family;
}

function globalOf({ slot }: Family): object | undefined {
  try {
    return isObject(slot.global) ? slot.global : undefined;
  } catch {
    // It needs inputs, and nobody has assigned it yet.
    return undefined;
  }
}

/** A container can take new methods, but no new fields; and an override holds on to the old methods. */
function canKeep(family: Family, next: Generation): boolean {
  const shapeOf = ({ classes, methods }: Generation): string =>
    JSON.stringify([
      classes.map(({ prototype }) => prototype.constructor.name),
      [...methods.values()]
        .flatMap(({ service, words }) =>
          words.includes("supplied") ? service : [],
        )
        .sort(),
    ]);
  const global = globalOf(family);
  return (
    shapeOf(family.newest) === shapeOf(next) &&
    !family.hasFailedStart &&
    !(global && lifecycleOf(global).disposal) &&
    !openContainers(family).some(
      (each) => peek<{ uses: Set<unknown> }>(each)?.uses?.size,
    )
  );
}

function update(family: Family, next: Generation): Update {
  const last = family.newest;
  const isSame = (old: unknown[], now: unknown[]): boolean =>
    old.length === now.length &&
    old.every((each, index) => Object.is(each, now[index]));
  const changed: string[] = [];
  const onDemand: Promise<string[]>[] = [];
  for (const [name, old] of family.versions) {
    const now = next.methods.has(name) ? versionNow(next, name) : [{}];
    if (old instanceof Promise || now instanceof Promise)
      onDemand.push(
        Promise.all([old, now]).then((both) => (isSame(...both) ? [] : [name])),
      );
    else if (!isSame(old, now)) changed.push(name);
  }
  const askers = evict(family, withDependents(changed, last, family));

  family.newest = next;
  enlist(family, next);
  for (const root of alive(family.generations)) lendMethods(next, root);

  const disposed = Promise.all(onDemand).then((names) => {
    if (names.flat().length > 0)
      askers.push(...evict(family, withDependents(names.flat(), last, family)));
    return family.disposal;
  });
  // The pause lets the modules in a circle of imports with this one finish loading.
  const done = disposed
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => rebuild(family))
    .then(() => ({
      askers: [...new Set(askers)],
      added: [...next.methods.keys()].filter((name) => !last.methods.has(name)),
    }));
  return { disposed, done };
}

function enlist(family: Family, generation: Generation): void {
  const { root, number } = generation;
  family.generations.add(new WeakRef(root));
  observe(family, generation);
  trackConstructions(family, generation);
  shareGlobal(family, root, number);
  joinCopies(root, { wiring: generation.wiring, slot: () => family.slot });
}

function shareGlobal(
  family: Family,
  root: ContainerClass,
  number: number,
): void {
  Object.defineProperty(root, "global", {
    configurable: true,
    get: () => family.slot.global,
    set(container: unknown) {
      const old = globalOf(family);
      const born = isObject(container) && trackedOf(container)?.born;
      const isOlder =
        old &&
        (trackedOf(old)?.born ?? number) < number &&
        !lifecycleOf(old).disposal;
      if (isOlder && born === number) void disposeInTurn(family, [inside(old)]);
      family.slot.global = container;
    },
  });
}

/** Whoever still refers to an older class, or to one of its containers, gets the new wiring. */
function lendMethods(from: Generation, root: ContainerClass): void {
  const copy = copyOf(root.prototype);
  if (!copy || root === from.root) return;
  const { containers } = copy.wiring();
  containers.forEach(({ prototype }, index) => {
    const own = Object.getOwnPropertyDescriptor(prototype, "constructor");
    for (const key of Reflect.ownKeys(prototype))
      Reflect.deleteProperty(prototype, key);
    Object.defineProperties(prototype, {
      ...Object.getOwnPropertyDescriptors(from.classes[index]?.prototype),
      constructor: { ...own },
    });
  });
  copy.wiring = () => ({ ...from.wiring(), containers });
}
