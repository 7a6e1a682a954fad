// A scope's `dispose` costs a fifth of what a bare server spends on a request, and most scopes have nothing to dispose.
import { inside, refuse } from "../state/container.js";
import { disposerOf } from "../state/disposers.js";
import { instanceIn } from "../state/entries.js";
import { lifecycleOf } from "../state/lifecycle.js";

const disposed = /* @__PURE__ */ Promise.resolve();

const refusing = /* @__PURE__ */ new Proxy<Record<string, unknown>>(
  {},
  {
    get: (_, key: string) => refuse(key),
    set: (_, key: string) => refuse(key),
  },
);

/** Leaves the scope as `dispose` would, if that would neither call nor wait for anything. Says whether it did. */
export function closeIfIdle(scope: object): boolean {
  const container = inside(scope);
  if (!container.$parent || Object.hasOwn(scope, "dispose")) return false;
  const state = lifecycleOf(scope);
  if (state.settle || state.disposal || state.onDispose) return false;
  const cache = container.$cache;
  for (const key in cache) if (disposerOf(instanceIn(cache[key]))) return false;
  state.disposal = disposed;
  state.closed = {};
  container.$cache = refusing;
  return true;
}
