import { track } from "../construction/async.js";
import { inside, rootOf, type Container } from "../state/container.js";
import { callFirst, isObject } from "../state/values.js";

/** The instances are kept too, so that a weak singleton stays alive once it runs. */
const starts = /* @__PURE__ */ new WeakMap<
  object,
  [Promise<void>, unknown[]]
>();

/** By root container, since a scope may hand on what its parent has started. */
const started = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

/**
 * Builds the services, all at once, then starts them in the order given. A second call gives the result of the first.
 * `injectables` are the indexes of those that are not cached: the container asked for them, so it disposes them.
 */
export function start(
  container: object,
  services: (() => unknown)[],
  injectables: number[] = [],
): Promise<void> {
  const known = starts.get(container);
  if (known) return known[0];

  const kept: unknown[] = [];
  const owner = inside(container);
  const result = track(owner, run(owner, services, injectables, kept)).catch(
    async (error: unknown) => {
      // The cause matters more than a failure to clean up after it.
      await owner.dispose().catch(() => {});
      throw error;
    },
  );
  starts.set(container, [result, kept]);
  return result;
}

async function run(
  container: Container,
  services: (() => unknown)[],
  injectables: number[],
  kept: unknown[],
): Promise<void> {
  const running = started.get(rootOf(container)) ?? new WeakSet();
  started.set(rootOf(container), running);
  // `start` must have noted this run before a service can call it again.
  await Promise.resolve();
  const build = async (
    service: () => unknown,
    index: number,
  ): Promise<unknown> => {
    const instance = await service();
    if (injectables.includes(index)) container.$cache[`#${index}`] = instance;
    return instance;
  };
  for (const instance of await Promise.all(
    services.map((service, index) => track(container, build(service, index))),
  )) {
    kept.push(instance);
    if (!isObject(instance) || running.has(instance)) continue;
    running.add(instance);
    await callFirst(instance, ["start"]);
  }
}
