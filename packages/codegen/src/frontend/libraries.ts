// TypeScript's own `lib.*.d.ts` files, which ts-morph holds.
import { libraryFolder } from "../project/paths.js";
import { libraryTexts, ts, type TS } from "./typescript.js";

export function readLibrary(file: string): string | undefined {
  return libraryTexts().get(file.slice(libraryFolder.length + 1));
}

export function librariesOf(options: TS.CompilerOptions): string[] {
  const names = options.noLib
    ? []
    : (options.lib ?? [ts.getDefaultLibFileName(options)]);
  return names.map((name) => `${libraryFolder}/${name}`);
}
