import { isObject } from "./values.js";

const cachedElsewhere = /* @__PURE__ */ new WeakSet<object>();

/** Notes that a `Factories` method has returned one of its cached parameters, which the caller must then not dispose. */
export function passOn(result: unknown, cachedParameters: unknown[]): void {
  if (isObject(result) && cachedParameters.includes(result))
    cachedElsewhere.add(result);
}

export function isCallersOwn(instance: unknown): boolean {
  return isObject(instance) && !cachedElsewhere.has(instance);
}
