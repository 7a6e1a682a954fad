import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { Memo } from "../support/collections.js";
import { basename } from "node:path";
import { limits } from "../limits.js";
import { absolutePath, folderOf } from "./paths.js";

/** The file system as one run sees it. Each file is read once, so all stages see the same text. */
export class Disk {
  private readonly texts = new Map<string, string | undefined>();
  private readonly kinds = new Memo<string, "file" | "folder" | undefined>();
  private readonly realPaths = new Memo<string, string>();
  readonly tooLarge = new Set<string>();
  /** Why a file that exists could not be read. */
  readonly failures = new Map<string, string>();

  readonly readText = (file: string): string | undefined => {
    if (!this.texts.has(file)) this.texts.set(file, this.read(file));
    return this.texts.get(file);
  };

  readonly isFile = (path: string): boolean => this.kindOf(path) === "file";

  readonly isFolder = (path: string): boolean => this.kindOf(path) === "folder";

  /** Of a path that does not exist, the part that does is resolved. */
  readonly realPath = (path: string): string =>
    this.realPaths.get(path, () => {
      try {
        return absolutePath(realpathSync.native(path));
      } catch {
        return folderOf(path) === path ? path : this.realPathOfFolder(path);
      }
    });

  /** A file that is itself a link keeps its name. */
  realPathOfFolder(file: string): string {
    return absolutePath(this.realPath(folderOf(file)), basename(file));
  }

  /** Every path that the run read or looked for. */
  pathsSeen(): string[] {
    return [...new Set([...this.texts.keys(), ...this.kinds.keys()])];
  }

  private kindOf(path: string): "file" | "folder" | undefined {
    return this.kinds.get(path, () => {
      const stats = statOf(path);
      return stats?.isFile()
        ? "file"
        : stats?.isDirectory()
          ? "folder"
          : undefined;
    });
  }

  private read(file: string): string | undefined {
    // Opening a pipe could wait for ever.
    const stats = statOf(file);
    if (!stats?.isFile()) return undefined;
    try {
      if (stats.size <= limits.fileBytes) return decode(readFileSync(file));
      this.tooLarge.add(file);
    } catch (error) {
      this.failures.set(file, messageOf(error));
    }
    return undefined;
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Decodes as `tsc` does: UTF-8, or UTF-16 when a byte-order mark says so. The mark is dropped. */
export function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe)
    return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff)
    return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8", first === 0xef && second === 0xbb ? 3 : 0);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
