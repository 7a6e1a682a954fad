import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

export type { PluginOptions };

/** Generates the `Dependencies` module before each build. */
export default function diGen(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}
