// An error keeps its identity on its way out, so what di-gen knows is written onto it. One that is frozen or no object stays as it is.
import { isObject } from "./values.js";

/** Adds the failure of a clean-up to the error that made it necessary. */
export function addCleanupError(error: unknown, failure: unknown): void {
  if (!isObject(error) || error === failure) return;
  const earlier: unknown = Reflect.get(error, "cleanupErrors");
  const all: unknown[] = Array.isArray(earlier) ? earlier : [];
  Reflect.set(error, "cleanupErrors", [...all, failure]);
}

const pathLine = /\n {4}di-gen was building .*|$/;

/** Ends the error's stack with the path to the service that failed, in place of an earlier one. */
export function addPath(error: object, service: string, path: string): void {
  const stack: unknown = Reflect.get(error, "stack");
  const way = path === service ? "" : ` (${path})`;
  if (typeof stack === "string")
    Reflect.set(
      error,
      "stack",
      stack.replace(
        pathLine,
        () => `\n    di-gen was building ${service}${way}`,
      ),
    );
}
