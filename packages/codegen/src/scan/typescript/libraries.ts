// TypeScript's own `lib.*.d.ts` files, which ts-morph holds.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { libraryFolder } from "../../support/paths.js";
import { Memo, once } from "../../support/collections.js";
import { libraryHolder, ts, type TS } from "./typescript.js";

const texts = new Memo<string, string | undefined>();

export function readLibrary(file: string): string | undefined {
  const name = file.slice(libraryFolder.length + 1);
  return texts.get(name, () => pickedLibrary(name) ?? loadedLibrary(name));
}

/** Each text's string literal in the holder's source, by name. */
const literals = once((): Map<string, Buffer> => {
  const bytes = readFileSync(libraryHolder());
  const found = new Map<string, Buffer>();
  const opening = 'fileName: "lib.';
  for (let at = 0; (at = bytes.indexOf(opening, at)) >= 0; at++) {
    const [head, name] =
      /^fileName: "([\w.]+)",\s+text: /.exec(
        bytes.toString("latin1", at, at + 200),
      ) ?? [];
    if (!head || !name) continue;
    const start = at + head.length;
    found.set(name, bytes.subarray(start, bytes.indexOf("\n", start)));
  }
  return found;
});

/** Running the holder would compile three megabytes, of which most projects need a small part. */
export function pickedLibrary(name: string): string | undefined {
  try {
    const text: unknown = JSON.parse(literals().get(name)?.toString() ?? "");
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}

function loadedLibrary(name: string): string | undefined {
  const holder = createRequire(import.meta.url)(libraryHolder()) as {
    getLibFiles(): { fileName: string; text: string }[];
  };
  return holder.getLibFiles().find(({ fileName }) => fileName === name)?.text;
}

export function librariesOf(options: TS.CompilerOptions): string[] {
  const names = options.noLib
    ? []
    : (options.lib ?? [ts.getDefaultLibFileName(options)]);
  return names.map((name) => `${libraryFolder}/${name}`);
}
