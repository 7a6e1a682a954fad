import { statSync } from "node:fs";
import path from "node:path";
import { stopChecker } from "@di-gen/codegen";
import type { Compiler } from "webpack";
import { Builder, type BuildResult, type Message } from "./build.js";
import type { PluginOptions } from "./options.js";
import { tellForkTsChecker } from "./webpack-checker.js";

const name = "di-gen";

/** unplugin's `buildStart` would run while webpack is already reading modules. */
export function setUpWebpack(options: PluginOptions, compiler: Compiler): void {
  const { hooks } = compiler;
  const builder = new Builder(options, compiler.context);
  let result: BuildResult | undefined;
  const convert = ({ text, diagnostic: { file } }: Message): Error =>
    Object.assign(new compiler.webpack.WebpackError(text), {
      file,
      hideStack: true,
    });
  const changed = (): string[] =>
    (result?.changed ?? []).map((file) => path.resolve(file));
  const generate = async (): Promise<void> => {
    result = await builder.start();
    for (const file of changed()) markChanged(compiler, file);
  };
  const close = (): void => {
    builder.release();
    stopChecker();
  };
  // A single build may never be closed.
  const end = (): void => {
    if (!compiler.watchMode) builder.release();
  };
  // Other plug-ins and loaders read sources in these hooks too.
  const first = { name, stage: -100 };
  hooks.run.tapPromise(first, () => generate().finally(stopChecker));
  hooks.watchRun.tapPromise(first, generate);
  hooks.done.tap(first, end);
  hooks.failed.tap(name, end);
  hooks.watchClose.tap(name, close);
  hooks.shutdown.tap(name, close);
  tellForkTsChecker(compiler, changed);
  hooks.thisCompilation.tap(name, (compilation) => {
    if (!result) return;
    compilation.errors.push(...result.errors.map(convert));
    compilation.warnings.push(...result.warnings.map(convert));
    compilation.fileDependencies.addAll(result.files);
    compilation.missingDependencies.addAll(result.missing);
    compilation.contextDependencies.addAll(result.folders);
    if (result.errors.length > 0) return;
    compilation.hooks.finishModules.tapPromise(name, async () => {
      compilation.errors.push(...(await builder.verify()).map(convert));
    });
  });
}

/** webpack has collected its changes before `watchRun`, and never hears of a file that `watchOptions.ignored` covers. */
function markChanged(compiler: Compiler, file: string): void {
  compiler.inputFileSystem?.purge?.(file);
  compiler.fileTimestamps?.set(file, {
    safeTime: Date.now(),
    timestamp: statSync(file, { throwIfNoEntry: false })?.mtime.getTime(),
  });
  if (compiler.modifiedFiles)
    compiler.modifiedFiles = new Set([...compiler.modifiedFiles, file]);
  if (compiler.removedFiles)
    compiler.removedFiles = new Set(
      [...compiler.removedFiles].filter((each) => each !== file),
    );
}
