import type { Attempt } from "../construction/attempt.js";
import { addCleanupError } from "../state/errors.js";
import { processState } from "../state/shared.js";
import { trackDisposal } from "../state/work.js";
import type { Lazy } from "../wrappers.js";
import { disposeOwned, type Owned } from "./release.js";

interface Held<T> {
  value: T;
  isPending?: boolean;
  /** Releases this value, and no later one. It lives only as long as the `Lazy` holds the value. */
  drop: () => void;
}

/** For each `Lazy` that is resolving right now, a function that releases that value. `override` uses them. */
export function resolving(): (() => void)[] {
  return (processState<{ resolving: (() => void)[] }>().resolving ??= []);
}

/**
 * `container` waits for a disposal that the caller does not wait for, and reports its failure under `name`.
 * If the construction `made` fails, the value is released.
 */
export function lazy<T>(
  resolve: () => T,
  owned: Owned = false,
  container?: object,
  name = "",
  made?: Attempt,
): Lazy<T> {
  let held: Held<T> | undefined;
  const dispose = (): undefined | Promise<void> => {
    const value = held?.value;
    held = undefined;
    if (!(value instanceof Promise)) return disposeOwned(value, owned, false);
    // Whoever read a failed value has had its error.
    return value.then(
      (instance) => disposeOwned(instance, owned, true),
      () => {},
    );
  };
  const release = (): undefined | Promise<void> => {
    const pending = dispose();
    if (!pending) return undefined;
    const watched = new Watched<void>((done) => done(pending));
    watched.catch(() => {});
    watched.isSeen = false;
    trackDisposal(container, name, pending, {
      isReported: () => watched.isSeen,
    });
    return watched;
  };
  made?.defer((cause) => {
    if (!held?.isPending) return dispose();
    // The failure must not wait for a value that may never come.
    const note = (failure: unknown): void =>
      addCleanupError(cause.error, failure);
    return trackDisposal(
      container,
      name,
      Promise.resolve(dispose()).catch(note),
    );
  });
  return {
    get value(): T {
      if (held) return held.value;
      let entry: Held<T> | undefined;
      const drop = (): void => void (held === entry && release());
      resolving().push(drop);
      try {
        held = entry = { value: resolve(), drop };
      } finally {
        resolving().pop();
      }
      const own = entry;
      if (own.value instanceof Promise) {
        own.isPending = true;
        own.value.then(
          () => (own.isPending = false),
          () => held === own && (held = undefined),
        );
      }
      return own.value;
    },
    release,
  };
}

/** A promise that knows whether anybody has asked for its outcome. */
const Watched = /* @__PURE__ */ (() =>
  class Watched<T> extends Promise<T> {
    isSeen = false;

    override then<Value = T, Recovery = never>(
      onValue?: ((value: T) => Value | PromiseLike<Value>) | null,
      onError?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
    ): Promise<Value | Recovery> {
      this.isSeen = true;
      return super.then(onValue, onError);
    }
  })();
