// The cache as bytes: a header, then each file's digests, the outputs' texts, and an index of both.
// The digests are parsed only when they are needed, and those that have not changed are only copied.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { Disk, type Observations, type Unread } from "../project/disk.js";
import { once } from "../support/collections.js";
import type { LastRun } from "./last-run.js";
import { hashOf, type FileRecord, type Stamp } from "./records.js";

type Entries<M> = M extends Map<infer K, infer V> ? [K, V][] : never;

interface Index {
  records: [file: string, hash: string, end: number, stamp?: Stamp | null][];
  last?: {
    /** Without its outputs' texts. */
    run: LastRun;
    textEnds: number[];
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
    ...["#parser", "ts-morph", "prettier"].map((name) =>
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
): Uint8Array {
  const writer = new Writer();
  const index: Index = {
    records: Array.from(records, ([file, { hash, stamp, digests, stored }]) => [
      file,
      hash,
      stored
        ? writer.copy(stored)
        : writer.write(JSON.stringify(digests ?? {})),
      stamp,
    ]),
    last: run && {
      run: { ...withTexts(run, () => ""), work: undefined },
      textEnds: run.result.files.map(({ text }) => writer.write(text)),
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
): { disk: Disk; lastRun?: LastRun } | undefined {
  const bytes = Buffer.from(saved.buffer, saved.byteOffset, saved.byteLength);
  if (bytes.toString("latin1", 0, headerLength) !== headerOf(bytes))
    return undefined;

  const index = JSON.parse(
    bytes.toString("utf8", bytes.lastIndexOf("\n")),
  ) as Index;
  const records = new Map<string, FileRecord>();
  let position = headerLength;
  for (const [file, hash, end, stamp] of index.records) {
    records.set(file, {
      stamp: stamp ?? undefined,
      hash,
      digests: undefined,
      stored: { bytes, start: position, end },
    });
    position = end;
  }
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
      bytes.toString(
        "utf8",
        last.textEnds[index - 1] ?? position,
        last.textEnds[index],
      ),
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

/** Appends to a buffer that grows. Each method returns the new end. */
class Writer {
  // Memory that is never written to costs nothing.
  private buffer = Buffer.allocUnsafeSlow(2 ** 26);
  private end = headerLength;

  write(text: string): number {
    this.reserve(text.length * 3);
    return (this.end += this.buffer.write(text, this.end));
  }

  copy({ bytes, start, end }: NonNullable<FileRecord["stored"]>): number {
    this.reserve(end - start);
    return (this.end += bytes.copy(this.buffer, this.end, start, end));
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.end);
  }

  private reserve(length: number): void {
    if (this.end + length <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.end + length));
    this.bytes().copy(larger);
    this.buffer = larger;
  }
}
