import { underWay } from "../construction/async.js";
import { accessorOf, inside, type Container } from "../state/container.js";
import { instanceIn } from "../state/entries.js";
import { isBorrowed } from "../state/ownership.js";
import { callFirst } from "../state/values.js";

/** Corrects the order of construction, in which each key comes after those that it depends on. */
type Order = (keys: string[]) => string[];

const disposals = /* @__PURE__ */ new WeakMap<object, Promise<void>>();

/** Disposes what a container cached, dependents first. A second call waits for the first, and does not repeat its error. */
export function dispose(container: object, order?: Order): Promise<void> {
  const earlier = disposals.get(container);
  if (earlier) return earlier.catch(() => {});
  const disposal = run(inside(container), order);
  disposals.set(container, disposal);
  return disposal;
}

/** For services that can be built after their dependents, behind a provider or a `Lazy`. Dependencies are listed first. */
export function lastly(accessors: string[]): Order {
  const ranks = new Map(accessors.map((accessor, index) => [accessor, index]));
  const rankOf = (key: string): number =>
    ranks.get(accessorOf(key)) ?? ranks.size;
  return (keys) => keys.sort((a, b) => rankOf(a) - rankOf(b));
}

async function run(container: Container, order?: Order): Promise<void> {
  for (const work of underWay.get(container) ?? []) await work;

  // From here on nothing is built, but a disposer can still reach what is not disposed yet.
  const cache = container.$cache;
  const refuse = (_: unknown, accessor: string): never => {
    throw new Error(`di-gen: ${accessor}() was called after dispose().`);
  };
  container.$cache = new Proxy<Container["$cache"]>(cache, {
    get: (_, key: string) => cache[key] ?? refuse(_, key),
    set: refuse,
  });

  // An instance under several keys goes with the first, so that the dependents of each go before it.
  const keys = Object.keys(cache);
  const owned = new Map<unknown, string>();
  for (const key of order?.(keys) ?? keys) {
    const instance = instanceIn(cache[key]);
    if (!owned.has(instance) && !isBorrowed?.(key, instance))
      owned.set(instance, key);
  }

  // The pause lets `dispose` note this run before a disposer can call it again.
  const errors: unknown[] = [];
  for (const [instance, key] of await Promise.resolve([...owned].reverse())) {
    try {
      await callFirst(instance, [Symbol.asyncDispose, Symbol.dispose]);
    } catch (error) {
      errors.push(error);
    }
    delete cache[key];
  }
  for (const key of keys) delete cache[key];
  if (errors.length > 0)
    throw new AggregateError(errors, "di-gen: disposing failed");
}
