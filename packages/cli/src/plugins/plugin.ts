// One plug-in for every host. It generates before each build, and has no hook that loads or transforms the user's code.
import { stopChecker } from "@di-gen/codegen";
import type { PartialMessage, PluginBuild } from "esbuild";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Compiler } from "webpack";
import {
  createBuilder,
  withoutPackageFolders,
  withSubfolders,
  type BuildResult,
  type Message,
} from "./build.js";
import type { PluginOptions } from "./options.js";
import { checkerHooks, reportToRollup } from "./rollup-hooks.js";
import { viteHooks } from "./vite-hooks.js";

const name = "di-gen";

export const plugin: UnpluginInstance<PluginOptions | undefined, false> =
  createUnplugin((options = {}) => {
    let build: ReturnType<typeof createBuilder> | undefined;
    return {
      name,
      vite: viteHooks(options),
      rollup: {
        ...checkerHooks,
        async buildStart() {
          reportToRollup(
            this,
            await (build ??= createBuilder(options, process.cwd()))(),
          );
        },
      },
      esbuild: { setup: (host) => setUpEsbuild(options, host) },
      webpack: (compiler) => setUpWebpack(options, compiler),
    };
  });

function setUpEsbuild(options: PluginOptions, host: PluginBuild): void {
  const build = createBuilder(
    options,
    host.initialOptions.absWorkingDir ?? process.cwd(),
  );
  let result: BuildResult | undefined;
  const convert = ({
    diagnostic: {
      code,
      message,
      excerpt,
      notes,
      fix,
      file,
      endLine,
      endColumn = 0,
    },
    loc,
  }: Message): PartialMessage => ({
    text: `${code}: ${message}`,
    location: loc && {
      ...loc,
      file,
      lineText: excerpt,
      length: endLine === loc.line ? endColumn - 1 - loc.column : 0,
    },
    notes: [
      ...notes.map((note) => ({ text: `${note.label}: ${note.message}` })),
      { text: `fix: ${fix}` },
    ],
  });
  host.onStart(async () => {
    result = await build();
    return {
      errors: result.errors.map(convert),
      warnings: result.warnings.map(convert),
    };
  });
  // esbuild takes an edit made between generating and resolving as already seen. If it changes the output, this starts a rebuild.
  host.onEnd(async () => void (await build()));
  host.onDispose(stopChecker);
  // The only way to have more files watched. Without a path in the answer, esbuild resolves as it would have.
  host.onResolve({ filter: /.*/ }, ({ kind }) =>
    kind === "entry-point"
      ? result && {
          watchFiles: [...result.files, ...result.missing],
          watchDirs: withSubfolders(result.folders),
        }
      : undefined,
  );
}

/** unplugin's `buildStart` would run while webpack is already reading modules. */
function setUpWebpack(options: PluginOptions, compiler: Compiler): void {
  const build = createBuilder(options, compiler.context);
  let result: BuildResult | undefined;
  const convert = ({ text, diagnostic: { file } }: Message): Error =>
    Object.assign(new compiler.webpack.WebpackError(text), {
      file,
      hideStack: true,
    });
  const generate = async (): Promise<void> => void (result = await build());
  // A single build may never be closed.
  compiler.hooks.run.tapPromise(name, () => generate().finally(stopChecker));
  compiler.hooks.watchClose.tap(name, stopChecker);
  compiler.hooks.shutdown.tap(name, stopChecker);
  compiler.hooks.watchRun.tapPromise(name, generate);
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    if (!result) return;
    compilation.errors.push(...result.errors.map(convert));
    compilation.warnings.push(...result.warnings.map(convert));
    compilation.fileDependencies.addAll(result.files);
    compilation.missingDependencies.addAll(result.missing);
    compilation.contextDependencies.addAll(
      withoutPackageFolders(result.folders),
    );
  });
}
