// The cache as bytes: a header, the digests that are not in the annex, the outputs' texts, and an index of it all.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { Disk, type Observations, type Unread } from "../disk/disk.js";
import { type FileRecord, type Stamp } from "../disk/records.js";
import { once } from "../support/collections.js";
import { hashOf } from "../support/hash.js";
import { asBuffer, writeDigests, type Annex } from "./annex.js";
import { ByteWriter } from "./byte-writer.js";
import type { LastRun } from "./last-run.js";

type Entries<M> = M extends Map<infer K, infer V> ? [K, V][] : never;

type Extent = [start: number, end: number];

interface Index {
  records: [
    file: string,
    hash: string,
    stamp: Stamp | null,
    isInAnnex: 0 | 1,
    ...Extent,
  ][];
  annex?: number;
  last?: {
    /** Without its outputs' texts. */
    run: LastRun;
    texts: Extent[];
    unread: [string, Unread][];
    wholeTexts: string[];
    kinds: Entries<Observations["kinds"]>;
    realPaths: Entries<Observations["realPaths"]>;
    listings: Entries<Observations["listings"]>;
  };
}

/** Differs between any two builds of di-gen, and between versions of what it checks types and formats with. */
const build = once((): string => {
  const files = [
    fileURLToPath(import.meta.url),
    ...["ts-morph", "prettier"].map((name) =>
      createRequire(import.meta.url).resolve(name),
    ),
  ];
  return hashOf(
    JSON.stringify(files.map((file) => [file, statSync(file).ctimeMs])),
  );
});

const headerLength = 64;

function headerOf(bytes: Buffer): string {
  const checksum = crc32(bytes.subarray(headerLength));
  return `di-gen cache ${build()} ${checksum}`.padEnd(headerLength);
}

export function encode(
  { records, seen }: Disk,
  run: LastRun | undefined,
  annex: Annex,
): Uint8Array {
  annex.update([...records.values()]);
  const writer = new ByteWriter(headerLength);
  const extentOf = (write: () => void): Extent => {
    const start = writer.end;
    write();
    return [start, writer.end];
  };
  const index: Index = {
    records: Array.from(records, ([file, record]) => {
      const { hash, stamp = null, stored } = record;
      return stored && annex.holds(record)
        ? [file, hash, stamp, 1, stored.start, stored.end]
        : [
            file,
            hash,
            stamp,
            0,
            ...extentOf(() => writeDigests(record, writer)),
          ];
    }),
    annex: annex.checksum,
    last: run && {
      run: { ...withTexts(run, () => ""), work: undefined },
      texts: run.result.files.map(({ text }) =>
        extentOf(() => writer.write(text)),
      ),
      unread: [...seen.files].filter(
        (entry): entry is [string, Unread] => typeof entry[1] === "string",
      ),
      wholeTexts: [...seen.wholeTexts],
      kinds: [...seen.kinds],
      realPaths: [...seen.realPaths],
      listings: [...seen.listings],
    },
  };
  writer.write(`\n${JSON.stringify(index)}`);
  const bytes = writer.bytes();
  bytes.write(headerOf(bytes));
  return bytes;
}

export function decode(
  saved: Uint8Array,
  annex: Annex,
): { disk: Disk; lastRun?: LastRun } | undefined {
  const bytes = asBuffer(saved);
  if (bytes.toString("latin1", 0, headerLength) !== headerOf(bytes))
    return undefined;

  const index = JSON.parse(
    bytes.toString("utf8", bytes.lastIndexOf("\n")),
  ) as Index;
  annex.checksum = index.annex;
  const records = new Map<string, FileRecord>();
  const here = (): Buffer => bytes;
  // Destructuring is slow in code that has not been optimised yet.
  index.records.forEach((row) =>
    records.set(row[0], {
      stamp: row[2] ?? undefined,
      hash: row[1],
      digests: undefined,
      stored: {
        bytes: row[3] ? annex.bytes : here,
        start: row[4],
        end: row[5],
      },
    }),
  );
  const { last } = index;
  if (!last) return { disk: new Disk(records) };

  const files = new Map<string, FileRecord | Unread>(records);
  for (const [file, reason] of last.unread) files.set(file, reason);
  return {
    disk: new Disk(records, {
      files,
      wholeTexts: new Set(last.wholeTexts),
      kinds: new Map(last.kinds),
      realPaths: new Map(last.realPaths),
      listings: new Map(last.listings),
    }),
    lastRun: withTexts(last.run, (index) =>
      bytes.toString("utf8", ...(last.texts[index] ?? [0, 0])),
    ),
  };
}

function withTexts(run: LastRun, textAt: (index: number) => string): LastRun {
  const files = run.result.files.map((file, index) => ({
    ...file,
    text: textAt(index),
  }));
  return { ...run, result: { ...run.result, files } };
}
