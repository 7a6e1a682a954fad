import { inside } from "../state/container.js";
import { box, entry, weak, type Entry } from "../state/entries.js";

/** The work that each container waits for before it disposes anything. */
export const underWay = /* @__PURE__ */ new WeakMap<
  object,
  Set<Promise<unknown>>
>();

export function track<T>(container: object, work: Promise<T>): Promise<T> {
  const pending = underWay.get(container) ?? new Set();
  const forget = (): void => void pending.delete(settled);
  const settled = work.then(forget, forget);
  underWay.set(container, pending.add(settled));
  return work;
}

/** Caches a construction, so that overlapping calls share it. A failure is not kept. */
export function share<T>(
  container: object,
  accessor: string,
  construction: Promise<T>,
  isWeak?: boolean,
): Promise<T> {
  const cache = inside(container).$cache;
  const shared = sharedEntry(construction, isWeak);
  cache[accessor] = shared;
  // The key goes too: the order of the keys is the order of construction.
  construction.catch(
    () => cache[accessor] === shared && delete cache[accessor],
  );
  return track(container, construction);
}

function sharedEntry<T>(
  construction: Promise<T> | undefined,
  isWeak?: boolean,
): Entry<Promise<T> | undefined> {
  let built: Entry<T | undefined> | undefined;
  construction?.then(
    (instance) => {
      built = isWeak ? weak(instance) : box(instance);
      // The promise would keep it alive.
      if (isWeak) construction = undefined;
    },
    () => (construction = undefined),
  );
  const instance = (): T | undefined => built?.deref();
  return entry(() => {
    const value = instance();
    return (
      construction ?? (value === undefined ? undefined : Promise.resolve(value))
    );
  }, instance);
}

/** Resolves several things at once. One that throws leaves no other's rejection unhandled. */
export function gather<Items extends (() => unknown)[]>(
  ...items: Items
): Promise<Awaited<ReturnType<Items[number]>>[]>;
export function gather(...items: (() => unknown)[]): Promise<unknown[]> {
  return Promise.all(
    items.map((item) => new Promise((resolve) => resolve(item()))),
  );
}
