// Which intercepted call another is made for.
import type { AsyncLocalStorage } from "node:async_hooks";
import { rootOf, type Container } from "../state/container.js";
import { stateOf } from "../state/shared.js";
import type { Method } from "../state/wiring.js";

export interface Call {
  container: Container;
  method: Method;
  /** The same as `method`, except for a builder. */
  accessor: Method;
  args: unknown[];
  /** The intercepted call inside which this one is made. */
  caller: Call | undefined;
  isReplaced?: boolean;
}

let current: Call | undefined;

/** It holds only a number, since timers and sockets keep it for as long as they live. `null` where the engine has none. */
let storage: AsyncLocalStorage<number> | null | undefined;
let count = 0;
let unsettled = 0;

export const currentCall = (): Call | undefined => current;

/** Runs an action as if it were made inside that call. */
export function within<T>(call: Call, action: () => T): T {
  const before = current;
  current = call;
  try {
    return action();
  } finally {
    current = before;
  }
}

/** `within`, for a call that goes on after an `await`. */
export function withinAsync(call: Call, action: () => unknown): unknown {
  const number = ++count;
  const waiting = waitingIn(call.container).set(number, call);
  const end = (): void => {
    waiting.delete(number);
    // An enabled storage slows every promise of the process.
    if (--unsettled === 0) storage?.disable();
  };
  unsettled++;
  let result: unknown;
  try {
    const run = (): unknown => within(call, action);
    storage ??= createStorage();
    result = storage ? storage.run(number, run) : run();
    return result instanceof Promise ? result.finally(end) : result;
  } finally {
    if (!(result instanceof Promise)) end();
  }
}

/** The calls of the same root container that this one may be made for. Where the engine cannot tell after an `await`, all that are waiting. */
export function possibleCallers({ caller, container }: Call): Call[] {
  const root = rootOf(container);
  for (let each = caller; each; each = each.caller)
    if (rootOf(each.container) === root) return [each];
  const waiting = waitingIn(container);
  if (!storage) return [...waiting.values()];
  const found = waiting.get(storage.getStore() ?? 0);
  return found ? [found] : [];
}

function waitingIn(container: Container): Map<number, Call> {
  const state = stateOf<{ waiting: Map<number, Call> }>(rootOf(container));
  return (state.waiting ??= new Map<number, Call>());
}

/** Without an import, which a bundler for browsers would refuse. */
function createStorage(): AsyncLocalStorage<number> | null {
  const host: { process?: Partial<NodeJS.Process> } = globalThis;
  const hooks = host.process?.getBuiltinModule?.("node:async_hooks");
  return hooks ? new hooks.AsyncLocalStorage() : null;
}
