import {
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from "node:fs";
import { basename } from "node:path";
import {
  digestsOf,
  hashOf,
  type Cache,
  type FileRecord,
} from "../cache/cache.js";
import { limits } from "../limits.js";
import type { Digests } from "../scan/digests.js";
import { compareText, Memo } from "../support/collections.js";
import { absolutePath, folderOf, isLibraryFile } from "./paths.js";

export interface Listing {
  files: string[];
  directories: string[];
}

/** The file system as one run sees it. It notes each look, so that a later run can tell whether anything changed. */
export class Disk {
  /** Why a file that exists could not be read. */
  readonly failures = new Map<string, string>();
  readonly tooLarge = new Set<string>();

  private readonly records = new Map<string, FileRecord | undefined>();
  private readonly texts = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly wholeTexts = new Set<string>();
  private readonly kinds = new Memo<string, string>();
  private readonly realPaths = new Memo<string, string>();
  private readonly listings = new Memo<string, Listing>();
  private isStable = true;

  constructor(private readonly cache: Cache) {}

  readonly readText = (file: string): string | undefined => {
    this.wholeTexts.add(file);
    return this.textOf(file);
  };

  /** Something derived from a file's text, from the cache if that has not changed. `undefined` if it cannot be read. */
  digest<Kind extends keyof Digests>(
    kind: Kind,
    file: string,
    compute: (text: string) => Digests[Kind],
  ): Digests[Kind] | undefined {
    const record = this.recordOf(file);
    if (!record) this.wholeTexts.add(file);
    return (
      record &&
      this.digestIn(record, kind, file, () => compute(this.textOf(file) ?? ""))
    );
  }

  /** The same for a file that is part of di-gen. */
  digestBuiltIn<Kind extends keyof Digests>(
    kind: Kind,
    file: string,
    compute: () => Digests[Kind],
  ): Digests[Kind] {
    const record = this.cache.files.get(file) ?? { stamp: "", hash: "" };
    this.cache.files.set(file, record);
    return this.digestIn(record, kind, file, compute);
  }

  /** The cache's record of a file, brought up to date. It is the same object for as long as the content is. */
  recordOf(file: string): FileRecord | undefined {
    if (isLibraryFile(file)) return this.cache.files.get(file);
    let record = this.records.get(file);
    if (!record && !this.records.has(file))
      this.records.set(file, (record = this.examine(file)));
    return record;
  }

  /** For a file that cannot be read, the reason. */
  hashOf(file: string): string {
    return (
      this.recordOf(file)?.hash ??
      this.failures.get(file) ??
      String(this.tooLarge.has(file))
    );
  }

  readonly isFile = (path: string): boolean => this.kindOf(path) === "file";

  readonly isFolder = (path: string): boolean => this.kindOf(path) === "folder";

  kindOf(path: string): string {
    return this.kinds.get(path, () => {
      const stats = statOf(path);
      return stats?.isFile()
        ? "file"
        : stats?.isDirectory()
          ? "folder"
          : "none";
    });
  }

  /** A folder's subfolders, and those of its files that TypeScript could list. */
  readonly list = (folder: string): Listing =>
    this.listings.get(folder, () => {
      const listing: Listing = { files: [], directories: [] };
      for (const entry of attempt(() =>
        readdirSync(folder, { withFileTypes: true }),
      ) ?? []) {
        const target = entry.isSymbolicLink()
          ? statOf(`${folder}/${entry.name}`)
          : entry;
        if (target?.isDirectory()) listing.directories.push(entry.name);
        else if (target?.isFile() && /\.([cm]?[jt]sx?|json)$/.test(entry.name))
          listing.files.push(entry.name);
      }
      return {
        files: listing.files.sort(compareText),
        directories: listing.directories.sort(compareText),
      };
    });

  /** Of a path that does not exist, the part that does is resolved. */
  readonly realPath = (path: string): string =>
    this.realPaths.get(
      path,
      () =>
        attempt(() => absolutePath(realpathSync.native(path))) ??
        (folderOf(path) === path ? path : this.realPathOfFolder(path)),
    );

  /** A file that is itself a link keeps its name. */
  realPathOfFolder(file: string): string {
    return absolutePath(this.realPath(folderOf(file)), basename(file));
  }

  /** Every path that the run read or looked for. */
  pathsSeen(): string[] {
    return [
      ...this.records.keys(),
      ...[...this.kinds.keys()].filter((path) => !this.records.has(path)),
    ];
  }

  observations(): {
    files: Set<string>;
    texts: [string, string][];
    kinds: [string, string][];
    realPaths: [string, string][];
    listings: string[];
    isStable: boolean;
  } {
    return {
      files: new Set([...this.used, ...this.wholeTexts]),
      texts: Array.from(this.wholeTexts, (file) => [file, this.hashOf(file)]),
      kinds: Array.from(this.kinds.keys(), (path) => [path, this.kindOf(path)]),
      realPaths: Array.from(this.realPaths.keys(), (path) => [
        path,
        this.realPath(path),
      ]),
      listings: [...this.listings.keys()],
      isStable: this.isStable,
    };
  }

  /** Says that the result depends on something that this class cannot see, so it must not be reused. */
  dependsOnMore(): void {
    this.isStable = false;
  }

  /** Forgets the looks that served only to check an earlier run, apart from the files' records. */
  startOver(): void {
    for (const memo of [this.kinds, this.realPaths, this.listings])
      memo.clear();
    this.used.clear();
  }

  private digestIn<Kind extends keyof Digests>(
    record: FileRecord,
    kind: Kind,
    file: string,
    compute: () => Digests[Kind],
  ): Digests[Kind] {
    this.used.add(file);
    const digests = digestsOf(record);
    const known = digests[kind];
    if (known !== undefined) return known;
    const digest = compute();
    digests[kind] = digest;
    record.stored = undefined;
    this.cache.hasChanged = true;
    return digest;
  }

  private examine(file: string): FileRecord | undefined {
    const { cache } = this;
    const known = cache.files.get(file);
    const stats = statOf(file);
    // The change time is the one that no program can set back.
    const stamp = stats
      ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`
      : "none";
    if (known?.stamp === stamp) return known;

    cache.files.delete(file);
    // Opening a pipe could wait for ever.
    if (!stats?.isFile()) return undefined;
    if (stats.size > limits.fileBytes) return void this.tooLarge.add(file);
    const isRecent =
      Date.now() - stats.ctimeMs < (stats.ctimeMs % 1000 === 0 ? 3000 : 50);
    const hash = this.read(file);
    if (hash === undefined) return undefined;

    const record = known?.hash === hash ? known : { stamp, hash };
    record.stamp = isRecent ? "" : stamp;
    cache.files.set(file, record);
    cache.hasChanged = true;
    return record;
  }

  private textOf(file: string): string | undefined {
    const record = this.recordOf(file);
    if (record && !this.texts.has(file) && this.read(file) !== record.hash) {
      // It changed during this run, so what is derived from it now belongs to neither version.
      this.isStable = false;
      this.cache.files.delete(file);
    }
    return this.texts.get(file);
  }

  /** Keeps the text, and returns its hash. */
  private read(file: string): string | undefined {
    try {
      const utf8 = readFileSync(file, "utf8");
      // The byte-order mark of UTF-16 is no UTF-8.
      const text = utf8.startsWith("\uFFFD")
        ? decodeUtf16(readFileSync(file))
        : utf8.replace(/^\uFEFF/, "");
      this.texts.set(file, text);
      return hashOf(text);
    } catch (error) {
      this.failures.set(file, messageOf(error));
      return undefined;
    }
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }));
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
