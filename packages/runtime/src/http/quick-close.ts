// The general disposal costs a third of what a bare server spends on a request, for waits that most scopes do not need.
import { closedView } from "../lifecycle/closed-view.js";
import { shutDown, type Plan } from "../lifecycle/dispose.js";
import { inside } from "../state/container.js";
import { disposerOf } from "../state/disposers.js";
import { instanceIn } from "../state/entries.js";
import { lifecycleOf, type Lifecycle, type Step } from "../state/lifecycle.js";
import { isBorrowed } from "../state/ownership.js";
import { isThenable, promised } from "../state/values.js";
import {
  finished,
  isBusy,
  markDisposed,
  mayHaveDisposer,
} from "./close-idle.js";

type Cache = Record<string, unknown>;

interface Owned {
  key: string;
  instance: unknown;
}

interface End {
  promise: Promise<void>;
  resolve: (rest?: Promise<void>) => void;
}

/** One scope's disposal. */
interface Closing {
  readonly scope: object;
  readonly state: Partial<Lifecycle>;
  readonly cache: Cache;
  /** What is still to be disposed, the next at the end. */
  readonly owned: Owned[];
  /** What is being disposed. */
  current: Owned | undefined;
  /** What its disposer returned, until that has settled. */
  pending: PromiseLike<unknown> | undefined;
  /** Exists once somebody has to wait. */
  end: End | undefined;
  /** `dispose` has been called again, perhaps with a signal. */
  isInterrupted: boolean;
}

/**
 * Does what `shutDown` does, at once, to a scope that has no work under way and nothing to drain. For any other it returns `undefined`.
 * If a disposer fails, starts work or is joined by another `dispose`, `shutDown` takes over.
 */
export function closeQuickly(
  scope: object,
  plan: Plan | undefined,
): Promise<void> | undefined {
  const state = lifecycleOf(scope);
  if (isBusy(state) || plan?.drain) return undefined;
  const cache = inside(scope).$cache;

  const closing: Closing = {
    scope,
    state,
    cache,
    owned: ownedIn(cache, plan),
    current: undefined,
    pending: undefined,
    end: undefined,
    isInterrupted: false,
  };
  state.disposal = finished;
  state.closed = cache;
  state.onDispose = () => interrupt(closing);
  inside(scope).$cache = closedView(scope, cache);
  proceed(closing);
  return closing.end?.promise ?? finished;
}

/** An instance under several keys goes with the first. */
function ownedIn(cache: Cache, plan: Plan | undefined): Owned[] {
  const keys = Object.keys(cache);
  const owned: Owned[] = [];
  for (const key of plan?.order?.(keys) ?? keys) {
    const instance = instanceIn(cache[key]);
    let isKnown = false;
    for (const each of owned) isKnown ||= each.instance === instance;
    if (!isKnown && !isBorrowed(key, instance)) owned.push({ key, instance });
  }
  return owned;
}

function proceed(closing: Closing): void {
  const { scope, state, cache, owned } = closing;
  for (let next = owned.pop(); next; next = owned.pop()) {
    closing.current = next;
    const disposer =
      next.instance !== scope &&
      mayHaveDisposer(next.instance) &&
      disposerOf(next.instance);
    if (disposer) {
      let result: unknown;
      try {
        result = disposer();
        if (isThenable(result)) return wait(closing, Promise.resolve(result));
      } catch (error) {
        return wait(
          closing,
          promised(() => {
            throw error;
          }),
        );
      }
      if (closing.isInterrupted || state.settle)
        return handOver(closing, finished);
    }
    cache[next.key] = undefined;
  }
  state.onDispose = undefined;
  markDisposed(scope, state);
  closing.end?.resolve();
}

function wait(closing: Closing, pending: Promise<unknown>): void {
  endOf(closing);
  closing.pending = pending;
  const leave = (): void => {
    if (closing.pending === pending) handOver(closing, pending);
  };
  pending.then(() => {
    if (closing.pending !== pending || closing.state.settle) return leave();
    closing.pending = undefined;
    if (closing.current) closing.cache[closing.current.key] = undefined;
    proceed(closing);
  }, leave);
  if (closing.isInterrupted) leave();
}

/** The caller is about to wait for `state.disposal`. */
function interrupt(closing: Closing): void {
  endOf(closing);
  closing.isInterrupted = true;
  if (closing.pending) handOver(closing, closing.pending);
}

function endOf(closing: Closing): End {
  if (closing.end) return closing.end;
  let resolve: End["resolve"] = () => {};
  const promise = new Promise<void>((each) => (resolve = each));
  closing.state.disposal = promise;
  return (closing.end = { promise, resolve });
}

/** `shutDown` collects the errors and heeds a signal. `result` is that of the disposer that has been called last. */
function handOver(closing: Closing, result: PromiseLike<unknown>): void {
  const { scope, state, cache, owned, current } = closing;
  const drain = async (_: object, step: Step): Promise<void> => {
    for (let next = current; next; next = owned.pop()) {
      const { key, instance } = next;
      const disposer =
        next === current
          ? () => result
          : instance !== scope && disposerOf(instance);
      if (disposer) {
        await step(key, disposer);
        await state.settle?.(step, instance);
      }
      delete cache[key];
    }
    for (const key in cache) delete cache[key];
  };
  const end = endOf(closing);
  // This goes on with the first call of `dispose`, so it must not wait for the latest.
  const latest = state.disposal;
  closing.pending = state.disposal = state.onDispose = undefined;
  end.resolve(shutDown(scope, undefined, { drain }));
  state.disposal = latest;
}
