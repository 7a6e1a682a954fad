// Rollup's TypeScript plug-ins keep a program between rebuilds, which must agree with the new output.
import { statSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import type { BuildResult } from "./build.js";

/** What is looked at in another plug-in. */
export interface Neighbour {
  name?: unknown;
  watchChange?: unknown;
  transform?: unknown;
}

/** The TypeScript plug-ins beside one watcher. */
export class TypeScriptPlugins {
  /** Of each source, as the last update found it. */
  private stamps = new Map<string, string>();

  /** To be called after generating, and before their own `buildStart`. */
  async update(
    plugins: readonly Neighbour[],
    context: object,
    { files, changed }: BuildResult,
    isRebuild: boolean,
  ): Promise<void> {
    const rpt2 = plugins.filter(({ name }) => name === "rpt2");
    const edited = rpt2.length > 0 ? this.editedAmong(files) : [];
    if (!isRebuild) return;
    for (const plugin of plugins)
      if (plugin.name === "typescript")
        await announce(plugin, context, changed);
    for (const plugin of rpt2)
      await expire(plugin, context, [...edited, ...changed]);
  }

  private editedAmong(files: string[]): string[] {
    const before = this.stamps;
    this.stamps = new Map(files.map((file) => [file, stampOf(file)]));
    return files.filter((file) => before.get(file) !== this.stamps.get(file));
  }
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ctimeMs} ${stats?.size}`;
}

/**
 * `@rollup/plugin-typescript` compiles on its own watcher's schedule, and waits for that only after `watchChange`.
 * Rollup would announce the output one build too late, or never if `watch.exclude` covers it.
 */
async function announce(
  { watchChange }: Neighbour,
  context: object,
  outputs: string[],
): Promise<void> {
  if (outputs.length === 0 || typeof watchChange !== "function") return;
  // Its watcher must hear of the write first, or a compilation that is already due would end the wait.
  await setTimeout(100);
  await setImmediate();
  for (const file of outputs)
    watchChange.call(context, file, { event: "update" });
}

/**
 * `rollup-plugin-typescript2` keeps parsed files by version, but counts versions from 1 again in each build.
 * So it checks the output against the old text of a file that the last build did not transform.
 * Each transform raises the version in the build that is over, and from 2 on the next build reads the file anew.
 */
async function expire(
  { transform, watchChange }: Neighbour,
  context: object,
  files: string[],
): Promise<void> {
  if (typeof transform !== "function" || typeof watchChange !== "function")
    return;
  for (const file of files.filter((each) => /\.([cm]?ts|tsx)$/.test(each))) {
    // Twice, since a file that the last build did not know starts at 0.
    for (let version = 1; version <= 2; version++)
      try {
        await transform.call(context, "export {};", file);
      } catch {
        // No build has reached it yet, or it refuses the file. The coming build reports what is real.
      }
    // Drops the declarations of the stand-in text.
    watchChange.call(context, file, { event: "update" });
  }
}
