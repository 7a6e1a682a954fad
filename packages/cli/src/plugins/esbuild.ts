import type { Plugin } from "esbuild";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

export type { PluginOptions };

/** Generates the `Dependencies` module before each build. */
export default function diGen(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}
