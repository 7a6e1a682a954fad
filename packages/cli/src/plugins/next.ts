import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { PluginOptions } from "./options.js";

export type { PluginOptions };

type Configure<Config, Context> = (
  phase: string,
  context: Context,
) => Config | Promise<Config>;

/**
 * Wraps Next's configuration, in any of its forms. It generates the `Dependencies` module before a build,
 * and on each save in development. `next start` loads nothing more.
 */
export function withDiGen<Config extends object = object, Context = unknown>(
  nextConfig: Configure<Config, Context> | Promise<Config> | Config,
  options: PluginOptions = {},
): (phase: string, context: Context) => Promise<Config> {
  const cwd = folderOfConfiguration();
  return async (phase, context) => {
    const config = await (typeof nextConfig === "function"
      ? nextConfig(phase, context)
      : nextConfig);
    if (phase === "phase-production-build")
      await (await import("./next/build.js")).generateOnce(options, cwd);
    return phase === "phase-development-server"
      ? (await import("./next/development.js")).develop(config, options, cwd)
      : config;
  };
}

/** Next does not say where the project is, and `next dev apps/web` does not go there. */
function folderOfConfiguration(): string {
  const [, file] =
    /(?:\(|at )((?:file:|\/|\w:\\)[^\n]*next\.config\.[\w.]+)/.exec(
      new Error().stack ?? "",
    ) ?? [];
  const folder =
    file && path.dirname(file.startsWith("file:") ? fileURLToPath(file) : file);
  return folder && existsSync(folder) ? folder : process.cwd();
}
