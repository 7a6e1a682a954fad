import { accessorOf, inside } from "../state/container.js";
import { disposerOf } from "../state/disposers.js";
import { instanceIn } from "../state/entries.js";
import {
  lifecycleOf,
  type Signal,
  type Step,
  type WaitOptions,
} from "../state/lifecycle.js";
import { isBorrowed } from "../state/ownership.js";
import { closedView } from "./closed-view.js";

/** Corrects the order of construction, in which each key comes after those that it depends on. */
type Order = (keys: string[]) => string[];

/** What only some graphs need. */
export interface Plan {
  order?: Order | undefined;
  /** Disposes what may still be serving, before the container closes. */
  drain?: (container: object, step: Step) => Promise<void>;
}

export interface DisposeOptions extends WaitOptions {
  /** A cheaper way that another entry of the runtime offers. It returns `undefined` if it has done nothing. */
  $try?: (
    container: object,
    plan: Plan | undefined,
  ) => Promise<void> | undefined;
}

/**
 * Disposes what a container cached, dependents first.
 * A second call waits for the first, and repeats its error only if its own signal has aborted.
 */
export function shutDown(
  container: object,
  options?: DisposeOptions,
  plan?: Plan,
): Promise<void> {
  return (
    options?.$try?.(container, plan) ?? begin(container, options?.signal, plan)
  );
}

function begin(
  container: object,
  signal: Signal | undefined,
  plan: Plan | undefined,
): Promise<void> {
  const state = lifecycleOf(container);
  const abort = (): void => state.abort?.(signal?.reason);
  state.aborted ??= new Promise((_, reject) => (state.abort = reject));
  state.aborted.catch(() => {});
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  state.onDispose?.();
  return (state.disposal = close(container, signal, plan).finally(() =>
    signal?.removeEventListener("abort", abort),
  ));
}

/** `shutDown`, as modules of format 1 call it. */
export function dispose(container: object, order?: Order): Promise<void> {
  return shutDown(container, undefined, { order });
}

/** For services that can be built after their dependents, behind a provider or a `Lazy`. Dependencies are listed first. */
export function lastly(accessors: string[]): Order {
  const ranks = new Map(accessors.map((accessor, index) => [accessor, index]));
  const rankOf = (key: string): number =>
    ranks.get(accessorOf(key)) ?? ranks.size;
  return (keys) => keys.sort((a, b) => rankOf(a) - rankOf(b));
}

async function close(
  container: object,
  signal: Signal | undefined,
  plan: Plan | undefined,
): Promise<void> {
  const state = lifecycleOf(container);
  const errors: unknown[] = [];
  const names = new Set<string>();
  // After an abort, only what has finished at once wins the race.
  const step: Step = async (name, action) => {
    try {
      await Promise.race([action(), state.aborted]);
    } catch (error) {
      errors.push(error);
      names.add(name);
    }
  };
  // This pause also lets a constructor that has called `dispose` finish, and its holders too.
  await state.disposal?.catch((error: unknown) => {
    if (signal?.aborted) throw error;
  });
  await state.settle?.(step);
  await plan?.drain?.(container, step);

  // From here on nothing is built, but a disposer can still reach what is not disposed yet.
  const cache = (state.closed ??= inside(container).$cache);
  inside(container).$cache = closedView(container, cache);
  await state.settle?.(step);

  // An instance under several keys goes with the first, so that the dependents of each go before it.
  const keys = Object.keys(cache);
  const owned = new Map<unknown, string>();
  for (const key of plan?.order?.(keys) ?? keys) {
    const instance = instanceIn(cache[key]);
    if (!owned.has(instance) && !isBorrowed(key, instance))
      owned.set(instance, key);
  }
  for (const [instance, key] of [...owned].reverse()) {
    const disposer = instance !== container && disposerOf(instance);
    if (disposer) {
      await step(key, disposer);
      await state.settle?.(step, instance);
    }
    delete cache[key];
  }
  for (const key of Object.keys(cache)) delete cache[key];
  if (errors.length > 0)
    throw new AggregateError(
      errors,
      `di-gen: disposing failed or did not finish: ${[...names].join(", ")}`,
    );
}
