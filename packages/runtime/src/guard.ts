// Only the services on a cycle through a provider, factory, `Lazy` or `Isolated` come through here.

interface Construction {
  owner: object | undefined;
  name: string;
}

/** The guarded constructions that are on the call stack, outermost first. */
const stack: Construction[] = [];

/** How deep an `Injectable` may build others of its kind before that counts as endless. */
const deepestRecursion = 256;

export function enteredTooEarly(names: string[]): Error {
  return new Error(
    `di-gen: ${names[0]} is needed while it is still being built (${names.join(" → ")}). ` +
      "Call the provider, factory, Lazy or Isolated after construction, not during it.",
  );
}

/** Builds a cached service, unless `owner` is building it already. */
export function guard<T>(owner: object, name: string, build: () => T): T {
  return enter(owner, name, build);
}

/** Builds an `Injectable`. Recursion is fine, as in a tree that builds its own children, if it ends. */
export function guardRecursion<T>(name: string, build: () => T): T {
  return enter(undefined, name, build);
}

function enter<T>(owner: object | undefined, name: string, build: () => T): T {
  if (owner || stack.length >= deepestRecursion) {
    const earlier = stack
      .map((each) => each.owner === owner && each.name === name)
      .lastIndexOf(true);
    if (earlier >= 0)
      throw enteredTooEarly([
        ...stack.slice(earlier).map((each) => each.name),
        name,
      ]);
  }
  stack.push({ owner, name });
  try {
    return build();
  } finally {
    stack.pop();
  }
}
