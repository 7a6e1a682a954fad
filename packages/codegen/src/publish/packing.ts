// Whether `npm pack` and its like would put the manifest into the library's tarball.
import {
  manifestIgnored,
  manifestNotPublished,
} from "../diagnostics/messages/packages.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import { manifestFileName } from "../project/manifest.js";
import type { PackageFile } from "../project/packages.js";
import { isRecord, parseJsonLeniently } from "../support/json.js";
import { absolutePath, foldersUpFrom, relativePath } from "../support/paths.js";
import { matchesGlob } from "./globs.js";

/** `files` decides if it is there, and the ignore files otherwise. */
export function checkPacking(
  { folder, files }: PackageFile,
  disk: Disk,
): Problem[] {
  if (files) {
    const file = absolutePath(folder, "package.json");
    return isListed(files)
      ? []
      : [manifestNotPublished(manifestFileName, { file, start: 0, end: 0 })];
  }
  if (packageJsonIn(folder, disk).private === true) return [];
  const rule = foldersThatCount(folder, disk)
    .flatMap((each) => rulesIn(each, folder, disk))
    .at(-1);
  if (!rule || rule.isException) return [];
  const { file, start, end } = rule;
  const name = relativePath(folder, file);
  return [manifestIgnored(manifestFileName, name, { file, start, end })];
}

function isListed(files: string[]): boolean {
  const last = files
    .filter((pattern) =>
      matchesGlob(pattern.replace(/^!?(\.?\/)?/, ""), manifestFileName),
    )
    .at(-1);
  return last !== undefined && !last.startsWith("!");
}

/** Outermost first. In a workspace, the ignore files from its root down apply too. */
function foldersThatCount(folder: string, disk: Disk): string[] {
  const folders = foldersUpFrom(folder);
  const root = folders.findIndex(
    (each) =>
      "workspaces" in packageJsonIn(each, disk) ||
      disk.isFile(absolutePath(each, "pnpm-workspace.yaml")),
  );
  return folders.slice(0, Math.max(root, 0) + 1).reverse();
}

interface Rule {
  file: string;
  start: number;
  end: number;
  isException: boolean;
}

/** The lines of a folder's ignore file that match the manifest. An `.npmignore` replaces the `.gitignore` beside it. */
function rulesIn(folder: string, library: string, disk: Disk): Rule[] {
  const file = [".npmignore", ".gitignore"]
    .map((name) => absolutePath(folder, name))
    .find((each) => disk.readText(each) !== undefined);
  if (file === undefined) return [];
  const path = relativePath(folder, absolutePath(library, manifestFileName));
  const lines = (disk.readText(file) ?? "").matchAll(/\S[^\r\n]*/g);
  return [...lines].flatMap(({ 0: line, index: start }) => {
    const pattern = line.trim().replace(/^!/, "");
    const glob = pattern.includes("/")
      ? pattern.replace(/^\//, "")
      : `**/${pattern}`;
    return !line.startsWith("#") && matchesGlob(glob, path)
      ? { file, start, end: start + line.length, isException: line[0] === "!" }
      : [];
  });
}

function packageJsonIn(folder: string, disk: Disk): Record<string, unknown> {
  const json = parseJsonLeniently(
    disk.readText(absolutePath(folder, "package.json")),
  );
  return isRecord(json) ? json : {};
}
