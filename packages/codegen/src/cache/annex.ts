// Files' digests are most of the cache, while most runs change few of them and many need none. So they are kept apart.
import { crc32 } from "node:zlib";
import { once } from "../support/collections.js";
import { ByteWriter } from "./byte-writer.js";
import type { FileRecord, Stored } from "../disk/records.js";

/** A second place for a cache's bytes. Neither method may throw. */
export interface CacheAnnex {
  read(): Uint8Array | undefined;
  write(bytes: Uint8Array): void;
}

/** Up to so many new digests are saved with the rest of the cache, which spares rewriting the annex. */
const mostOutside = 200;

export class Annex {
  /** Tells the annex that the cache refers to from a damaged one, or one that another process wrote. */
  checksum?: number;
  bytes: Stored["bytes"] = this.reader();

  constructor(private readonly place: CacheAnnex | undefined) {}

  holds({ stored }: FileRecord): boolean {
    return stored?.bytes === this.bytes;
  }

  /** Writes the annex anew if many of the records are not in it. */
  update(records: FileRecord[]): void {
    const outside = records.filter((record) => !this.holds(record));
    if (!this.place || outside.length <= mostOutside) return;
    const writer = new ByteWriter();
    const bytes = this.reader();
    for (const record of records) {
      const start = writer.end;
      writeDigests(record, writer);
      record.stored = { bytes, start, end: writer.end };
    }
    this.bytes = bytes;
    this.checksum = crc32(writer.bytes());
    this.place.write(writer.bytes());
  }

  private reader(): Stored["bytes"] {
    return once(() => {
      const bytes = this.place?.read();
      return bytes && crc32(bytes) === this.checksum
        ? asBuffer(bytes)
        : undefined;
    });
  }
}

export function writeDigests(
  { stored, digests }: FileRecord,
  writer: ByteWriter,
): void {
  const bytes = stored?.bytes();
  if (stored && bytes) writer.copy(bytes, stored.start, stored.end);
  else writer.write(JSON.stringify(digests ?? {}));
}

export function asBuffer({
  buffer,
  byteOffset,
  byteLength,
}: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
