// `fork-ts-checker-webpack-plugin` learns of changes from webpack's watcher, which is paused while di-gen writes.
import type { Compiler } from "webpack";

interface FilesChange {
  changedFiles?: string[];
  deletedFiles?: string[];
}

/** The plug-in's class, as far as it is used here. */
interface ForkTsChecker {
  getCompilerHooks(compiler: Compiler): {
    start: {
      tap(name: string, amend: (change: FilesChange) => FilesChange): void;
    };
  };
}

/** Adds the outputs that were just written to the changes of each check, if the compiler has that plug-in. */
export function tellForkTsChecker(
  compiler: Compiler,
  written: () => string[],
): void {
  compiler.options.plugins
    .map((plugin): unknown => plugin && plugin.constructor)
    .find(isForkTsChecker)
    ?.getCompilerHooks(compiler)
    .start.tap("di-gen", (change) => {
      if (!compiler.watchMode) return change;
      const { changedFiles = [], deletedFiles = [] } = change;
      const files = written();
      return {
        changedFiles: [...new Set([...changedFiles, ...files])],
        deletedFiles: deletedFiles.filter((file) => !files.includes(file)),
      };
    });
}

function isForkTsChecker(value: unknown): value is ForkTsChecker {
  return (
    typeof value === "function" &&
    "getCompilerHooks" in value &&
    (value.name === "ForkTsCheckerWebpackPlugin" ||
      isForkTsChecker(Object.getPrototypeOf(value)))
  );
}
