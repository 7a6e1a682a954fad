import { Disk } from "../disk/disk.js";
import { Annex, type CacheAnnex } from "./annex.js";
import type { LastRun } from "./last-run.js";
import { decode, encode } from "./saved.js";

/**
 * What one run can reuse from those before it. Nothing in it is trusted without a look at the file system,
 * so the result is the same with any cache or none. Do not use one for two runs at once.
 */
export class Cache {
  /** @internal */
  disk: Disk;
  /** @internal */
  lastRun?: LastRun;

  private readonly annex: Annex;

  /**
   * Bytes that are damaged, or were saved by another build of di-gen, give an empty cache.
   * With an `annex`, the bulk of a large cache is kept there, read only when it is needed, and seldom written.
   */
  constructor(saved?: Uint8Array, annex?: CacheAnnex) {
    this.annex = new Annex(annex);
    const loaded = saved && decode(saved, this.annex);
    this.disk = loaded?.disk ?? new Disk();
    this.lastRun = loaded?.lastRun;
  }

  /** The bytes to save, or `undefined` if nothing has changed since they were loaded or last asked for. */
  save(): Uint8Array | undefined {
    if (!this.disk.hasLearnt) return undefined;
    this.disk.hasLearnt = false;
    return encode(this.disk, this.lastRun, this.annex);
  }
}
