// One request's use of its scope.
import { inside } from "../state/container.js";
import { promised } from "../state/values.js";
import { track, trackDisposal } from "../state/work.js";

export interface ScopesOptions {
  /** Gets the errors that no framework can: a scope's failed disposal, and the failure of a handler on a bare Node server. */
  onError?: ((error: unknown) => unknown) | undefined;
}

export interface Closable {
  dispose(): Promise<void>;
}

/** What the error of a container's `dispose` calls it. */
const name = "a request";

/** Disposes the scope when the last hold on it is released. Until that is done, the containers around it wait. */
export class Visit<Scope extends Closable> {
  /** Whoever makes a visit has the first. */
  private holds = 1;
  private finish: (() => void) | undefined;

  constructor(
    readonly scope: Scope,
    private readonly options: ScopesOptions,
  ) {
    if (typeof scope?.dispose !== "function")
      throw new TypeError(
        "di-gen: the function that opens a request's scope must return that scope, and cannot be async.",
      );
    const done = new Promise<void>((resolve) => (this.finish = resolve));
    for (let each = inside(scope).$parent; each; each = each.$parent)
      void track(each, done, name);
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
    this.scope.dispose().then(this.finish, (error: unknown) => {
      report(error, this.scope, this.options.onError ?? rethrow);
      this.finish?.();
    });
  };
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
    name,
    promised(() => onError(error)),
  );
}

function rethrow(error: unknown): never {
  throw error;
}
