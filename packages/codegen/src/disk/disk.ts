import { basename } from "node:path";
import type { Digests } from "../model/facts/digests.js";
import { entryOf } from "../support/collections.js";
import { hashOf } from "../support/hash.js";
import { limits } from "../support/limits.js";
import { absolutePath, folderOf, isLibraryFile } from "../support/paths.js";
import * as system from "./file-system.js";
import {
  bearsStamp,
  digestsOf,
  newRecord,
  stampOf,
  type FileRecord,
} from "./records.js";

/** Every look that a result depends on, and what it showed. */
export interface Observations {
  /** The files that were read or looked for. For one that cannot be read, the reason. */
  files: Map<string, FileRecord | Unread>;
  /** Of the other files, only the digests mattered. */
  wholeTexts: Set<string>;
  kinds: Map<string, system.Kind>;
  realPaths: Map<string, string>;
  listings: Map<string, system.Listing>;
}

export type Unread = "missing" | "too large" | `failed: ${string}`;

/** The file system as the compiler sees it. It notes each look, so that a later run can tell whether anything changed. */
export class Disk {
  /** False once a file has changed between two looks, so that what was derived from it belongs to neither version. */
  isConsistent = true;
  /** Set where the result depends on something that this class cannot see. */
  dependsOnMore = false;
  /** Whether there is anything new to save. */
  hasLearnt = false;
  /** Lines about how this run went, which are no part of its result. */
  readonly notices = new Set<string>();

  private readonly texts = new Map<string, string>();
  /** What this run has examined, though no result depends on it yet. */
  private spare: Observations["files"] = new Map();

  /** `records` are from earlier runs. They are checked before use, and brought up to date. */
  constructor(
    readonly records = new Map<string, FileRecord>(),
    public seen: Observations = nothingSeen(),
  ) {}

  readonly readText = (file: string): string | undefined => {
    this.relyOnText(file);
    return this.borrowText(file);
  };

  /** For a reader that tells `relyOnText` which of the texts mattered. */
  borrowText(file: string): string | undefined {
    const record = isLibraryFile(file) ? undefined : this.recordOf(file);
    return record && this.textOf(file, record);
  }

  relyOnText(file: string): void {
    if (!isLibraryFile(file)) this.seen.wholeTexts.add(file);
  }

  /** Keeps this run's result and work from being used again. */
  distrust(): void {
    this.isConsistent = false;
    this.dependsOnMore = true;
  }

  /** Something derived from a file's text, from its record if that has not changed. `undefined` if it cannot be read. */
  digest<Kind extends keyof Digests>(
    kind: Kind,
    file: string,
    compute: (file: string, text: string) => Digests[Kind],
    readBuiltIn?: (file: string) => string | undefined,
  ): Digests[Kind] | undefined {
    const record = this.recordOf(file);
    if (!record) return undefined;
    const digests = digestsOf(record);
    const known = digests[kind];
    if (known !== undefined) return known;
    const text = isLibraryFile(file)
      ? readBuiltIn?.(file)
      : this.textOf(file, record);
    const digest = compute(file, text ?? "");
    digests[kind] = digest;
    record.stored = undefined;
    this.hasLearnt = true;
    return digest;
  }

  /** The same object for as long as the file's content is the same. */
  recordOf(file: string): FileRecord | undefined {
    const found = this.lookAt(file);
    return typeof found === "string" ? undefined : found;
  }

  lookAt(file: string): FileRecord | Unread {
    const { files } = this.seen;
    let found = files.get(file);
    if (!found)
      files.set(file, (found = this.spare.get(file) ?? this.examine(file)));
    return found;
  }

  readonly isFile = (path: string): boolean =>
    entryOf(this.seen.kinds, path, system.kindOf) === "file";

  readonly isFolder = (path: string): boolean =>
    entryOf(this.seen.kinds, path, system.kindOf) === "folder";

  readonly list = (folder: string): system.Listing =>
    entryOf(this.seen.listings, folder, system.listingOf);

  readonly realPath = (path: string): string =>
    entryOf(this.seen.realPaths, path, system.realPathOf);

  /** A file that is itself a link keeps its name. */
  realPathOfFolder(file: string): string {
    return absolutePath(this.realPath(folderOf(file)), basename(file));
  }

  /** Every path that was read or looked for. */
  pathsSeen(): string[] {
    const { files, kinds } = this.seen;
    return [
      ...[...files.keys()].filter((file) => !isLibraryFile(file)),
      ...[...kinds.keys()].filter((path) => !files.has(path)),
    ];
  }

  /** Examines files that were seen before. Gives those that have changed, each with what it was. */
  lookAgain(files: Iterable<string>): Observations["files"] {
    const changed: Observations["files"] = new Map();
    for (const file of files) {
      const before = this.seen.files.get(file) ?? "missing";
      const now = this.examine(file);
      if (now === before) continue;
      changed.set(file, before);
      this.seen.files.set(file, now);
    }
    return changed;
  }

  /** Forgets the looks of earlier runs. Files are not examined once more. */
  startOver(): void {
    this.spare = this.seen.files;
    this.seen = nothingSeen();
  }

  /** Lets go of the texts, and of the records that nothing depends on. */
  endRun(): void {
    this.texts.clear();
    this.notices.clear();
    this.spare = new Map();
    for (const file of this.records.keys())
      if (!this.seen.files.has(file)) this.records.delete(file);
  }

  private examine(file: string): FileRecord | Unread {
    const { records } = this;
    if (isLibraryFile(file)) return entryOf(records, file, () => newRecord(""));
    const known = records.get(file);
    const stats = system.statOf(file);
    if (known && stats && bearsStamp(stats, known.stamp)) return known;

    if (known) records.delete(file);
    // Opening a pipe could wait for ever.
    if (!stats?.isFile()) return "missing";
    if (stats.size > limits.fileBytes) return "too large";
    const stamp = stampOf(stats);
    try {
      const hash = this.read(file);
      const record = known?.hash === hash ? known : newRecord(hash);
      record.stamp = stamp;
      records.set(file, record);
      this.hasLearnt = true;
      return record;
    } catch (error) {
      return `failed: ${system.messageOf(error)}`;
    }
  }

  private textOf(file: string, { hash }: FileRecord): string | undefined {
    try {
      if (this.texts.has(file) || this.read(file) === hash)
        return this.texts.get(file);
    } catch {
      // It has changed, as below.
    }
    this.isConsistent = false;
    this.records.delete(file);
    return this.texts.get(file);
  }

  /** Keeps the text, and returns its hash. */
  private read(file: string): string {
    const text = system.textOf(file);
    this.texts.set(file, text);
    return hashOf(text);
  }
}

function nothingSeen(): Observations {
  return {
    files: new Map(),
    wholeTexts: new Set(),
    kinds: new Map(),
    realPaths: new Map(),
    listings: new Map(),
  };
}
