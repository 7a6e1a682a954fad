import type { Lifecycle } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";
import { hasGivenUp, jobsOf, type Job } from "../state/work.js";

/** What the error of a container's `dispose` calls the requests. */
export const requestName = "a request";

interface Counter {
  enter: () => void;
  leave: () => void;
}

interface Requests {
  /** The batch that a new request joins. */
  openRequests: Counter | undefined;
}

/** Makes `dispose` wait for a request, until it leaves. What begins after the container has closed cannot put it off. */
export function countRequest(container: object): Counter | undefined {
  const state = stateOf<Requests & Lifecycle>(container);
  // To give up also ends the batch.
  if (state.closed || (!state.openRequests && hasGivenUp(container)))
    return undefined;
  const batch = (state.openRequests ??= newBatch(container, state));
  batch.enter();
  return batch;
}

/** Requests share one job, since one each would slow a server down. It takes no more of them once `dispose` waits for it. */
function newBatch(container: object, state: Partial<Requests>): Counter {
  const jobs = jobsOf(container);
  let count = 0;
  let end = (): void => {};
  const done = new Promise<void>((resolve) => (end = resolve));
  const isSealed = (): boolean => state.openRequests !== batch;
  const seal = (): void => {
    if (!isSealed()) state.openRequests = undefined;
  };
  const forget = (): void => void (seal(), jobs.delete(done), end());
  const batch: Counter = {
    enter: () => void count++,
    leave() {
      if (--count === 0 && isSealed()) forget();
    },
  };
  const job: Job = {
    name: requestName,
    giveUp: forget,
    forget,
    get done() {
      seal();
      if (count === 0) forget();
      return done;
    },
  };
  jobs.set(done, job);
  return batch;
}
