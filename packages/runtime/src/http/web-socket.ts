// A request that Hono upgrades to a WebSocket has no response that ends. It lasts as long as its connection.
import { isThenable } from "../state/values.js";
import type { Closing } from "./node-response.js";
import { release, type Closable, type Visit } from "./visit.js";

/** Holds the scope until the connection closes, which it also does when the upgrade is refused. */
export function holdWhileConnected(
  socket: Closing,
  visit: Visit<Closable>,
): void {
  if (socket.destroyed) return;
  visit.holds++;
  // The WebSocket tells its listeners some ticks after its socket has closed.
  socket.on("close", () => void setTimeout(() => release(visit)));
}

/** The listeners for `upgradeWebSocket`, which now hold the scope from `onOpen` to `onClose`, and while any of them runs. */
export function holdingEvents(events: object, visit: Visit<Closable>): object {
  let isOpen = false;
  const call = (name: string, args: unknown[]): unknown => {
    const listener: unknown = Reflect.get(events, name);
    if (typeof listener !== "function") return undefined;
    if (visit.holds === 0) return Reflect.apply(listener, events, args);
    visit.holds++;
    let result: unknown;
    try {
      result = Reflect.apply(listener, events, args);
    } finally {
      if (!isThenable(result)) release(visit);
    }
    return isThenable(result)
      ? Promise.resolve(result).finally(() => release(visit))
      : result;
  };
  return {
    ...events,
    onOpen(...args: unknown[]): unknown {
      isOpen = visit.holds > 0;
      if (isOpen) visit.holds++;
      return call("onOpen", args);
    },
    onMessage: (...args: unknown[]): unknown => call("onMessage", args),
    onError: (...args: unknown[]): unknown => call("onError", args),
    onClose(...args: unknown[]): unknown {
      try {
        return call("onClose", args);
      } finally {
        if (isOpen) release(visit);
        isOpen = false;
      }
    },
  };
}

export function areEvents(value: object): boolean {
  return ["onOpen", "onMessage", "onClose", "onError"].some(
    (name) => name in value,
  );
}
