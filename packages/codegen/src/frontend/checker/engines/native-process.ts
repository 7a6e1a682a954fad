// TypeScript 7's checker is a program of its own, which a bundled client talks to.
import { accessSync, constants } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Client from "di-gen-native-client";
import { messageOf } from "../../../disk/file-system.js";
import { once } from "../../../support/collections.js";
import { requireCached } from "../../../scan/typescript/code-cache.js";
import { onStop } from "../lifetime.js";
import { Unavailable } from "./engine.js";

const require = createRequire(import.meta.url);

export const client = once(
  () => requireCached(require.resolve("#native-client")) as typeof Client,
);

let running: Client.API | undefined;

/** The one process of this Node, which it never keeps alive. It ends by itself when its input closes. */
export function nativeApi(): Client.API {
  if (running) return running;
  // The client reads the child's pipes by their descriptors, which Deno does not allow.
  if (process.versions.deno !== undefined)
    throw new Unavailable("needs di-gen to be run by Node");
  const tsserverPath = executable();
  let api: Client.API | undefined;
  const stop = (): void => {
    running = undefined;
    try {
      api?.close();
    } catch {
      // It has ended already.
    }
  };
  try {
    api = new (client().API)({
      tsserverPath,
      cwd: dirname(tsserverPath),
      // It lists no folder on the disk, and file names are told apart as they are for the linker.
      useCaseSensitiveFileNames: true,
    });
    api.createSnapshot().dispose();
  } catch (error) {
    stop();
    throw new Unavailable(`could not be started: ${messageOf(error)}`);
  }
  onStop(stop);
  return (running = api);
}

function executable(): string {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    const manifest = require.resolve(`${name}/package.json`);
    const { version } = require(manifest) as { version: string };
    const file = join(
      dirname(manifest),
      process.platform === "win32" ? "lib/tsc.exe" : "lib/tsc",
    );
    accessSync(file, constants.X_OK);
    // The protocol has no versions, so another build will not do.
    if (version === client().version) return file;
  } catch {
    // As below.
  }
  throw new Unavailable(
    `is not installed (di-gen's optional dependency ${name})`,
  );
}
