import { track } from "./async.js";
import { inside, type Container } from "./container.js";
import { callFirst } from "./values.js";

/** The instances are kept too, so that a weak singleton stays alive once it runs. */
const starts = /* @__PURE__ */ new WeakMap<
  object,
  [Promise<void>, Set<unknown>]
>();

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

  const started = new Set<unknown>();
  const owner = inside(container);
  const result = track(owner, run(owner, services, injectables, started)).catch(
    async (error: unknown) => {
      // The cause matters more than a failure to clean up after it.
      await owner.dispose().catch(() => {});
      throw error;
    },
  );
  starts.set(container, [result, started]);
  return result;
}

async function run(
  container: Container,
  services: (() => unknown)[],
  injectables: number[],
  started: Set<unknown>,
): Promise<void> {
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
    if (!started.has(instance))
      await callFirst(started.add(instance) && instance, ["start"]);
  }
}
