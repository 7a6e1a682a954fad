import { inside } from "./container.js";
import { stateOf } from "./shared.js";

/** The part of an `AbortSignal` that di-gen uses, so that neither the DOM's nor Node's declarations are needed. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options of a container's `start` and `dispose`. */
export interface WaitOptions {
  /** Ends the wait when it aborts. */
  signal?: Signal | undefined;
}

/** Runs one step of a disposal, and waits for it unless the signal has aborted. A failure is noted under the name. */
export type Step = (name: string, action: () => unknown) => Promise<void>;

/** How far a container has come. */
export interface Lifecycle {
  /** Of the latest call of `dispose`. */
  disposal: Promise<void>;
  /** Called whenever `dispose` is. */
  onDispose: () => void;
  /** Makes the disposal stop waiting. */
  abort: (reason: unknown) => void;
  /** Rejects when `abort` is called. */
  aborted: Promise<never>;
  /** The real cache, once the container has closed. */
  closed: Record<string, unknown>;
  /** Waits for the work that is under way, and notes what has just been disposed. Only a container that has had work has this. */
  settle: (step: Step, disposed?: unknown) => Promise<void>;
  /** What it has disposed, if it has had async constructions: one that ends late may give the same instance. */
  disposed: WeakSet<object>;
  /** On the root, since a scope may hand on what its parent has started: the number of each instance's start, from 1. */
  started: { count: number; numbers: WeakMap<object, number> };
}

export const lifecycleOf: (container: object) => Partial<Lifecycle> = stateOf;

/** The cache itself, and not the view of it that a closed container has. */
export function cacheOf(container: object): Record<string, unknown> {
  return lifecycleOf(container).closed ?? inside(container).$cache;
}
