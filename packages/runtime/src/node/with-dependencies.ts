import { AsyncLocalStorage } from "node:async_hooks";
import { copyOf } from "../state/copies.js";

/** Each generated module has a storage of its own, which its copies share. */
const storages = new WeakMap<object, AsyncLocalStorage<{ global: unknown }>>();

/**
 * Makes `Dependencies.global` this container inside the action, across awaits.
 * Concurrent work is not affected, and assigning the global in there lasts for this action alone.
 */
export function withDependencies<T>(dependencies: object, action: () => T): T {
  let owner: object | null =
    copyOf(dependencies)?.slot() ?? dependencies.constructor;
  while (owner && !Object.hasOwn(owner, "global"))
    owner = Reflect.getPrototypeOf(owner);
  if (!owner)
    throw new TypeError(
      "di-gen: withDependencies needs a generated container or one of its scopes.",
    );
  return (storages.get(owner) ?? divertGlobal(owner)).run(
    { global: dependencies },
    action,
  );
}

function divertGlobal(owner: object): AsyncLocalStorage<{ global: unknown }> {
  const storage = new AsyncLocalStorage<{ global: unknown }>();
  // The property may be an accessor already, if both the ES and the CommonJS build are loaded.
  const outside = Object.defineProperty<{ global?: unknown }>({}, "global", {
    ...Object.getOwnPropertyDescriptor(owner, "global"),
  });
  Object.defineProperty(owner, "global", {
    configurable: true,
    get: () => (storage.getStore() ?? outside).global,
    set: (value: unknown) => ((storage.getStore() ?? outside).global = value),
  });
  storages.set(owner, storage);
  return storage;
}
