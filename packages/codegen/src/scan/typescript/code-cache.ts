// Compiling TypeScript's nine megabytes takes longer than scanning a small project, so V8's compiled code is kept between runs.
import { isAscii } from "node:buffer";
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { createRequire, Module } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { attempt } from "../../support/attempt.js";

const checksumLength = 4;

/** `require`, for a CommonJS file that is large. Whatever goes wrong with the cache only costs time. */
export function requireCached(file: string): unknown {
  const require = createRequire(file);
  const loaded = require.cache[file];
  if (loaded) return loaded.exports;

  const bytes = readWrapped(file);
  // V8 itself checks little more than its version and the source's length.
  const name = `${process.arch}-${cachedDataVersionTag()}-${crc32(bytes)}.v8`;
  const cachedData = attempt(() => read(name));
  const script = new Script(
    bytes.toString(isAscii(bytes) ? "latin1" : "utf8"),
    { filename: file, cachedData },
  );
  const module = new Module(file);
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module.exports, require, module, file, dirname(file));
  require.cache[file] = Object.assign(module, { filename: file, loaded: true });

  // By then it also holds the functions that the run has called.
  if (!cachedData || script.cachedDataRejected)
    process.once("exit", () => attempt(() => write(name, script)));
  return module.exports;
}

/** The module as a function. Joining strings in place of bytes would make V8 copy all of it once more. */
function readWrapped(file: string): Buffer {
  const head = "(function (exports, require, module, __filename, __dirname) {";
  const tail = "\n})";
  const descriptor = openSync(file, "r");
  try {
    const end = head.length + fstatSync(descriptor).size;
    const bytes = Buffer.allocUnsafeSlow(end + tail.length);
    for (let at = bytes.write(head); at < end;) {
      const count = readSync(descriptor, bytes, at, end - at, null);
      if (count === 0) throw new Error(`${file} changed while it was read`);
      at += count;
    }
    bytes.write(tail, end);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

/** What is in it gets run, so nobody else may be able to write there. On Windows, the temporary folder is the user's own. */
function privateFolder(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `di-gen.code-cache.${user ?? "user"}`);
  attempt(() => mkdirSync(folder, { mode: 0o700 }));
  const stats = lstatSync(folder);
  const isShared =
    user !== undefined && (stats.uid !== user || (stats.mode & 0o077) !== 0);
  if (!stats.isDirectory() || isShared)
    throw new Error(`${folder} is not private`);
  return folder;
}

function read(name: string): Buffer | undefined {
  const bytes = readFileSync(join(privateFolder(), name));
  const data = bytes.subarray(0, -checksumLength);
  return crc32(data) === bytes.readUInt32LE(data.length) ? data : undefined;
}

function write(name: string, script: Script): void {
  const file = join(privateFolder(), name);
  const data = script.createCachedData();
  const checksum = Buffer.alloc(checksumLength);
  checksum.writeUInt32LE(crc32(data));
  writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, checksum]));
  renameSync(`${file}.${process.pid}`, file);
}
