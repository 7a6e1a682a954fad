// One request's use of its scope.
import type { DisposeOptions } from "../lifecycle/dispose.js";
import { inside, type Container } from "../state/container.js";
import type { WaitOptions } from "../state/lifecycle.js";
import { promised } from "../state/values.js";
import { trackDisposal } from "../state/work.js";
import { closeIfIdle, finished } from "./close-idle.js";
import { countRequest, requestName } from "./open-requests.js";
import { closeQuickly } from "./quick-close.js";

export interface ScopesOptions {
  /** Gets the errors that no framework can: a scope's failed disposal, and the failure of a handler on a bare Node server. */
  onError?: ((error: unknown) => unknown) | undefined;
}

export interface Closable {
  dispose(options?: WaitOptions): Promise<void>;
}

/** Plain data, since each closure for a request, and each field that the build defines with a call, shows in a server's throughput. */
export interface Visit<Scope> {
  readonly scope: Scope;
  /** How many handlers and responses still use the scope. At 0 the visit is over. */
  holds: number;
  readonly options: ScopesOptions;
  /** Ends the wait of the containers around the scope. */
  readonly leave: () => void;
}

/** The caller has the first hold, and the release of the last disposes the scope. Until that is done, the containers around it wait. */
export function beginVisit<Scope extends Closable>(
  scope: Scope,
  options: ScopesOptions,
): Visit<Scope> {
  if (typeof scope?.dispose !== "function")
    throw new TypeError(
      "di-gen: the function that opens a request's scope must return that scope, and cannot be async.",
    );
  return { scope, holds: 1, options, leave: countAround(inside(scope)) };
}

/** Call it once for each hold. `isWatched`: other listeners of the same event may still use the scope. */
export function release(visit: Visit<Closable>, isWatched = false): void {
  if (--visit.holds > 0) return;
  if (!isWatched && closeIfIdle(visit.scope)) visit.leave();
  // As long as the pause of `shutDown`, in which what else reacts to the request's end can still use the scope.
  else
    void finished
      .then()
      .then()
      .then(() => dispose(visit));
}

/** Returns what ends the wait of all the containers around the scope. */
function countAround({ $parent: parent }: Container): () => void {
  if (!parent) return ignore;
  const leave = countRequest(parent)?.leave ?? ignore;
  return parent.$parent ? both(leave, countAround(parent)) : leave;
}

function both(first: () => void, second: () => void): () => void {
  return () => (first(), second());
}

const quickly: DisposeOptions = { $try: closeQuickly };

function dispose({ scope, options, leave }: Visit<Closable>): void {
  let disposal: Promise<unknown>;
  try {
    disposal = inside(scope).$parent ? scope.dispose(quickly) : scope.dispose();
  } catch (error) {
    disposal = promised(() => rethrow(error));
  }
  if (disposal === finished) return leave();
  Promise.resolve(disposal).then(leave, (error: unknown) => {
    report(error, scope, options.onError ?? rethrow);
    leave();
  });
}

/** If `onError` fails too, the `dispose` of the container around the scope reports that. */
export function report(
  error: unknown,
  scope: object | undefined,
  onError: (error: unknown) => unknown,
): void {
  const parent = scope && inside(scope).$parent;
  trackDisposal(
    parent,
    requestName,
    promised(() => onError(error)),
  );
}

function rethrow(error: unknown): never {
  throw error;
}

function ignore(): void {}
