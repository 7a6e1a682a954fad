import path from "node:path";
import type { ViteDevServer } from "vite";
import { summaryOf, type Report } from "../report/reporter.js";
import { OutputHolder } from "../watch/output-holder.js";
import { watchWith, type Watching } from "../watch/watch.js";
import { combined, messagesOf, type Message } from "./build.js";
import type { PluginOptions } from "./options.js";

export interface Serving extends Watching {
  holder: OutputHolder;
}

/** Keeps the output current, and the overlay up for as long as there is an error. */
export function serve(
  options: PluginOptions,
  { config: { root, logger, server }, ws, watcher }: ViteDevServer,
): Serving {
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

  const holder = new OutputHolder({ ...options, cwd: root });
  let served = holder.texts;
  const isWatched = (file: string): boolean => {
    const names = watcher.getWatched()[path.resolve(file, "..")] ?? [];
    return names.includes(path.basename(file));
  };
  // Vite would go on serving an output that `server.watch.ignored` covers.
  const announceUnwatched = (): void => {
    for (const [file, text] of holder.texts)
      if (served.has(file) && served.get(file) !== text && !isWatched(file))
        watcher.emit("change", file);
    served = new Map([...served, ...holder.texts]);
  };

  const report = ({ diagnostics, outputs, milliseconds }: Report): void => {
    announceUnwatched();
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
  const watching = watchWith(
    holder,
    { report, onError: (error) => logger.error(`di-gen: ${String(error)}`) },
    server.watch ?? {},
  );
  return { ...watching, holder };
}
