// What was started, or holds its container, may still be serving. It is disposed while the container still works.
import { accessorOf, inside, refuse, rootOf } from "../state/container.js";
import { disposerOf } from "../state/disposers.js";
import { instanceIn } from "../state/entries.js";
import { cacheOf, lifecycleOf, type Step } from "../state/lifecycle.js";
import { isBorrowed } from "../state/ownership.js";
import { stateOf } from "../state/shared.js";
import { isObject } from "../state/values.js";
import { drainOrder, type Needs } from "./drain-order.js";

type Cache = Record<string, unknown>;

interface Retired {
  /** The keys of the cache that a drain has disposed. */
  retired: Set<string>;
}

export function draining(
  table: Needs,
): (container: object, step: Step) => Promise<void> {
  return (container, step) => drain(container, table, step);
}

/** It ends under any traffic, because no key has a second turn. */
async function drain(
  container: object,
  table: Needs,
  step: Step,
): Promise<void> {
  const state = lifecycleOf(container);
  const cache = cacheOf(container);
  const passed = new Set<string>();
  const retired = (stateOf<Retired>(container).retired ??= new Set());
  /** What has had its turn with nothing to dispose. It stays in use until the next disposer has finished. */
  const idle = new Map<string, unknown>();
  let planned = new Map(Object.entries(cache));
  let queue = queueOf(container, table, planned);
  for (let key = queue.pop(); key !== undefined; key = queue.pop()) {
    const held = cache[key];
    const instance = instanceIn(held);
    if (passed.has(key) || instance === undefined) continue;
    passed.add(key);
    const disposer =
      instance !== container &&
      !isBorrowed(key, instance) &&
      disposerOf(instance);
    if (!disposer) idle.set(key, held);
    if (!disposer || hasLaterTurn(cache, instance, passed)) continue;

    if (isObject(instance)) state.disposed?.add(instance);
    await step(accessorOf(key), disposer);
    // An override may have moved the entry to another key meanwhile.
    for (const [other, each] of Object.entries(cache))
      if (
        each === held ||
        idle.get(other) === each ||
        instanceIn(each) === instance
      )
        retire(cache, other, retired);
    await state.settle?.(step);

    // The disposer and the traffic may have built more.
    const now = Object.entries(cache);
    if (now.some(([other, each]) => planned.get(other) !== each))
      queue = queueOf(container, table, (planned = new Map(now)));
  }
}

/** The next key is at the end. */
function queueOf(
  container: object,
  table: Needs,
  entries: Map<string, unknown>,
): string[] {
  const { started } = lifecycleOf(rootOf(inside(container)));
  const numberOf = (instance: unknown): number =>
    (isObject(instance) && started?.numbers.get(instance)) || 0;
  const cached = Array.from(entries, ([key, held]) => ({
    key,
    accessor: accessorOf(key),
    startNumber: numberOf(instanceIn(held)),
  }));
  return drainOrder(table, cached).reverse();
}

/** An instance under several keys goes with the last, so that the dependents of each go before it. */
function hasLaterTurn(
  cache: Cache,
  instance: unknown,
  passed: Set<string>,
): boolean {
  return Object.entries(cache).some(
    ([key, held]) =>
      instanceIn(held) === instance &&
      !passed.has(key) &&
      !isBorrowed(key, instance),
  );
}

/** Its accessor throws from now on, and does not build it again. The cache no longer has the key, so nothing that inspects it asks. */
function retire(cache: Cache, key: string, retired: Set<string>): void {
  if (retired.size === 0)
    Object.setPrototypeOf(
      cache,
      new Proxy<Cache>(
        {},
        {
          get: (plain, name: string) =>
            retired.has(name) ? refuse(name) : plain[name],
        },
      ),
    );
  retired.add(key);
  delete cache[key];
}
