// Most scopes have nothing to dispose, and need not even the pause with which a disposal begins.
import { closedView } from "../lifecycle/closed-view.js";
import { inside } from "../state/container.js";
import { cleanupOf } from "../state/disposers.js";
import { instanceIn } from "../state/entries.js";
import { lifecycleOf, type Lifecycle } from "../state/lifecycle.js";

/** The disposal of a scope that has been closed without a wait. */
export const finished: Promise<void> = /* @__PURE__ */ Promise.resolve();

/** The scopes of a class share one view of an empty cache. */
const emptyViews = /* @__PURE__ */ new WeakMap<
  object,
  Record<string, unknown>
>();

/** Leaves the scope as `dispose` would, if that would neither call nor wait for anything. Says whether it did. */
export function closeIfIdle(scope: object): boolean {
  const container = inside(scope);
  if (!container.$parent || Object.hasOwn(scope, "dispose")) return false;
  const state = lifecycleOf(scope);
  if (isBusy(state)) return false;
  const cache = container.$cache;
  for (const key in cache)
    if (mayHaveDisposer(instanceIn(cache[key]))) return false;
  markDisposed(scope, state);
  return true;
}

/** Much cheaper than `disposerOf`, since the engine can remember the answer for each of the two reads. */
export function mayHaveDisposer(value: unknown): boolean {
  if (cleanupOf(value)) return true;
  const methods = value as Record<symbol, unknown> | undefined;
  try {
    return Boolean(methods?.[Symbol.dispose] || methods?.[Symbol.asyncDispose]);
  } catch {
    return true;
  }
}

/** Whether it has had work to wait for, or somebody else has a part in its disposal. */
export function isBusy(state: Partial<Lifecycle>): boolean {
  return Boolean(state.settle ?? state.disposal ?? state.onDispose);
}

export function markDisposed(scope: object, state: Partial<Lifecycle>): void {
  state.disposal ??= finished;
  state.closed = {};
  const prototype = Object.getPrototypeOf(scope) as object;
  let view = emptyViews.get(prototype);
  if (!view) emptyViews.set(prototype, (view = closedView(prototype, {})));
  inside(scope).$cache = view;
}
