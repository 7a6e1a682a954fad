// Watches for `next dev`, and puts the loader before the outputs.
import path from "node:path";
import type { Configuration, RuleSetRule } from "webpack";
import { assetPath } from "../../files/package-files.js";
import type { PluginOptions } from "../options.js";
import type { LoaderOptions } from "./protocol.js";
import { startAnswering } from "./watcher.js";

/** What is changed of Next's configuration. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: Configuration, context: unknown) => Configuration) | null;
}

/** Next reads its configuration several times. */
const watchers = new Map<string, Promise<LoaderOptions>>();

export async function develop<Config extends object>(
  config: Config,
  pluginOptions: PluginOptions,
  cwd: string,
): Promise<Config> {
  const started = watchers.get(cwd) ?? startAnswering(pluginOptions, cwd);
  watchers.set(cwd, started);
  const options = await started;
  const use = { loader: assetPath("next-loader.cjs"), options: { ...options } };
  const { turbopack, webpack }: NextConfig = config;
  const names = options.outputs.map((file) => path.basename(file));
  const rule: RuleSetRule = {
    enforce: "pre",
    include: options.outputs.map((file) => path.normalize(file)),
    use,
  };
  const changes: NextConfig = {
    turbopack: {
      ...turbopack,
      rules: {
        ...Object.fromEntries(names.map((name) => [name, { loaders: [use] }])),
        ...turbopack?.rules,
      },
    },
    webpack(given, context) {
      given.module?.rules?.push(rule);
      return webpack ? webpack(given, context) : given;
    },
  };
  return { ...config, ...changes };
}
