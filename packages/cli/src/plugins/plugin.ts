// One plug-in for every host. It generates before each build, and transforms none of the user's code.
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { setUpEsbuild } from "./esbuild-hooks.js";
import type { PluginOptions } from "./options.js";
import { rollupHooks } from "./rollup-hooks.js";
import { viteHooks } from "./vite-hooks.js";
import { setUpWebpack } from "./webpack-hooks.js";

export const plugin: UnpluginInstance<PluginOptions | undefined, false> =
  createUnplugin((options = {}) => ({
    name: "di-gen",
    vite: viteHooks(options),
    rollup: rollupHooks(options),
    esbuild: { setup: (host) => setUpEsbuild(options, host) },
    webpack: (compiler) => setUpWebpack(options, compiler),
  }));
