// A process may load several copies of the runtime: both module formats, the `node` entry, or a library's own.
// So state that outlives a call is kept on the container or on `globalThis`, under a key that all copies know.
// Copies of different versions read it, so a field never changes its meaning.

const key = /* @__PURE__ */ Symbol.for("di-gen");

/** Each module declares the fields that it uses. */
export function stateOf<State>(holder: object): Partial<State> {
  return ((holder as Record<symbol, Partial<State> | undefined>)[key] ??= {});
}

export function processState<State>(): Partial<State> {
  return stateOf<State>(globalThis);
}

/** `stateOf`, for a holder that may be the user's: it adds nothing. */
export function peek<State>(holder: unknown): Partial<State> | undefined {
  return (holder as Record<symbol, Partial<State> | undefined> | undefined)?.[
    key
  ];
}

/** For a holder that would inherit another's. */
export function ownStateOf(holder: object, state: object): void {
  Object.defineProperty(holder, key, { value: state });
}
