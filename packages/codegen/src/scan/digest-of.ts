import type { Disk } from "../disk/disk.js";
import type { Digests } from "../model/facts/digests.js";
import { isLibraryFile } from "../support/paths.js";
import { digesters } from "./digests.js";
import { readLibrary } from "./typescript/libraries.js";

/** A digest of a file of the user's or one of TypeScript's libraries. One that cannot be read counts as empty. */
export function digestOf<Kind extends keyof Digests>(
  kind: Kind,
  file: string,
  disk: Disk,
): Digests[Kind] {
  const digester = digesters[kind];
  const digest = disk.digest(kind, file, digester, readLibrary);
  return digest === undefined ? digester(file, "") : digest;
}

export function readSource(file: string, disk: Disk): string | undefined {
  return isLibraryFile(file) ? readLibrary(file) : disk.readText(file);
}
