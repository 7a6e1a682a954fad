import { share } from "../construction/async.js";
import { inside, rootOf } from "../state/container.js";
import { addCleanupError } from "../state/errors.js";
import { lifecycleOf, type WaitOptions } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";
import { callIfThere, isObject, promised } from "../state/values.js";
import { giveUpConstructions, jobsOf, track } from "../state/work.js";

interface Starter {
  name: string;
  build: () => unknown;
  /** It is not cached: the container asked for it, so it disposes it. */
  isInjectable: boolean;
}

export interface Starting {
  start: Start;
  /** What `start` rejects with because `dispose` was called, if nothing else went wrong. */
  interruption: Error;
}

/**
 * Builds the services with these accessors, all at once, then starts them in the order given.
 * A second call gives the result of the first. `injectables` are those of them that are not cached.
 */
export function startUp(
  container: object,
  options: WaitOptions | undefined,
  accessors: string[],
  injectables: string[] = [],
): Promise<void> {
  const starters = accessors.map((name) => ({
    name,
    build: () => callIfThere(container, name),
    isInjectable: injectables.includes(name),
  }));
  return startOnce(container, starters, options);
}

/** `startUp`, as modules of format 1 call it. */
export function start(
  container: object,
  services: (() => unknown)[],
  injectables: number[] = [],
): Promise<void> {
  const starters = services.map((build, index) => ({
    name: `Startable ${index + 1}`,
    build,
    isInjectable: injectables.includes(index),
  }));
  return startOnce(container, starters);
}

function startOnce(
  container: object,
  starters: Starter[],
  options?: WaitOptions,
): Promise<void> {
  const state = stateOf<Starting>(container);
  const started = (state.start ??= new Start(container, starters));
  const signal = options?.signal;
  const abort = (): void => started.abort(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  return started.result.finally(() =>
    signal?.removeEventListener("abort", abort),
  );
}

class Start {
  readonly result: Promise<void>;
  disposesOnFailure = true;
  /** So that a weak singleton stays alive once it runs. */
  private readonly kept: unknown[] = [];
  /** The first one. */
  private failure: { error: unknown } | undefined;
  /** Absent once the result is settled. */
  private reject: ((error: unknown) => void) | undefined;

  constructor(
    private readonly container: object,
    private readonly starters: Starter[],
  ) {
    this.result = new Promise((resolve, reject) => {
      this.reject = reject;
      this.run().then(
        () => {
          this.reject = undefined;
          resolve();
        },
        async (error: unknown) => {
          await this.fail(error);
          this.reject?.(error);
          this.reject = undefined;
        },
      );
    });
  }

  abort(reason: unknown): void {
    const { container, reject } = this;
    if (!reject) return;
    this.reject = undefined;
    const jobs = [...jobsOf(container).values()];
    const awaited = new Set(
      (jobs.length > 0 ? jobs : this.starters).map(({ name }) => name),
    );
    // A construction that has failed does not say so until it has cleaned up.
    const { error } = this.failure ??
      jobs.find(({ cause }) => cause)?.cause ?? {
        error: new Error(
          `di-gen: start() was aborted while waiting for ${[...awaited].join(", ")}.`,
          { cause: reason },
        ),
      };
    giveUpConstructions(container);
    void this.fail(error);
    reject(error);
  }

  /** The cause matters more than a failure to clean up after it. */
  private async fail(error: unknown): Promise<void> {
    if (this.failure) return;
    this.failure = { error };
    if (!this.disposesOnFailure) return;
    try {
      await inside(this.container).dispose();
    } catch (failure) {
      addCleanupError(error, failure);
    }
  }

  private async run(): Promise<void> {
    const { container, starters } = this;
    // This run must be noted before a service can call `start` again.
    await Promise.resolve();
    this.goOnWith(starters);
    const built = await Promise.all(starters.map((each) => this.build(each)));
    const started = (lifecycleOf(rootOf(inside(container))).started ??= {
      count: 0,
      numbers: new WeakMap(),
    });
    for (const [index, { name, instance }] of built.entries()) {
      this.kept.push(instance);
      if (!isObject(instance) || started.numbers.has(instance)) continue;
      this.goOnWith(starters.slice(index));
      started.numbers.set(instance, ++started.count);
      const starting = promised(() => callIfThere(instance, "start"));
      await track(container, starting, name);
    }
  }

  /** The instance comes in a box, since `await` would call one that has a `then` method. */
  private async build({
    name,
    build,
    isInjectable,
  }: Starter): Promise<{ name: string; instance: unknown }> {
    const { container } = this;
    const built = build();
    const key = `#${name}`;
    if (!(built instanceof Promise)) {
      if (isInjectable) inside(container).$cache[key] = built;
      return { name, instance: built };
    }
    const instance: unknown = await (isInjectable
      ? share(container, key, built)
      : built);
    return { name, instance };
  }

  private goOnWith(unstarted: Starter[]): void {
    const { container } = this;
    if (!this.failure && !lifecycleOf(container).disposal) return;
    const names = unstarted.map(({ name }) => name).join(", ");
    throw (stateOf<Starting>(container).interruption = new Error(
      `di-gen: start() cannot go on after dispose(). Not started: ${names}.`,
    ));
  }
}
