import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { summaryOf, type Report } from "../report/reporter.js";
import { watch, type Watching } from "../watch/watch.js";
import { combined, createBuilder, messagesOf, type Message } from "./build.js";
import type { PluginOptions } from "./options.js";
import { checkerHooks, reportToRollup } from "./rollup-hooks.js";

export function viteHooks(options: PluginOptions): Partial<Plugin> {
  let build: ReturnType<typeof createBuilder> | undefined;
  let config: ResolvedConfig | undefined;
  let watching: Watching | undefined;
  return {
    configResolved(resolved) {
      config = resolved;
    },
    // A server that does not watch, as in `vitest run`, fails on an error like a build.
    async configureServer(server) {
      if (server.config.server.watch === null) return;
      watching = serve(options, server);
      await watching.settle();
    },
    async buildStart() {
      if (watching) return;
      build ??= createBuilder(options, config?.root ?? process.cwd());
      const result = await build();
      reportToRollup(
        this,
        config?.build.watch
          ? result
          : { ...result, files: [], missing: [], folders: [] },
      );
    },
    // The browser must not get a module that calls a new accessor before the accessor exists.
    async handleHotUpdate() {
      await watching?.settle();
    },
    ...checkerHooks,
    async closeBundle() {
      await watching?.stop();
    },
  };
}

/** Keeps the output current, and the overlay up for as long as there is an error. */
function serve(
  options: PluginOptions,
  { config: { root, logger }, ws }: ViteDevServer,
): Watching {
  let errors: Message[] = [];
  let logged = "";
  const showOverlay = (): void => {
    if (errors.length > 0)
      ws.send({
        type: "error",
        err: { ...combined(errors), stack: "", plugin: "di-gen" },
      });
  };
  ws.on("connection", showOverlay);

  const report = ({ diagnostics, outputs, milliseconds }: Report): void => {
    const hadErrors = errors.length > 0;
    errors = messagesOf(diagnostics, "error", root);
    const { message } = combined([
      ...errors,
      ...messagesOf(diagnostics, "warning", root),
    ]);
    if (message !== logged && message !== "")
      logger[errors.length > 0 ? "error" : "warn"](message);
    logged = message;
    for (const output of outputs)
      if (output.written || hadErrors)
        logger.info(summaryOf(output, milliseconds), { timestamp: true });
    // The hot update that follows an edit closes the overlay, so this must come after it.
    if (errors.length > 0) setTimeout(showOverlay, 100).unref();
    // The output may be as it was before the error, and then nothing else would close the overlay.
    else if (hadErrors) ws.send({ type: "full-reload" });
  };
  return watch(
    { ...options, cwd: root },
    { report, onError: (error) => logger.error(`di-gen: ${String(error)}`) },
  );
}
