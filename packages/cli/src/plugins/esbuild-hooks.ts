import { stopChecker } from "@di-gen/codegen";
import type { PartialMessage, PluginBuild } from "esbuild";
import type { Watching } from "../watch/watch.js";
import { Builder, type Message } from "./build.js";
import { tsupFollowerFor } from "./esbuild-tsup.js";
import { watchForEsbuild } from "./esbuild-watcher.js";
import type { PluginOptions } from "./options.js";

/** esbuild does not say whether it watches. A single build is disposed of well within this time. */
const singleBuildMilliseconds = 100;

export function setUpEsbuild(options: PluginOptions, host: PluginBuild): void {
  const cwd = host.initialOptions.absWorkingDir ?? process.cwd();
  const builder = new Builder(options, cwd);
  const tsup = tsupFollowerFor(options, cwd, host.initialOptions);
  let timer: NodeJS.Timeout | undefined;
  let watching: Pick<Watching, "stop"> | undefined;
  let hasFailed = false;
  host.onStart(async () => {
    tsup?.begin();
    const { errors, warnings, inputs } = await builder.start();
    tsup?.follow(inputs);
    hasFailed = errors.length > 0;
    return { errors: errors.map(convert), warnings: warnings.map(convert) };
  });
  host.onEnd(async () => {
    const errors = hasFailed ? [] : await builder.verify();
    if (!watching) builder.release();
    timer ??= setTimeout(() => {
      watching = watchForEsbuild(builder.holder);
    }, singleBuildMilliseconds).unref();
    return { errors: errors.map(convert) };
  });
  host.onDispose(() => {
    clearTimeout(timer);
    builder.release();
    stopChecker();
    void watching?.stop();
  });
}

function convert({ diagnostic, loc }: Message): PartialMessage {
  const { code, message, excerpt, notes, fix, file, endLine } = diagnostic;
  const { endColumn = 0 } = diagnostic;
  // esbuild counts in bytes of UTF-8.
  const bytes = (from: number, to: number): number =>
    excerpt === undefined
      ? to - from
      : Buffer.byteLength(excerpt.slice(from, to));
  return {
    text: `${code}: ${message}`,
    location: loc && {
      file,
      line: loc.line,
      column: bytes(0, loc.column),
      length: endLine === loc.line ? bytes(loc.column, endColumn - 1) : 0,
      lineText: excerpt,
    },
    notes: [
      ...notes.map((note) => ({ text: `${note.label}: ${note.message}` })),
      { text: `fix: ${fix}` },
    ],
  };
}
