import { addCleanupError } from "../state/errors.js";
import { isThenable, promised } from "../state/values.js";
import { trackDisposal } from "../state/work.js";
import type { Isolated } from "../wrappers.js";
import { disposeOwned, type Owned } from "./release.js";

/** `container` waits for a disposal that the caller cannot wait for, and reports its failure under `name`. */
export function isolated<T>(
  resolve: () => T,
  owned?: Owned,
  container?: object,
  name?: string,
): Isolated<T>;
export function isolated(
  resolve: () => unknown,
  owned: Owned = false,
  container?: object,
  name = "",
): { use(action: (instance: unknown) => unknown): unknown } {
  const disposeNow = (instance: unknown): void => {
    const pending = disposeOwned(instance, owned, false);
    if (pending) trackDisposal(container, name, pending);
  };
  // If the action fails, its error matters more than a failure to clean up after it.
  const disposeAfter = (instance: unknown, work: Promise<unknown>): unknown =>
    work.then(
      async (value) => (await disposeOwned(instance, owned, true), value),
      async (error: unknown) => {
        try {
          await disposeOwned(instance, owned, true);
        } catch (failure) {
          addCleanupError(error, failure);
        }
        throw error;
      },
    );
  return {
    use(action) {
      const value = resolve();
      if (value instanceof Promise)
        return value.then((instance) =>
          disposeAfter(
            instance,
            promised(() => action(instance)),
          ),
        );
      let result: unknown;
      try {
        result = action(value);
      } catch (error) {
        try {
          disposeNow(value);
        } catch (failure) {
          addCleanupError(error, failure);
        }
        throw error;
      }
      if (isThenable(result))
        return disposeAfter(value, Promise.resolve(result));
      disposeNow(value);
      return result;
    },
  };
}
