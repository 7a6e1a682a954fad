// One request's use of its scope.
import { inside, type Container } from "../state/container.js";
import { promised } from "../state/values.js";
import { trackDisposal } from "../state/work.js";
import { closeIfIdle } from "./close-idle.js";
import { countRequest, requestName } from "./open-requests.js";

export interface ScopesOptions {
  /** Gets the errors that no framework can: a scope's failed disposal, and the failure of a handler on a bare Node server. */
  onError?: ((error: unknown) => unknown) | undefined;
}

export interface Closable {
  dispose(): Promise<void>;
}

export interface Visit<Scope> {
  readonly scope: Scope;
  /** How many handlers and responses still use the scope. At 0 the visit is over. */
  holds: number;
  /** Call it once for each hold. */
  readonly release: () => void;
}

/**
 * The caller has the first hold, and the release of the last disposes the scope. Until that is done, the containers around it wait.
 * It is no class, because the build defines each field with a call that would be a third of a request's cost.
 */
export function beginVisit<Scope extends Closable>(
  scope: Scope,
  options: ScopesOptions,
): Visit<Scope> {
  if (typeof scope?.dispose !== "function")
    throw new TypeError(
      "di-gen: the function that opens a request's scope must return that scope, and cannot be async.",
    );
  const leave = countAround(inside(scope));
  const release = (): void => {
    if (--visit.holds > 0) return;
    if (closeIfIdle(scope)) leave();
    else void dispose(scope, options, leave);
  };
  const visit: Visit<Scope> = { scope, holds: 1, release };
  return visit;
}

/** Returns what ends the wait of all the containers around the scope. */
function countAround({ $parent: parent }: Container): () => void {
  if (!parent) return ignore;
  const leave = countRequest(parent)?.leave ?? ignore;
  if (!parent.$parent) return leave;
  const leaveOuter = countAround(parent);
  return () => (leave(), leaveOuter());
}

async function dispose(
  scope: Closable,
  { onError = rethrow }: ScopesOptions,
  leave: () => void,
): Promise<void> {
  try {
    await scope.dispose();
  } catch (error) {
    report(error, scope, onError);
  }
  leave();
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
