// Watches for `next dev`, and puts the loader before the outputs.
import { createRequire } from "node:module";
import path from "node:path";
import type { Configuration, RuleSetRule } from "webpack";
import { assetPath } from "../../files/package-files.js";
import { contentOf } from "../../watch/content.js";
import type { PluginOptions } from "../options.js";
import type { LoaderOptions } from "./protocol.js";
import { startAnswering } from "./watcher.js";

/** What is changed of Next's configuration. */
interface NextConfig {
  experimental?: { turbopackServerFastRefresh?: boolean };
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
  const { experimental, turbopack, webpack }: NextConfig = config;
  const names = options.outputs.map((file) => path.basename(file));
  const rule: RuleSetRule = {
    enforce: "pre",
    include: options.outputs.map((file) => path.normalize(file)),
    use,
  };
  const changes: NextConfig = {
    // With it, a route handler keeps old code if the project has a proxy or API routes too, and would bring that into the container.
    ...(hasServerFastRefresh(cwd) && {
      experimental: { turbopackServerFastRefresh: false, ...experimental },
    }),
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

/** Another version would warn of an unknown option. */
function hasServerFastRefresh(cwd: string): boolean {
  try {
    const schema = createRequire(path.join(cwd, "package.json")).resolve(
      "next/dist/server/config-schema",
    );
    return !!contentOf(schema)?.includes("turbopackServerFastRefresh");
  } catch {
    return false;
  }
}
