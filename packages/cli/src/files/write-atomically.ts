import { mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type writeFileAtomic from "write-file-atomic";

/** Makes the folder too. The library is loaded here, since a run that finds nothing changed writes nothing. */
export function writeAtomically(
  file: string,
  content: string | Uint8Array,
  options?: writeFileAtomic.Options,
): void {
  const { sync } = createRequire(import.meta.url)(
    "write-file-atomic",
  ) as typeof writeFileAtomic;
  mkdirSync(path.dirname(file), { recursive: true });
  sync(
    file,
    typeof content === "string"
      ? content
      : Buffer.from(content.buffer, content.byteOffset, content.byteLength),
    options,
  );
}
