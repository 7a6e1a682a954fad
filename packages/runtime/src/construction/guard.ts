// Only the services on a cycle through a provider, factory, `Lazy` or `Isolated` come through here.

interface Construction {
  name: string;
  /** What it has asked for that may still be under way. */
  waitsFor: Construction[];
  /** The construction that started it. */
  caller?: Construction | undefined;
  depth: number;
  isOnStack?: boolean;
  isDone?: boolean;
}

/** Runs a deferred edge on behalf of its async holder, which may be waiting for the result. */
export type Resume = <T>(resolve: () => T) => T;

/** The construction whose code is on the call stack. */
let current: Construction | undefined;

const unfinished = /* @__PURE__ */ new WeakMap<
  object,
  Map<string, Construction>
>();

/** How deep an `Injectable` may build others of its kind before that counts as endless. */
const deepestRecursion = 256;

function enteredTooEarly(names: string[]): Error {
  return new Error(
    `di-gen: ${names[0]} is needed while it is still being built (${names.join(" → ")}). Use deferred dependencies after construction.`,
  );
}

/**
 * Builds a service, unless that would mean waiting for itself. `owner` is the container that caches it.
 * An `Injectable` has none: it may recurse, as a tree that builds its own children does, if that ends.
 */
export function guard<T>(
  owner: object | undefined,
  name: string,
  build: (resume: Resume) => T,
): T {
  const caller = current;
  const running =
    (owner && unfinished.get(owner)) ?? new Map<string, Construction>();
  const earlier = running.get(name);
  const depth = (caller?.depth ?? 0) + 1;
  const loop = earlier
    ? ((caller && wayTo(caller, earlier, new Set())) ??
      (earlier.isOnStack && [name]))
    : !owner && depth > deepestRecursion && wayDown(name, caller);
  if (loop) throw enteredTooEarly([...loop, name]);

  const construction: Construction = earlier ?? {
    name,
    waitsFor: [],
    caller,
    depth,
  };
  caller?.waitsFor.push(construction);
  if (owner) unfinished.set(owner, running.set(name, construction));
  const finish = (): void => {
    if (earlier) return;
    // An `Injectable` goes on working for the service that it was built for.
    Object.assign(construction, {
      isDone: true,
      waitsFor: [],
      caller: owner ? undefined : caller,
    });
    if (running.get(name) === construction) running.delete(name);
  };

  let result: T | undefined;
  current = construction;
  construction.isOnStack = true;
  try {
    return (result = build(resumerOf(construction)));
  } finally {
    construction.isOnStack = false;
    current = caller;
    if (result instanceof Promise) result.then(finish, finish);
    else finish();
  }
}

/** An override has set this construction aside, so the next one of that name is another. */
export function setAside(owner: object, name: string): void {
  unfinished.get(owner)?.delete(name);
}

function resumerOf(construction: Construction): Resume {
  return (resolve) => {
    const before = current;
    let holder: Construction | undefined = construction;
    while (holder?.isDone) holder = holder.caller;
    current = holder ?? before;
    try {
      return resolve();
    } finally {
      current = before;
    }
  };
}

/** The names on a chain of waiting, from `from` to `goal`. */
function wayTo(
  goal: Construction,
  from: Construction,
  seen: Set<Construction>,
): string[] | undefined {
  if (from === goal) return [from.name];
  for (const next of seen.has(from) ? [] : from.waitsFor) {
    const rest = wayTo(goal, next, seen.add(from));
    if (rest) return [from.name, ...rest];
  }
  return undefined;
}

/** The names from the nearest caller of that name down to `last`. */
function wayDown(
  name: string,
  last: Construction | undefined,
): string[] | undefined {
  const names: string[] = [];
  for (let step = last; step; step = step.caller)
    if (names.push(step.name) && step.name === name) return names.reverse();
  return undefined;
}
