import { homeOf, inside } from "../state/container.js";
import { read } from "../state/entries.js";
import { guard } from "./guard.js";

/** Cached services that refer to each other through properties, while they are being built. */
export interface Circle<Cache> {
  /** Reads as the real cache, but keeps new entries to itself until the whole circle is complete. */
  readonly cache: Cache;
  /** Sets properties, once the constructors under way have returned. */
  fill(action: () => void): void;
  /** Initialises, once all properties are set. */
  finish(action: () => void): void;
  /** What its members have made, in the order in which they were finished. */
  readonly attempts: Revocable[];
}

/** What a circle needs of a member's attempt. The code for it is only in the bundles that have attempts. */
export interface Revocable {
  /** Disposes what these have made, last first. */
  revokeAll(attempts: Revocable[], error: unknown): unknown;
  /** Lets go of what it has made, unless a holder has taken that over. */
  end(): void;
}

/**
 * Builds a circle. If that fails, the cache stays as it was, and the members are disposed.
 * `accessor` is that of a cached member, and `name` names the whole circle.
 */
export function closeCircle<T>(
  container: object,
  accessor: string,
  name: string,
  build: (circle: Circle<never>) => T,
): T {
  const home = homeOf(inside(container), accessor);
  // Once its cached members exist, only `Injectable`s are left to build, and those may recurse.
  return guard(
    read(home.$cache[accessor], false) ? undefined : home,
    name,
    () => {
      const fills: (() => void)[] = [];
      const finishes: (() => void)[] = [];
      const cache = Object.create(home.$cache) as never;
      const attempts: Revocable[] = [];
      try {
        const instance = build({
          cache,
          attempts,
          fill: (action) => fills.push(action),
          finish: (action) => finishes.push(action),
        });
        // A fill builds more members, whose own fills join the list.
        for (const action of fills) action();
        for (const action of finishes) action();
        Object.assign(home.$cache, cache);
        for (const each of attempts) each.end();
        return instance;
      } catch (error) {
        attempts[0]?.revokeAll(attempts, error);
        throw error;
      }
    },
  );
}
