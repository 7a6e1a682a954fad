// Gives Next the generated module as it is once every edit so far has been taken in.
import { connect } from "node:net";
import path from "node:path";
import { json } from "node:stream/consumers";
import type { LoaderContext } from "webpack";
import type { Answer, LoaderOptions, Question } from "./protocol.js";

export default async function load(
  this: LoaderContext<LoaderOptions>,
  source: string,
): Promise<string> {
  const { port, token, outputs } = this.getOptions();
  const file = outputs.find(
    (each) => path.relative(each, this.resourcePath) === "",
  );
  if (file === undefined) return source;
  const socket = connect(port, "127.0.0.1");
  socket.write(`${JSON.stringify({ token, file } satisfies Question)}\n`);
  const {
    code = source,
    error,
    files,
    folders,
  } = (await json(socket)) as Answer;
  for (const each of files) this.addDependency(path.normalize(each));
  for (const each of folders) this.addContextDependency(path.normalize(each));
  // Turbopack forgets the dependencies of a loader that throws.
  if (error !== undefined)
    this.emitError(Object.assign(new Error(error), { stack: error }));
  return code;
}
