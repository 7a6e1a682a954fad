import type { Stats } from "node:fs";
import type { Digests } from "../model/facts/digests.js";

/** What is known of one file's content. */
export interface FileRecord {
  /** Absent if the file changed so recently that another change might leave it as it is. */
  stamp: Stamp | undefined;
  hash: string;
  /** Absent until they are needed, if the record was loaded. */
  digests: Partial<Digests> | undefined;
  /** Where the digests stand as JSON. Absent when they have changed. */
  stored: Stored | undefined;
}

export interface Stored {
  /** `undefined` if they are lost. */
  bytes: () => Buffer | undefined;
  start: number;
  end: number;
}

/** The change time is the one that no program can set back. */
export type Stamp = [
  size: number,
  modified: number,
  changed: number,
  inode: number,
];

export function newRecord(hash: string): FileRecord {
  return { stamp: undefined, hash, digests: undefined, stored: undefined };
}

export function stampOf({
  size,
  mtimeMs,
  ctimeMs,
  ino,
}: Stats): Stamp | undefined {
  const tick = ctimeMs % 1000 === 0 ? 3000 : 50;
  return Date.now() - ctimeMs < tick
    ? undefined
    : [size, mtimeMs, ctimeMs, ino];
}

export function bearsStamp(stats: Stats, stamp: Stamp | undefined): boolean {
  return (
    stamp?.[0] === stats.size &&
    stamp[1] === stats.mtimeMs &&
    stamp[2] === stats.ctimeMs &&
    stamp[3] === stats.ino
  );
}

export function digestsOf(record: FileRecord): Partial<Digests> {
  const { digests, stored } = record;
  if (digests) return digests;
  const json = stored?.bytes()?.toString("utf8", stored.start, stored.end);
  return (record.digests = json ? (JSON.parse(json) as Partial<Digests>) : {});
}
