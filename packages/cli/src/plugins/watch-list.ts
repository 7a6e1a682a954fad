import { existsSync } from "node:fs";
import path from "node:path";
import type { Compilation } from "@di-gen/codegen";

export interface WatchList {
  /** What the bundler must watch besides its modules: a new service is in none of them yet. */
  files: string[];
  /** Configuration that would matter if it existed. */
  missing: string[];
  /** Where a new source may appear. */
  folders: string[];
}

const sourceOrJson = /\.([cm]?ts|tsx|json)$/;
const formatting =
  /\/(\.prettierrc[^/]*|prettier\.config\.\w+|\.editorconfig|package\.yaml)$/;

/** A run's inputs, for a bundler's own watcher. */
export function watchListOf(inputs: Compilation["inputs"]): WatchList {
  const own = inputs.files.filter(
    (file) => !file.includes("/node_modules") && !inputs.outputs.includes(file),
  );
  const files = own.filter(
    (file) =>
      (sourceOrJson.test(file) || formatting.test(file)) && existsSync(file),
  );
  const folders = new Set([
    ...inputs.folders,
    ...files
      .map((file) => path.dirname(file))
      .filter((folder) =>
        inputs.folders.some((each) => folder.startsWith(`${each}/`)),
      ),
  ]);
  // Formatting is looked for up to the root of the disk, and most of those folders are not the project's.
  const isAwaited = (file: string): boolean =>
    file.endsWith("/di-gen.config.json") ||
    (formatting.test(file) && isPackage(path.dirname(file)));
  return {
    files,
    missing: own.filter((file) => isAwaited(file) && !existsSync(file)),
    // Bundlers watch a folder with all that is in it. A package's own folder holds the bundle too, which would start build after build.
    folders: [...folders].filter(
      (folder) => existsSync(folder) && !isPackage(folder),
    ),
  };
}

function isPackage(folder: string): boolean {
  return existsSync(path.join(folder, "package.json"));
}
