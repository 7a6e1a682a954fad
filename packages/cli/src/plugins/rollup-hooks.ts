import { stopChecker } from "@di-gen/codegen";
import { combined, withoutPackageFolders, type BuildResult } from "./build.js";

/** The part of a plug-in's context that Rollup and Vite share. */
export interface RollupContext {
  addWatchFile(file: string): void;
  warn(warning: { message: string }): void;
  error(error: { message: string }): never;
}

export function reportToRollup(
  context: RollupContext,
  { errors, warnings, files, missing, folders }: BuildResult,
): void {
  for (const file of [...files, ...missing, ...withoutPackageFolders(folders)])
    context.addWatchFile(file);
  for (const warning of warnings) context.warn(combined([warning]));
  if (errors.length > 0) context.error(combined(errors));
}

/** The type checker is kept for rebuilds. `closeBundle` would not do: it follows each of them, and a caller may never ask for it. */
export const checkerHooks = {
  buildEnd(this: { meta: { watchMode: boolean } }): void {
    if (!this.meta.watchMode) stopChecker();
  },
  closeWatcher: stopChecker,
};
