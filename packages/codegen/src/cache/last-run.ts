// A run's result depends only on what it saw of the file system. While all that looks the same, the result stands.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { KeptTexts } from "../emit/format/kept-texts.js";
import type { LoadedProject } from "../load/load.js";
import type { Digests } from "../model/facts/digests.js";
import type { DenoFiles } from "../load/load.js";
import type { GeneratedFile } from "../model/output.js";
import type { Memo } from "../support/collections.js";
import type { KeptLinks } from "./kept-links.js";
import type { Transcripts } from "./transcripts.js";

import type { Disk, Observations } from "../disk/disk.js";
import * as system from "../disk/file-system.js";
import { digestsOf, type FileRecord } from "../disk/records.js";
import { isTypeScriptFile } from "../support/paths.js";

export interface LastRun {
  /** The working directory and the options. */
  request: string;
  result: {
    deno?: DenoFiles;
    files: GeneratedFile[];
    diagnostics: Diagnostic[];
  };
  /** The result depends on something that `Disk` cannot see. */
  dependsOnMore: boolean;
  folders: string[];
  outputs: string[];
  transcripts: Transcripts;
  /** Not saved. */
  work?: Work;
}

/** What a process can use again while only the contents of sources change. */
export interface Work {
  loaded: LoadedProject;
  links: KeptLinks;
  /** By output. */
  layouts: Memo<string, KeptTexts>;
}

/** The files that were edited, each with what it was. */
export type Edits = Map<string, FileRecord>;

/**
 * The TypeScript files that were edited since the last run. `undefined` if there are other changes, after which modules
 * may resolve differently: a file came or went, say.
 * With `only`, nothing else is looked at.
 */
export function findEdits(
  disk: Disk,
  { outputs }: LastRun,
  only?: string[],
): Edits | undefined {
  const { seen } = disk;
  const isTrusted = only?.every((file) => seen.files.has(file)) ?? false;
  const changed = disk.lookAgain(only && isTrusted ? only : seen.files.keys());
  const edits: Edits = new Map();
  for (const [file, before] of changed) {
    if (
      typeof before === "string" ||
      !disk.recordOf(file) ||
      !isTypeScriptFile(file)
    )
      return undefined;
    edits.set(file, before);
  }
  return isTrusted || hasSameLayout(seen, outputs) ? edits : undefined;
}

/** No result depends on the outputs, which come and go. */
function hasSameLayout(
  { kinds, realPaths, listings }: Observations,
  outputs: string[],
): boolean {
  const textOf = (folder: string, listing: system.Listing): string => {
    const here = outputs.filter((file) => file.startsWith(folder));
    const files = listing.files.filter(
      (name) => here.length === 0 || !here.includes(`${folder}/${name}`),
    );
    return `${files.join("/")}//${listing.directories.join("/")}`;
  };
  return (
    [...kinds].every(
      ([path, kind]) => outputs.includes(path) || system.kindOf(path) === kind,
    ) &&
    [...realPaths].every(([path, real]) => system.realPathOf(path) === real) &&
    [...listings].every(
      ([folder, listing]) =>
        textOf(folder, system.listingOf(folder)) === textOf(folder, listing),
    )
  );
}

/** Whether the last result is still right. A file that a diagnostic points into is among the whole texts, for its lines. */
export async function survives(
  { dependsOnMore }: LastRun,
  edits: Edits,
  disk: Disk,
): Promise<boolean> {
  if (dependsOnMore) return false;
  for (const [file, before] of edits) {
    if (
      disk.seen.wholeTexts.has(file) ||
      !(await saysTheSame(file, before, disk))
    )
      return false;
  }
  return true;
}

/** An edit inside a method's body moves things in the file, and changes nothing else that the compiler knows of it. */
async function saysTheSame(
  file: string,
  before: FileRecord,
  disk: Disk,
): Promise<boolean> {
  const digests = digestsOf(before);
  // They were lost, if there are none.
  if (Object.keys(digests).length === 0) return false;
  const { digesters } = await import("../scan/digests.js");
  const withoutPlaces = (digest: unknown): string =>
    JSON.stringify(digest, (key, value: unknown) =>
      /^range$|Range$/.test(key) ? undefined : value,
    );
  const isSame = <Kind extends keyof Digests>(kind: Kind): boolean => {
    const old = digests[kind];
    return (
      old === undefined ||
      withoutPlaces(old) ===
        withoutPlaces(disk.digest(kind, file, digesters[kind]))
    );
  };
  return (
    isSame("summary") &&
    isSame("facts") &&
    isSame("methods") &&
    isSame("functions") &&
    isSame("globals") &&
    isSame("imports") &&
    isSame("dependencies") &&
    isSame("words")
  );
}
