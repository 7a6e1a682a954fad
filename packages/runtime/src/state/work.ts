// The work that a container waits for before it disposes what that work may be using.
import { chainOf, inside } from "./container.js";
import { lifecycleOf, type Step } from "./lifecycle.js";
import { stateOf } from "./shared.js";
import { isObject } from "./values.js";

export interface Job {
  /** The accessor of the service that it is about. */
  name: string;
  /** It rejects only with a failure that `dispose` must report. */
  done: Promise<unknown>;
  /** Ends the wait for a construction. A disposal has none. */
  giveUp?: () => void;
  /** For a clean-up: the failure that led to it. */
  cause?: { error: unknown };
  forget(): void;
}

interface Work {
  jobs: Map<Promise<unknown>, Job>;
  /** `start` was aborted, so nothing waits for constructions any more. */
  hasGivenUp: boolean;
  /** An aborted `dispose` has gone on without waiting for a construction. */
  hasLeftBehind: boolean;
  unreported: number;
}

/** A container that lives for months must not collect failures without end. */
const mostUnreported = 100;

/** Makes `dispose` wait for a construction or a start. What begins after the container has closed cannot put it off. */
export function track<T>(
  container: object,
  work: Promise<T>,
  name = "a service",
): Promise<T> {
  const jobs = jobsOf(container);
  if (jobs.has(work) || lifecycleOf(container).closed || hasGivenUp(container))
    return work;
  let end = (): void => {};
  const done = new Promise<void>((resolve) => (end = resolve));
  const forget = (): void => void (jobs.delete(work), end());
  jobs.set(work, { name, done, giveUp: forget, forget });
  work.then(forget, forget);
  return work;
}

/**
 * Makes `dispose` wait for a disposal that nobody else may wait for: the container's, or that of one around it if that comes first.
 * It reports a failure unless `isReported` says that somebody has had it.
 */
export function trackDisposal(
  container: object | undefined,
  name: string,
  disposal: Promise<unknown>,
  {
    cause,
    isReported,
  }: Pick<Job, "cause"> & { isReported?: () => boolean } = {},
): void {
  const chain = container ? chainOf(inside(container)) : [];
  const lists = chain.map(jobsOf);
  const root = stateOf<Work>(chain.at(-1) ?? {});
  let isKept = false;
  const forget = (): void => {
    for (const jobs of lists) jobs.delete(disposal);
    if (isKept) root.unreported = (root.unreported ?? 1) - 1;
    isKept = false;
  };
  const job: Job = {
    name,
    cause,
    forget,
    get done() {
      return disposal.catch((error: unknown) => {
        if (!isReported?.()) throw error;
      });
    },
  };
  for (const jobs of lists) jobs.set(disposal, job);
  disposal.then(forget, () => {
    const count = root.unreported ?? 0;
    if (isReported?.() || count >= mostUnreported) return forget();
    root.unreported = count + 1;
    isKept = true;
  });
}

export function jobsOf(container: object): Work["jobs"] {
  const state = stateOf<Work>(container);
  if (state.jobs) return state.jobs;
  const jobs = (state.jobs = new Map<Promise<unknown>, Job>());
  const lifecycle = lifecycleOf(container);
  lifecycle.settle = (step, disposed) => {
    if (isObject(disposed)) lifecycle.disposed?.add(disposed);
    return settle(container, step);
  };
  return jobs;
}

export function giveUpConstructions(container: object): void {
  stateOf<Work>(container).hasGivenUp = true;
  for (const job of jobsOf(container).values()) job.giveUp?.();
}

export function hasGivenUp(container: object): boolean {
  return stateOf<Work>(container).hasGivenUp === true;
}

/** Whether disposal no longer waits for its constructions, so that what they have been given may be closed. */
export function isAbandoned(container: object): boolean {
  return chainOf(inside(container)).some(
    (each) => hasGivenUp(each) || stateOf<Work>(each).hasLeftBehind,
  );
}

/** Waits for what is under way now, and then for the disposals that this has led to. Later work must not put it off for ever. */
async function settle(container: object, step: Step): Promise<void> {
  const jobs = jobsOf(container);
  for (const isFirstRound of [true, false])
    for (const [work, job] of [...jobs]) {
      if (!jobs.has(work) || (job.giveUp && !isFirstRound)) continue;
      await step(job.name, () => job.done);
      if (job.giveUp && jobs.has(work))
        stateOf<Work>(container).hasLeftBehind = true;
      job.forget();
    }
}
