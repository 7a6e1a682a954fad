import { stopChecker } from "@di-gen/codegen";
import type { Plugin } from "rollup";
import { Builder, combined } from "./build.js";
import type { PluginOptions } from "./options.js";
import { TypeScriptPlugins } from "./rollup-typescript.js";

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
  private readonly typeScript = new TypeScriptPlugins();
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
    const result = await this.builder.start();
    const { errors, warnings, files, missing, folders } = result;
    if (isWatching)
      for (const file of [...files, ...missing, ...folders])
        this.watchFiles.add(file);
    for (const file of this.watchFiles) context.addWatchFile(file);
    for (const warning of warnings) context.warn(combined([warning]));
    if (errors.length > 0) {
      if (!isWatching) this.close();
      context.error(combined(errors));
    }
    if (isWatching)
      await this.typeScript.update(plugins, context, result, isRebuild);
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
