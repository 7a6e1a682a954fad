// An async accessor returns a new promise at each call, while Suspense needs the same one at each retry.
// A component that suspends at its first render keeps no state, so the promises are kept on the container.
import { chainOf, homeOf, inside } from "../state/container.js";
import { instanceIn } from "../state/entries.js";
import { cacheOf } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";
import { isObject } from "../state/values.js";
import { beginAttempt, endAttempt, stands } from "./attempts.js";
import { whileCached, whileSameOverrides } from "./currency.js";
import type { Marked } from "./suspend.js";

interface Load {
  promise: Marked;
  isCurrent: () => boolean;
}

interface Loads {
  loads: Map<string, Load>;
}

export function loadOf(
  container: object,
  accessor: string,
): Marked | undefined {
  const load = stateOf<Loads>(container).loads?.get(accessor);
  return load?.isCurrent() ? load.promise : undefined;
}

/** Keeps an accessor's promise, and marks it when it settles. */
export function beginLoad(
  container: object,
  accessor: string,
  result: Promise<unknown>,
): Marked {
  const loads = (stateOf<Loads>(container).loads ??= new Map<string, Load>());
  const attempt = beginAttempt(
    loads.get(accessor)?.promise.status === "rejected",
  );
  const hasSameOverrides = whileSameOverrides(container, accessor);
  let isFresh = (): boolean => stands(attempt);
  const promise: Marked = result.then();
  const fulfil = (value: unknown): void => {
    void Object.assign(promise, { status: "fulfilled", value });
    isFresh = whileCached(container, value);
  };
  promise.then(
    (value) => {
      endAttempt(attempt, "fulfilled");
      fulfil(value);
    },
    (reason: unknown) => {
      endAttempt(attempt, "rejected");
      void Object.assign(promise, { status: "rejected", reason });
    },
  );
  const ready = readyInstance(container, accessor);
  if (ready) fulfil(ready);
  loads.set(accessor, {
    promise,
    isCurrent: () => hasSameOverrides() && isFresh(),
  });
  return promise;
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
