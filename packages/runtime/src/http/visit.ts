// One request's use of its scope.
import { inside } from "../state/container.js";
import { promised } from "../state/values.js";
import { trackDisposal } from "../state/work.js";
import { closeIfIdle } from "./close-idle.js";
import { countRequest, requestName, type Counter } from "./open-requests.js";

export interface ScopesOptions {
  /** Gets the errors that no framework can: a scope's failed disposal, and the failure of a handler on a bare Node server. */
  onError?: ((error: unknown) => unknown) | undefined;
}

export interface Closable {
  dispose(): Promise<void>;
}

/** Disposes the scope when the last hold on it is released. Until that is done, the containers around it wait. */
export class Visit<Scope extends Closable> {
  /** Whoever makes a visit has the first. */
  private holds = 1;
  private readonly counters: (Counter | undefined)[] = [];

  constructor(
    readonly scope: Scope,
    private readonly options: ScopesOptions,
  ) {
    if (typeof scope?.dispose !== "function")
      throw new TypeError(
        "di-gen: the function that opens a request's scope must return that scope, and cannot be async.",
      );
    for (let each = inside(scope).$parent; each; each = each.$parent)
      this.counters.push(countRequest(each));
  }

  get isOver(): boolean {
    return this.holds === 0;
  }

  hold(): void {
    this.holds++;
  }

  /** Call it once for each hold. */
  readonly release = (): void => {
    if (--this.holds > 0) return;
    if (closeIfIdle(this.scope)) this.leave();
    else void this.dispose();
  };

  private async dispose(): Promise<void> {
    try {
      await this.scope.dispose();
    } catch (error) {
      report(error, this.scope, this.options.onError ?? rethrow);
    }
    this.leave();
  }

  private leave(): void {
    for (const counter of this.counters) counter?.leave();
  }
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
