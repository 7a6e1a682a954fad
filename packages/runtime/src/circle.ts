import { enteredTooEarly } from "./guard.js";

/** Cached services that refer to each other through properties, while they are being built. */
export interface Circle<Cache> {
  /** Reads as the real cache, but keeps new entries to itself until the whole circle is complete. */
  readonly cache: Cache;
  /** Sets properties, once the constructors under way have returned. */
  fill(action: () => void): void;
  /** Initialises, once all properties are set. */
  finish(action: () => void): void;
}

const open: { cache: object; id: number; name: string }[] = [];

/** Builds a circle, starting from the member called `name`. If that fails, the cache stays as it was. */
export function closeCircle<Cache extends object, T>(
  cache: Cache,
  id: number,
  name: string,
  build: (circle: Circle<Cache>) => T,
): T {
  const earlier = open.find((each) => each.cache === cache && each.id === id);
  if (earlier)
    throw enteredTooEarly(
      [name, earlier.name, name].filter(
        (each, index) => index !== 1 || each !== name,
      ),
    );

  const fills: (() => void)[] = [];
  const finishes: (() => void)[] = [];
  const draft = Object.create(cache) as Cache;
  open.push({ cache, id, name });
  try {
    const instance = build({
      cache: draft,
      fill: (action) => fills.push(action),
      finish: (action) => finishes.push(action),
    });
    // A fill builds more members, whose own fills join the list.
    for (const action of fills) action();
    for (const action of finishes) action();
    Object.assign(cache, draft);
    return instance;
  } finally {
    open.pop();
  }
}
