import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Cache, type CompileOptions } from "@di-gen/codegen";
import writeFileAtomic from "write-file-atomic";
import { nearestEntry } from "./nearest-entry.js";

export interface CacheFile {
  cache: Cache;
  save(): void;
}

/** The cache under the nearest `node_modules`. It is disposable, so a failure to read or write it is no fault. */
export function openCacheFile({
  cwd = process.cwd(),
  project,
  out,
  env,
  library,
}: CompileOptions): CacheFile {
  const folder = nearestEntry(
    path.resolve(cwd, project ?? "."),
    "node_modules",
  );
  const name = createHash("sha1")
    .update(JSON.stringify([path.resolve(cwd), project, out, env, library]))
    .digest("hex")
    .slice(0, 16);
  const file = folder && path.join(folder, ".cache", "di-gen", name);
  const cache = new Cache(
    ignoringFailure(() => (file ? readFileSync(file) : undefined)),
  );
  return {
    cache,
    save: () =>
      ignoringFailure(() => {
        const bytes = file && cache.save();
        if (!bytes) return;
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileAtomic.sync(
          file,
          Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength),
          { fsync: false },
        );
      }),
  };
}

function ignoringFailure<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
