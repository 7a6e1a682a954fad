import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { createInterface } from "node:readline";
import { summaryOf, type Report } from "../../report/reporter.js";
import { contentOf } from "../../watch/content.js";
import { OutputHolder } from "../../watch/output-holder.js";
import { watchWith } from "../../watch/watch.js";
import { combined, messagesOf } from "../build.js";
import { hotRuntime } from "../hot/runtime.js";
import type { PluginOptions } from "../options.js";
import { watchListOf } from "../watch-list.js";
import type { Answer, LoaderOptions, Question } from "./protocol.js";

/** Generates now and on each save, and answers the loader. It keeps no process alive, since Next does not say when it ends. */
export async function startAnswering(
  options: PluginOptions,
  cwd: string,
): Promise<LoaderOptions> {
  const holder = new OutputHolder({ ...options, cwd });
  let error = "";
  let logged = "";
  const report = ({ diagnostics, outputs, milliseconds }: Report): void => {
    const errors = messagesOf(diagnostics, "error", cwd);
    const { message } = combined([
      ...errors,
      ...messagesOf(diagnostics, "warning", cwd),
    ]);
    if (message !== logged && message !== "") console.error(message);
    for (const output of outputs)
      if (output.written || error) console.log(summaryOf(output, milliseconds));
    logged = message;
    error = combined(errors).message;
  };
  const onError = (failure: unknown): void =>
    console.error(`di-gen: ${String(failure)}`);
  const watching = watchWith(
    holder,
    { report, onError },
    { persistent: false },
  );
  await watching.settle();
  holder.saveCache();

  const token = randomUUID();
  const serve = async (socket: Socket): Promise<void> => {
    const [line] = (await once(createInterface(socket), "line")) as [string];
    const question = JSON.parse(line) as Question;
    if (question.token !== token) return void socket.destroy();
    await watching.settle();
    socket.end(JSON.stringify(answerFor(question.file, holder, error, cwd)));
  };
  const server = createServer((socket) => {
    socket.on("error", () => {});
    serve(socket).catch(() => socket.destroy());
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const address = server.address();
  const port = address instanceof Object ? address.port : 0;
  return { port, token, outputs: holder.files };
}

function answerFor(
  file: string,
  { last }: OutputHolder,
  error: string,
  cwd: string,
): Answer {
  const output = last?.files.find(({ path }) => path === file);
  if (!last || !output) {
    const { files = [], folders = [] } = last ? watchListOf(last.inputs) : {};
    return { error: error || undefined, files, folders };
  }
  const { text, loads } = output;
  if (!loads) return { code: text, files: [], folders: [] };

  // Next evaluates the module once for each kind of route, and again after any edit. The stamp tells which of those bring new services.
  const settings = ["", ".local", ".development", ".development.local"].map(
    (suffix) => `${cwd}/.env${suffix}`,
  );
  const files = [
    ...loads,
    ...settings.filter((each) => contentOf(each) !== undefined),
  ];
  const stamp = createHash("sha1")
    .update(JSON.stringify([text, files.map(contentOf)]))
    .digest("base64");
  const [id, version] = [file, stamp].map((each) => JSON.stringify(each));
  const code = `${text}
${hotRuntime()}
diGenHot.adopt({ id: ${id}, root: Dependencies, wiring, stamp: ${version}, versionOf: () => [${version}] });
`;
  return { code, files, folders: [] };
}
