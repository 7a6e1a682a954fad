/** What the runtime knows of a generated container. Its members are not public there, so they are reached through `inside`. */
export interface Container {
  /** By accessor, in the order of construction. `name#n` is an instance that an override has set aside, and `#name` an `Injectable` that `start` built. */
  $cache: Record<string, unknown>;
  /** The container in which this scope was opened. */
  $parent?: Container;
  dispose(): Promise<void>;
}

export function inside(container: object): Container {
  return container as Container;
}

/** The container and those around it, innermost first. */
export function chainOf(container: Container): Container[] {
  return container.$parent
    ? [container, ...chainOf(container.$parent)]
    : [container];
}

export function rootOf(container: Container): Container {
  return container.$parent ? rootOf(container.$parent) : container;
}

/** The container that caches a service: the outermost that has its accessor. */
export function homeOf(container: Container, accessor: string): Container {
  const parent = container.$parent;
  return parent && accessor in parent ? homeOf(parent, accessor) : container;
}

export function accessorOf(cacheKey: string): string {
  return cacheKey.replace(/^#|#.*/g, "");
}

export function refuse(accessor: string): never {
  throw new Error(`di-gen: ${accessor}() was called after dispose().`);
}
