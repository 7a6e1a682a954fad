// Not a named import of `use`, which React 18 lacks.
import * as React from "react";

/** The marks by which React's `use` reads a settled promise without suspending. */
export interface Marked extends Promise<unknown> {
  status?: string;
  value?: unknown;
  reason?: unknown;
}

/** The promise's value. Until it has one, the component suspends. */
export function useSettled(promise: Promise<unknown>): unknown {
  const { use }: Partial<typeof React> = React;
  if (use) return use(promise);
  const { status, value, reason }: Marked = promise;
  if (status === "fulfilled") return value;
  throw status === "rejected" ? reason : promise;
}
