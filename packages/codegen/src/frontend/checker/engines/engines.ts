// The engines that this Node keeps between runs. One holds only texts with their versions, so none can be stale.
import { entryOf } from "../../../support/collections.js";
import { onStop } from "../lifetime.js";
import type { Engine } from "./engine.js";
import { MorphEngine } from "./morph-engine.js";
import { NativeEngine } from "./native-engine.js";

const mostProjects = 2;

/** By project, the one that was used last at the end. */
const kept = new Map<string, Map<string, Engine>>();

/** Whether an earlier run has left its native engine. */
export function isKept(root: string, tsconfig: string): boolean {
  return kept.get(root)?.has(`native ${tsconfig}`) ?? false;
}

export function engineOf(
  kind: "native" | "ts-morph",
  root: string,
  tsconfig: string,
): Engine {
  if (kept.size === 0) onStop(() => kept.clear());
  const engines = kept.get(root) ?? new Map<string, Engine>();
  kept.delete(root);
  kept.set(root, engines);
  for (const [other, theirs] of [...kept].slice(0, -mostProjects)) {
    kept.delete(other);
    for (const engine of theirs.values()) engine.close();
  }
  return entryOf(engines, `${kind} ${tsconfig}`, () =>
    kind === "native" ? new NativeEngine() : new MorphEngine(),
  );
}
