// A framework may load one generated module several times. Its copies then take each other's containers for their own.
import { peek, stateOf } from "./shared.js";
import { isObject } from "./values.js";
import type { Wiring } from "./wiring.js";

/** Where the copies of a module keep `Dependencies.global`. */
export interface Slot {
  global: unknown;
}

/** Kept on the class `Dependencies`, from which the classes of its scopes inherit it. */
interface Copy {
  wiring: () => Wiring;
  /** The same for all copies of one module. */
  slot: () => Slot;
}

export function joinCopies(root: object, copy: Copy): void {
  Object.assign(stateOf<{ copy: Copy }>(root), { copy });
  Object.defineProperty(root, Symbol.hasInstance, {
    configurable: true,
    value(this: { prototype: object }, value: unknown): boolean {
      const theirs = copyOf(value);
      const twin =
        theirs?.slot() === copy.slot() &&
        theirs.wiring().containers[copy.wiring().containers.indexOf(this)];
      return Object.prototype.isPrototypeOf.call(
        (twin || this).prototype,
        value as object,
      );
    },
  });
}

/** The copy that made a container, if its module may have several. */
export function copyOf(container: unknown): Copy | undefined {
  return isObject(container)
    ? peek<{ copy: Copy }>(container.constructor)?.copy
    : undefined;
}
