import type { Plugin, ResolvedConfig } from "vite";
import {
  hotModule,
  hotModuleCode,
  rerunOnRequest,
  withHotReload,
} from "./hot/vite-reload.js";
import type { PluginOptions } from "./options.js";
import { beforeOthers, RollupBuild } from "./rollup-hooks.js";
import { serve, type Serving } from "./vite-server.js";

/** Vite 5 has no environments. */
interface ViteContext {
  environment?: { name: string; getTopLevelConfig(): ResolvedConfig };
}

/** One plug-in may be given to several servers and builds, as in a restart, so its state is kept by their configuration. */
export function viteHooks(options: PluginOptions): Partial<Plugin> {
  const servers = new WeakMap<
    ResolvedConfig,
    Serving & { onEdit: () => void }
  >();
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
      servers.set(config, { ...watching, onEdit: rerunOnRequest(server) });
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
      const serving = servers.get(server.config);
      await serving?.settle();
      serving?.onEdit();
    },
    resolveId: (id) => (id === hotModule ? `\0${id}` : undefined),
    // Another process may have given the file other wiring, as a development server does beside a test run.
    load(id) {
      if (id === `\0${hotModule}`) return hotModuleCode();
      const config = configOf(this);
      if (config?.command !== "serve") return undefined;
      return (
        servers.get(config)?.holder ?? builds.get(config)?.holder
      )?.texts.get(id);
    },
    async transform(code, file, options) {
      const ssr = options?.ssr ?? false;
      const config = configOf(this);
      if (!config || !servers.get(config)?.holder.files.includes(file))
        return undefined;
      // A test that resets its modules wants a new container.
      if (config.plugins.some(({ name }) => name.startsWith("vitest")))
        return undefined;
      const { environment }: ViteContext = this;
      const place = {
        file,
        root: config.root,
        environment: environment?.name ?? String(ssr),
        isServer: ssr,
      };
      return { code: await withHotReload(code, place, this), map: null };
    },
    async buildEnd(error) {
      const config = configOf(this);
      if (config?.command === "serve") builds.get(config)?.close();
      else if (config) await builds.get(config)?.end(this, error);
    },
    closeWatcher() {
      for (const build of watched) build.close();
      watched.clear();
    },
  };
}
