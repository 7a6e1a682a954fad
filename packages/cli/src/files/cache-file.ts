import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { Cache, type CacheAnnex, type CompileOptions } from "@di-gen/codegen";
import { nearestEntry } from "./nearest-entry.js";
import { writeAtomically } from "./write-atomically.js";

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
  if (!folder) return { cache: new Cache(), save: () => {} };
  const main = placeAt(path.join(folder, ".cache", "di-gen", name));
  const cache = new Cache(
    main.read(),
    placeAt(path.join(folder, ".cache", "di-gen", `${name}.annex`)),
  );
  return {
    cache,
    save() {
      const bytes = cache.save();
      if (bytes) main.write(bytes);
    },
  };
}

function placeAt(file: string): CacheAnnex {
  return {
    read: () => ignoringFailure(() => readFileSync(file)),
    write: (bytes) =>
      ignoringFailure(() => writeAtomically(file, bytes, { fsync: false })),
  };
}

function ignoringFailure<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
