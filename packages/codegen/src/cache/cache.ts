import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Digests } from "../scan/digests.js";
import { once } from "../support/collections.js";
import type { LastRun } from "./last-run.js";

/** What is known of one file's content. */
export interface FileRecord {
  /** Its size, times and inode. Empty if it changed so recently that another change might leave them as they are. */
  stamp: string;
  hash: string;
  /** Absent until they are needed, if the record was loaded. */
  digests?: Partial<Digests>;
  /** The digests as JSON. Absent when they have changed. */
  stored?: Buffer;
}

export function digestsOf(record: FileRecord): Partial<Digests> {
  return (record.digests ??= record.stored
    ? (JSON.parse(record.stored.toString()) as Partial<Digests>)
    : {});
}

export function hashOf(content: string | Buffer): string {
  return createHash("sha1").update(content).digest("base64");
}

interface Index {
  files: [path: string, stamp: string, hash: string, bytes: number][];
  lastRun?: LastRun;
}

/** Differs between any two builds of di-gen, and between versions of what it parses and formats with. */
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

/**
 * What one run can reuse from those before it. Nothing in it is trusted without a look at the file system,
 * so the result is the same with any cache or none. Do not use one for two runs at once.
 */
export class Cache {
  /** @internal */
  readonly files = new Map<string, FileRecord>();
  /** @internal */
  lastRun?: LastRun;
  /** @internal */
  hasChanged = false;

  /** Bytes that are damaged, or were saved by another build of di-gen, give an empty cache. */
  constructor(saved?: Uint8Array) {
    const bytes =
      saved && Buffer.from(saved.buffer, saved.byteOffset, saved.byteLength);
    const start = (bytes?.indexOf("\n") ?? -1) + 1;
    if (
      !bytes ||
      start === 0 ||
      bytes.toString("latin1", 0, start) !== headerOf(bytes.subarray(start))
    )
      return;

    let offset = bytes.indexOf("\n", start) + 1;
    const { files, lastRun } = JSON.parse(
      bytes.toString("utf8", start, offset),
    ) as Index;
    this.lastRun = lastRun;
    for (const [path, stamp, hash, length] of files)
      this.files.set(path, {
        stamp,
        hash,
        stored: bytes.subarray(offset, (offset += length)),
      });
  }

  /** The bytes to save, or `undefined` if nothing has changed since they were loaded or last asked for. */
  save(): Uint8Array | undefined {
    if (!this.hasChanged) return undefined;
    this.hasChanged = false;
    const parts: (Buffer | string)[] = [];
    const files = Array.from(
      this.files,
      ([path, record]): Index["files"][number] => {
        const stored = record.stored ?? JSON.stringify(record.digests ?? {});
        parts.push(stored);
        return [path, record.stamp, record.hash, Buffer.byteLength(stored)];
      },
    );
    const index: Index = { files, lastRun: this.lastRun };
    parts.unshift(`${JSON.stringify(index)}\n`);

    const start = headerOf(Buffer.alloc(0)).length;
    const bytes = Buffer.allocUnsafe(
      parts.reduce((size, part) => size + Buffer.byteLength(part), start),
    );
    let offset = start;
    for (const part of parts)
      offset +=
        typeof part === "string"
          ? bytes.write(part, offset)
          : part.copy(bytes, offset);
    bytes.write(headerOf(bytes.subarray(start)));
    return bytes;
  }
}

function headerOf(body: Buffer): string {
  return `di-gen cache ${build()} ${hashOf(body)}\n`;
}
