import { setImmediate, setTimeout } from "node:timers/promises";
import { stopChecker } from "@di-gen/codegen";
import type { Plugin } from "rollup";
import { Builder, combined } from "./build.js";
import type { PluginOptions } from "./options.js";

/** The part of a plug-in's context that Rollup and Vite share. */
export interface RollupContext {
  addWatchFile(file: string): void;
  warn(warning: { message: string }): void;
  error(error: { message: string; watchFiles?: string[] }): never;
}

/** Otherwise `buildStart` runs beside the TypeScript plug-in's, which compiles the whole project there. */
export const beforeOthers = { order: "pre", sequential: true } as const;

export function rollupHooks(options: PluginOptions): Partial<Plugin> {
  let build: RollupBuild | undefined;
  return {
    buildStart: {
      ...beforeOthers,
      async handler({ plugins }) {
        build ??= new RollupBuild(options, process.cwd());
        await build.start(this, this.meta.watchMode, plugins);
      },
    },
    async buildEnd(error) {
      await build?.end(this, error);
    },
    // `closeBundle` would not do: it follows each rebuild, and a caller may never ask for it.
    closeWatcher: () => build?.close(),
  };
}

/** A build of Rollup or Vite, with its rebuilds. */
export class RollupBuild {
  private readonly builder: Builder;
  private isWatching = false;
  /** None is ever dropped: Rollup ignores a file that it has stopped watching, even when it comes back in a watched folder. */
  private readonly watchFiles = new Set<string>();

  constructor(options: PluginOptions, cwd: string) {
    this.builder = new Builder(options, cwd);
  }

  get holder(): Builder["holder"] {
    return this.builder.holder;
  }

  async start(
    context: RollupContext,
    isWatching: boolean,
    plugins: readonly object[] = [],
  ): Promise<void> {
    const isRebuild = this.isWatching;
    this.isWatching = isWatching;
    const { errors, warnings, files, missing, folders, changed } =
      await this.builder.start();
    if (isWatching)
      for (const file of [...files, ...missing, ...folders])
        this.watchFiles.add(file);
    for (const file of this.watchFiles) context.addWatchFile(file);
    for (const warning of warnings) context.warn(combined([warning]));
    if (errors.length > 0) {
      if (!isWatching) this.close();
      context.error(combined(errors));
    }
    if (isRebuild) await tellTypeScript(plugins, context, changed);
  }

  /** A watcher keeps the outputs and the type checker for its rebuilds. */
  async end(context: RollupContext, failure?: Error): Promise<void> {
    const errors = failure ? [] : await this.builder.verify();
    if (!this.isWatching) this.close();
    if (errors.length > 0)
      context.error({ ...combined(errors), watchFiles: [...this.watchFiles] });
  }

  close(): void {
    this.isWatching = false;
    this.builder.release();
    stopChecker();
  }
}

/**
 * `@rollup/plugin-typescript` compiles on its own watcher's schedule, and waits for that only after `watchChange`.
 * Rollup would announce the output one build too late, or never if `watch.exclude` covers it.
 */
async function tellTypeScript(
  plugins: readonly { name?: unknown; watchChange?: unknown }[],
  context: RollupContext,
  changed: string[],
): Promise<void> {
  for (const { name, watchChange } of changed.length > 0 ? plugins : []) {
    if (name !== "typescript" || typeof watchChange !== "function") continue;
    // Its watcher must hear of the write first, or a compilation that is already due would end the wait.
    await setTimeout(100);
    await setImmediate();
    for (const file of changed)
      watchChange.call(context, file, { event: "update" });
  }
}
