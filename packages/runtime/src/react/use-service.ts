import { useMemo } from "react";
import { homeOf, inside } from "../state/container.js";
import { cacheOf } from "../state/lifecycle.js";
import { callIfThere } from "../state/values.js";
import { whileCached, whileSameOverrides } from "./currency.js";
import { beginLoad, loadOf } from "./loads.js";
import { useSettled } from "./suspend.js";

/** What a component keeps between its renders: an `Injectable`, or a service that is cached under another accessor. */
interface Kept {
  service?: unknown;
  isCurrent?: () => boolean;
}

export function useServiceOf(container: object, accessor: string): unknown {
  const kept = useMemo<Kept>(() => ({}), [container, accessor]);
  if (kept.isCurrent?.()) return kept.service;
  const load = loadOf(container, accessor);
  if (load) return useSettled(load);
  if (!(accessor in container))
    throw new TypeError(`di-gen: the container has no ${accessor}().`);
  const service = callIfThere(container, accessor);
  if (service instanceof Promise)
    return useSettled(beginLoad(container, accessor, service));
  // A cached service is asked for at each render, since it may have been replaced.
  if (!isCached(container, accessor)) {
    kept.service = service;
    const isHeld = whileCached(container, service);
    const hasSameOverrides = whileSameOverrides(container, accessor);
    kept.isCurrent = () => hasSameOverrides() && isHeld();
  }
  return service;
}

function isCached(container: object, accessor: string): boolean {
  return Object.hasOwn(cacheOf(homeOf(inside(container), accessor)), accessor);
}
