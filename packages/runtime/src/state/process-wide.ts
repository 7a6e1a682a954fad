import { joinCopies, type Slot } from "./copies.js";
import { assigned } from "./inputs.js";
import { processState } from "./shared.js";
import type { Wiring } from "./wiring.js";

/** `Dependencies.global` under `"global": "process"`. */
export interface ProcessWide<Container> {
  global: Container;
}

/**
 * Modules share a container if they have the same `name` and the same wiring.
 * Without `create`, somebody must assign one.
 */
export function inProcess<Container>(
  root: { prototype: Container },
  name: string,
  wiring: () => Wiring,
  create?: () => Container,
): ProcessWide<Container>;
export function inProcess(
  root: object,
  name: string,
  wiring: () => Wiring,
  create?: () => unknown,
): Slot {
  let found: Slot | undefined;
  // Not at once: the classes of the scopes are not defined yet.
  const slot = (): Slot =>
    (found ??= slotFor(JSON.stringify([name, wiring().methods])));
  joinCopies(root, { wiring, slot });
  return {
    get global() {
      return assigned((slot().global ??= create?.()));
    },
    set global(container) {
      slot().global = container;
    },
  };
}

function slotFor(key: string): Slot {
  const slots = (processState<{ slots: Map<string, Slot> }>().slots ??= new Map<
    string,
    Slot
  >());
  const slot = slots.get(key) ?? { global: undefined };
  slots.set(key, slot);
  return slot;
}
