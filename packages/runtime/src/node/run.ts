import { constants } from "node:os";
import type { Starting } from "../lifecycle/start.js";
import { lifecycleOf, type WaitOptions } from "../state/lifecycle.js";
import { stateOf } from "../state/shared.js";

export interface RunOptions {
  /** How long disposing may take. The default is 10,000, and `Infinity` sets no limit. */
  shutdownTimeoutMs?: number | undefined;
}

interface Runnable {
  start(options?: WaitOptions): Promise<void>;
  dispose(options?: WaitOptions): Promise<void>;
}

const signals = ["SIGINT", "SIGTERM"] as const;

/** Node's timers take anything longer for 1. */
const longestDelay = 2 ** 31 - 1;

/**
 * Starts the container, waits for SIGINT or SIGTERM, and disposes it. It rejects if either step fails, or if the timeout passes.
 * A second signal ends the process.
 */
export async function run(
  dependencies: Runnable,
  { shutdownTimeoutMs = 10_000 }: RunOptions = {},
): Promise<void> {
  if (typeof shutdownTimeoutMs !== "number" || !(shutdownTimeoutMs >= 0))
    throw new RangeError(
      `di-gen: shutdownTimeoutMs must be a number of 0 or more, and is ${String(shutdownTimeoutMs)}.`,
    );
  const state = lifecycleOf(dependencies);
  const deadline = new AbortController();
  const { signal } = deadline;
  const expire = (): void => {
    deadline.abort(
      new Error(
        `di-gen: shutting down took more than ${shutdownTimeoutMs} ms.`,
      ),
    );
    // A module of format 1 passes no signal on.
    state.abort?.(signal.reason);
  };

  // Listening for a signal does not keep the process alive, so a timer does.
  const alive = setInterval(() => {}, longestDelay);
  let timer: NodeJS.Timeout | undefined;
  let stop = (): void => {};
  const stopping = new Promise<void>((resolve) => {
    stop = () => {
      timer ??= setTimeout(expire, Math.min(shutdownTimeoutMs, longestDelay));
      resolve();
    };
  });
  let hasHadSignal = false;
  const onSignal = (name: NodeJS.Signals): void => {
    if (hasHadSignal) process.exit(128 + constants.signals[name]);
    hasHadSignal = true;
    stop();
  };
  for (const name of signals) process.on(name, onSignal);
  // A failed start disposes the container, and so may the application.
  state.onDispose = stop;
  if (state.disposal) stop();

  try {
    const starting = dependencies.start({ signal });
    await Promise.race([starting.then(() => stopping), stopping]).catch(stop);
    const [started, disposed] = await Promise.allSettled([
      starting,
      dependencies.dispose({ signal }),
    ]);
    if (
      started.status === "rejected" &&
      started.reason !== stateOf<Starting>(dependencies).interruption
    )
      throw started.reason;
    if (disposed.status === "rejected") throw disposed.reason;
  } finally {
    state.onDispose = undefined;
    clearInterval(alive);
    clearTimeout(timer);
    for (const name of signals) process.off(name, onSignal);
  }
}
