import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/**
 * For a process of the command's own that makes one run. Node 20 optimises much of TypeScript's parser too late to gain
 * from it, on threads that can use as much processor time as the run. Where cores are few, only the hottest code gets that.
 */
export function tuneForShortRun(): void {
  // Other versions of V8 have other flags, and complain of one that they do not know.
  if (process.versions.v8.startsWith("11.3.") && availableParallelism() <= 2)
    setFlagsFromString("--interrupt-budget=400000");
}
