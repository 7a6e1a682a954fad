// Plain looks at the file system. Only `Disk` takes them, since it must note each.
import {
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from "node:fs";
import { basename } from "node:path";
import { crc32 } from "node:zlib";
import { attempt } from "../support/attempt.js";
import { compareText } from "../support/collections.js";
import { absolutePath, folderOf } from "../support/paths.js";

import { followed, imaginaryFolders } from "./plug-n-play.js";

export type Kind = "file" | "folder" | "none";

/** A folder's subfolders, and those of its files that TypeScript could list. */
export interface Listing {
  files: string[];
  directories: string[];
}

export function statOf(path: string): Stats | undefined {
  const target = followed(path);
  const stats = attempt(() => statSync(target, { throwIfNoEntry: false }));
  // Files in Yarn's archives all have one date and no inode, so only the place tells two versions apart.
  if (stats && target !== path) stats.ino = crc32(target);
  return stats;
}

export function kindOf(path: string): Kind {
  const stats = statOf(path);
  if (stats?.isFile()) return "file";
  return stats?.isDirectory() || imaginaryFolders(path).length > 0
    ? "folder"
    : "none";
}

export function listingOf(folder: string): Listing {
  const files: string[] = [];
  const directories = new Set(imaginaryFolders(folder));
  const entries = attempt(() =>
    readdirSync(followed(folder), { withFileTypes: true }),
  );
  for (const entry of entries ?? []) {
    const { name } = entry;
    const target = entry.isSymbolicLink() ? statOf(`${folder}/${name}`) : entry;
    if (target?.isDirectory()) directories.add(name);
    else if (target?.isFile() && /\.([cm]?[jt]sx?|json)$/.test(name))
      files.push(name);
  }
  return {
    files: files.sort(compareText),
    directories: [...directories].sort(compareText),
  };
}

/** Of a path that does not exist, the part that does is resolved. */
export function realPathOf(path: string): string {
  const folder = folderOf(path);
  return (
    attempt(() => absolutePath(realpathSync.native(followed(path)))) ??
    (folder === path ? path : absolutePath(realPathOf(folder), basename(path)))
  );
}

/** Without a byte-order mark. Throws if the file cannot be read. */
export function textOf(path: string): string {
  const file = followed(path);
  const utf8 = readFileSync(file, "utf8");
  // The byte-order mark of UTF-16 is no UTF-8.
  if (utf8.startsWith("\uFFFD")) return decodeUtf16(readFileSync(file));
  return utf8.startsWith("\uFEFF") ? utf8.slice(1) : utf8;
}

function decodeUtf16(bytes: Buffer): string {
  const [first, second] = bytes;
  return new TextDecoder(
    first === 0xff && second === 0xfe
      ? "utf-16le"
      : first === 0xfe && second === 0xff
        ? "utf-16be"
        : "utf-8",
  ).decode(bytes);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
