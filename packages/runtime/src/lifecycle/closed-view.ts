import { refuse } from "../state/container.js";
import { instanceIn } from "../state/entries.js";

/**
 * The `$cache` of a closed container. An accessor gets what is not disposed yet, and an error otherwise.
 * React, loggers and test diffs look into it too, so it lists no keys and refuses only the names of the container's members.
 */
export function closedView(
  container: object,
  cache: Record<string, unknown>,
): Record<string, unknown> {
  return new Proxy(
    {},
    {
      get: (_, key: string) =>
        key in container && instanceIn(cache[key]) === undefined
          ? refuse(key)
          : cache[key],
    },
  );
}
