// A run's result depends only on what it saw of the file system. While all that looks the same, the result stands.
import type { Compilation } from "../compile.js";
import type { Disk } from "../project/disk.js";
import { relativePath } from "../project/paths.js";
import type { Digests } from "../scan/digests.js";
import { digestsOf, type Cache, type FileRecord } from "./cache.js";

export interface LastRun {
  /** The working directory and the options. */
  request: string;
  /** Files whose whole text mattered, or that could not be read. Of the others in the cache, only the digests did. */
  texts: [file: string, hash: string][];
  kinds: [path: string, kind: string][];
  realPaths: [path: string, real: string][];
  listings: [folder: string, entries: string][];
  result: Omit<Compilation, "inputs">;
  folders: string[];
  outputs: string[];
}

export function remember(
  cache: Cache,
  disk: Disk,
  request: string,
  { files, diagnostics, inputs }: Compilation,
): void {
  const { folders, outputs } = inputs;
  const seen = disk.observations();
  for (const file of cache.files.keys())
    if (!seen.files.has(file)) cache.files.delete(file);
  cache.hasChanged = true;
  cache.lastRun = seen.isStable
    ? {
        request,
        texts: seen.texts,
        // No result depends on the outputs, which are about to change.
        kinds: seen.kinds.filter(([path]) => !outputs.includes(path)),
        realPaths: seen.realPaths,
        listings: seen.listings.map((folder) => [
          folder,
          listingOf(folder, disk, outputs),
        ]),
        result: { files, diagnostics },
        folders,
        outputs,
      }
    : undefined;
}

/** The last result, if it is still right. */
export async function recall(
  cache: Cache,
  disk: Disk,
  request: string,
  cwd: string,
): Promise<Compilation | undefined> {
  const last = cache.lastRun;
  if (last?.request !== request) return undefined;
  // From here on the records may be brought up to date, so the result must not outlive a mismatch.
  cache.lastRun = undefined;
  const { texts, kinds, realPaths, listings, result, folders, outputs } = last;

  const edited: [string, FileRecord][] = [];
  for (const [file, record] of [...cache.files])
    if (disk.recordOf(file) !== record) edited.push([file, record]);
  const looksTheSame =
    texts.every(([file, hash]) => disk.hashOf(file) === hash) &&
    kinds.every(([path, kind]) => disk.kindOf(path) === kind) &&
    realPaths.every(([path, real]) => disk.realPath(path) === real) &&
    listings.every(
      ([folder, entries]) => listingOf(folder, disk, outputs) === entries,
    );
  if (!looksTheSame) return undefined;

  const mentioned = new Set(
    result.diagnostics.flatMap(({ file, notes }) => [
      file,
      ...notes.map((note) => note.file),
    ]),
  );
  for (const [file, record] of edited) {
    if (
      mentioned.has(relativePath(cwd, file)) ||
      !(await saysTheSame(file, record, disk))
    )
      return undefined;
  }
  cache.lastRun = last;
  return { ...result, inputs: { files: disk.pathsSeen(), folders, outputs } };
}

/** An edit inside a method's body moves things in the file, and changes nothing else that the compiler knows of it. */
async function saysTheSame(
  file: string,
  before: FileRecord,
  disk: Disk,
): Promise<boolean> {
  if (!disk.recordOf(file)) return false;
  const { digesters } = await import("../scan/digests.js");
  const withoutPlaces = (digest: unknown): string =>
    JSON.stringify(digest, (key, value: unknown) =>
      /^range$|Range$/.test(key) ? undefined : value,
    );
  const isSame = <Kind extends keyof Digests>(kind: Kind): boolean => {
    const old = digestsOf(before)[kind];
    return (
      old === undefined ||
      withoutPlaces(old) ===
        withoutPlaces(
          disk.digest(kind, file, (text) => digesters[kind](file, text)),
        )
    );
  };
  return (
    isSame("summary") &&
    isSame("facts") &&
    isSame("methods") &&
    isSame("globals") &&
    isSame("imports")
  );
}

function listingOf(folder: string, disk: Disk, outputs: string[]): string {
  const { files, directories } = disk.list(folder);
  return JSON.stringify([
    files.filter((name) => !outputs.includes(`${folder}/${name}`)),
    directories,
  ]);
}
