// An async accessor returns a new promise at each call, while Suspense needs the same one at each retry.
// A component that suspends at its first render keeps no state, so the promises are kept on the container.
import { chainOf, homeOf, inside } from "../state/container.js";
import { instanceIn } from "../state/entries.js";
import { cacheOf } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";
import { isObject } from "../state/values.js";

interface Load {
  promise: Promise<unknown>;
  isCurrent: () => boolean;
}

interface Loads {
  loads: Map<string, Load>;
}

/** React renders again, more than once, before it shows an error. Those renders must get the failure, and not a new attempt. */
const failureLifeMs = 1000;

export function loadOf(
  container: object,
  accessor: string,
): Promise<unknown> | undefined {
  const load = stateOf<Loads>(container).loads?.get(accessor);
  return load?.isCurrent() ? load.promise : undefined;
}

/** Keeps an accessor's promise, with the marks by which React's `use` reads a settled one without suspending. */
export function beginLoad(
  container: object,
  accessor: string,
  result: Promise<unknown>,
): Promise<unknown> {
  const load: Load = { promise: result.then(), isCurrent: () => true };
  const fulfil = (value: unknown): void => {
    void Object.assign(load.promise, { status: "fulfilled", value });
    load.isCurrent = whileCached(container, value);
  };
  load.promise.then(fulfil, (reason: unknown) => {
    void Object.assign(load.promise, { status: "rejected", reason });
    const until = Date.now() + failureLifeMs;
    load.isCurrent = () => Date.now() < until;
  });
  const ready = readyInstance(container, accessor);
  if (ready) fulfil(ready);
  (stateOf<Loads>(container).loads ??= new Map()).set(accessor, load);
  return load.promise;
}

/** Says whether the cache that holds the value now still does. It is always true of a value that none holds. */
export function whileCached(container: object, value: unknown): () => boolean {
  for (const cache of chainOf(inside(container)).map(cacheOf))
    for (const key of Object.keys(cache))
      if (instanceIn(cache[key]) === value)
        return () => instanceIn(cache[key]) === value;
  return () => true;
}

/** The service, if it is certainly built already. A render that cannot wait, such as `renderToString`, depends on this. */
function readyInstance(container: object, accessor: string): unknown {
  const home = homeOf(inside(container), accessor);
  const chain = chainOf(inside(container));
  // An override on a scope may stand between.
  const between = chain.slice(0, chain.indexOf(home));
  if (between.some((each) => Object.hasOwn(cacheOf(each), accessor)))
    return undefined;
  const instance = instanceIn(cacheOf(home)[accessor]);
  return isObject(instance) && !mayBeStandIn(instance) ? instance : undefined;
}

/** While a construction is under way, its entry gives a plain object that has only a disposer. */
function mayBeStandIn(instance: object): boolean {
  return (
    Object.getPrototypeOf(instance) === Object.prototype &&
    // That is its key on an engine without `Symbol.asyncDispose`.
    Object.keys(instance).every((key) => key === "undefined")
  );
}
