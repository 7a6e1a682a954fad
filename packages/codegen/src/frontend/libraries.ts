// TypeScript's own `lib.*.d.ts` files, which are part of di-gen.
import { existsSync, readFileSync } from "node:fs";
import { libraryFolder } from "../project/paths.js";
import { libraryFiles, ts, type TS } from "./typescript.js";

export function readLibrary(file: string): string | undefined {
  const shipped = libraryFiles + file.slice(libraryFolder.length);
  return existsSync(shipped) ? readFileSync(shipped, "utf8") : undefined;
}

export function librariesOf(options: TS.CompilerOptions): string[] {
  const names = options.noLib
    ? []
    : (options.lib ?? [ts.getDefaultLibFileName(options)]);
  return names.map((name) => `${libraryFolder}/${name}`);
}
