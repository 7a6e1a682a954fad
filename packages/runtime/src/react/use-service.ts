import { use, useMemo } from "react";
import { homeOf, inside } from "../state/container.js";
import { cacheOf } from "../state/lifecycle.js";
import { callIfThere } from "../state/values.js";
import { beginLoad, loadOf } from "./loads.js";

export function useServiceOf(container: object, accessor: string): unknown {
  const own = useMemo<{ service?: unknown }>(() => ({}), [container, accessor]);
  let load = loadOf(container, accessor);
  if (!load) {
    // The component keeps an `Injectable`. A cached service is asked for each time, since it may have been replaced.
    if ("service" in own && !isCached(container, accessor)) return own.service;
    if (!(accessor in container))
      throw new TypeError(`di-gen: the container has no ${accessor}().`);
    const result = callIfThere(container, accessor);
    if (!(result instanceof Promise)) return (own.service = result);
    load = beginLoad(container, accessor, result);
  }
  return use(load);
}

function isCached(container: object, accessor: string): boolean {
  return Object.hasOwn(cacheOf(homeOf(inside(container), accessor)), accessor);
}
