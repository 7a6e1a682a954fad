import type { WaitOptions } from "../state/lifecycle.js";
import type { Family } from "./generation.js";

interface Disposable {
  dispose(options?: WaitOptions): Promise<void>;
}

/** A disposer that hangs must not stop the development server. */
const patienceMs = 5000;

/** One after the other, and after those that are under way. It reports failures, and never rejects. */
export function disposeInTurn(
  family: Family,
  containers: Disposable[],
): Promise<void> {
  const earlier = family.disposal;
  const disposal = (async () => {
    if (earlier) await earlier;
    const signal = AbortSignal.timeout(patienceMs);
    for (const each of containers) await each.dispose({ signal }).catch(report);
  })().then(() => {
    if (family.disposal === disposal) family.disposal = undefined;
  });
  return (family.disposal = disposal);
}

export function report(error: unknown): void {
  console.error("di-gen: during a hot reload:", error);
}
