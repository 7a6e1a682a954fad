import type { Disk } from "../disk/disk.js";
import { digestOf } from "../scan/digest-of.js";
import type { Tsconfig } from "../scan/settings/tsconfig.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isInside,
} from "../support/paths.js";
import type { Tsconfigs } from "./tsconfigs.js";

export const defaultName = "dependencies.gen.ts";

/** In `src`, or else beside the tsconfig. It goes elsewhere only if TypeScript would refuse it there, and nothing uses it there. */
export function defaultOutputOf(
  root: string,
  tsconfigs: Tsconfigs,
  disk: Disk,
): string {
  const folder = absolutePath(
    root,
    disk.isFolder(absolutePath(root, "src")) ? "src" : ".",
  );
  const usual = absolutePath(folder, defaultName);
  const tsconfig = tsconfigs.around(usual);
  const fitting = absolutePath(
    compiledFolder(tsconfig, usual) ?? folder,
    hasOnlyMts(tsconfig) ? defaultName.replace(/ts$/, "mts") : defaultName,
  );
  return fitting === usual || isInUse(usual, tsconfig, disk) ? usual : fitting;
}

/** A file must lie under `rootDir`, and a composite project must list it. */
function compiledFolder(
  { options: { rootDir, composite }, folders }: Tsconfig,
  file: string,
): string | undefined {
  const searched = folders.filter(
    (each) => rootDir === undefined || isInside(rootDir, `${each}/`),
  );
  const isRefused =
    (rootDir !== undefined && !isInside(rootDir, file)) ||
    (composite === true && !folders.some((each) => isInside(each, file)));
  return isRefused ? (searched[0] ?? rootDir) : undefined;
}

function hasOnlyMts({ files, followsNode }: Tsconfig): boolean {
  const sources = files.filter(
    (each) => !isDeclarationFile(each) && !each.endsWith(`/${defaultName}`),
  );
  return (
    followsNode &&
    sources.length > 0 &&
    sources.every((each) => each.endsWith(".mts"))
  );
}

/** A project that ignores its output in git has none in a fresh clone, but imports it all the same. */
function isInUse(output: string, { files }: Tsconfig, disk: Disk): boolean {
  const stem = output.slice(0, -".ts".length);
  return (
    disk.isFile(output) ||
    files.some((file) =>
      digestOf("summary", file, disk).specifiers.some(
        (each) =>
          each.startsWith(".") &&
          absolutePath(folderOf(file), each).replace(/\.[jt]s$/, "") === stem,
      ),
    )
  );
}
