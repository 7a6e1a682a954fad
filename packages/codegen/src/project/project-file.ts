// Finds the file that says what the project is: a tsconfig, or else a deno.json.
import type { Disk } from "../disk/disk.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isInside,
} from "../support/paths.js";
import { configurationFileName } from "./configuration.js";
import { denoJsonIn, isDenoJson } from "./deno/workspace.js";
import { tsconfigAt, Tsconfigs } from "./tsconfigs.js";

/** `path` is the file, or its folder. */
export function projectFileAt(path: string, disk: Disk): string {
  const tsconfig = tsconfigAt(path, disk);
  const other = disk.isFile(tsconfig) ? undefined : denoJsonIn(path, disk);
  return other === undefined ? tsconfig : disk.realPathOfFolder(other);
}

/**
 * The nearest folder with a project or a configuration file, so that a run from a subfolder works.
 * A deno.json may be there only for publishing, so it yields to a tsconfig above it that compiles its folder.
 */
export function findHome(
  flagged: string | undefined,
  cwd: string,
  disk: Disk,
): string | undefined {
  if (flagged && isDenoJson(flagged)) return folderOf(flagged);
  const folders = foldersUpFrom(flagged ? folderOf(flagged) : cwd);
  const home = folders.find((folder) =>
    ["tsconfig.json", configurationFileName].some((name) =>
      disk.isFile(absolutePath(folder, name)),
    ),
  );
  if (flagged) return home;
  const nearer = folders
    .slice(0, home === undefined ? undefined : folders.indexOf(home))
    .find((folder) => denoJsonIn(folder, disk));
  if (home === undefined || nearer === undefined) return home ?? nearer;
  return claims(home, nearer, disk) ? home : nearer;
}

/** A configuration file without a tsconfig beside it may name any project. */
function claims(home: string, folder: string, disk: Disk): boolean {
  const file = tsconfigAt(home, disk);
  return (
    !disk.isFile(file) ||
    [...new Tsconfigs(file, [], disk).listed.keys()].some((each) =>
      isInside(folder, each),
    )
  );
}
