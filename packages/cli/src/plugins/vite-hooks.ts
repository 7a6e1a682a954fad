import type { Plugin, ResolvedConfig } from "vite";
import type { Watching } from "../watch/watch.js";
import type { PluginOptions } from "./options.js";
import { beforeOthers, RollupBuild } from "./rollup-hooks.js";
import { serve } from "./vite-server.js";

/** Vite 5 has no environments. */
interface ViteContext {
  environment?: { getTopLevelConfig(): ResolvedConfig };
}

/** One plug-in may be given to several servers and builds, as in a restart, so its state is kept by their configuration. */
export function viteHooks(options: PluginOptions): Partial<Plugin> {
  const servers = new WeakMap<ResolvedConfig, Watching>();
  const builds = new WeakMap<ResolvedConfig, RollupBuild>();
  const watched = new Set<RollupBuild>();
  let latest: ResolvedConfig | undefined;
  const configOf = ({ environment }: ViteContext): ResolvedConfig | undefined =>
    environment?.getTopLevelConfig() ?? latest;
  return {
    configResolved(resolved) {
      latest = resolved;
    },
    // A server that does not watch, as in `vitest run`, fails on an error like a build.
    async configureServer(server) {
      const { config, watcher } = server;
      if (config.server.watch === null) return;
      const watching = serve(options, server);
      servers.set(config, watching);
      // A restart closes the old server after it has made the new one, and no hook says in every Vite which server closes.
      const close = watcher.close.bind(watcher);
      watcher.close = async () => {
        await Promise.all([watching.stop(), close()]);
      };
      await watching.settle();
    },
    buildStart: {
      ...beforeOthers,
      async handler({ plugins }) {
        const config = configOf(this);
        if (!config || servers.has(config)) return;
        const build =
          builds.get(config) ?? new RollupBuild(options, config.root);
        builds.set(config, build);
        const isWatching =
          config.command === "build" && Boolean(config.build.watch);
        if (isWatching) watched.add(build);
        await build.start(this, isWatching, plugins);
      },
    },
    // The browser must not get a module that calls a new accessor before the accessor exists.
    async handleHotUpdate({ server }) {
      await servers.get(server.config)?.settle();
    },
    async buildEnd(error) {
      const config = configOf(this);
      if (config) await builds.get(config)?.end(this, error);
    },
    closeWatcher() {
      for (const build of watched) build.close();
      watched.clear();
    },
  };
}
