// TypeScript's own `lib.*.d.ts` files, which ts-morph keeps in memory.
import { Project, ts } from "ts-morph";
import type { Disk } from "../project/disk.js";
import { once } from "../support/collections.js";

export const libraryFolder = "/node_modules/typescript/lib";

const memory = once(() =>
  new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost(),
);

/** Reads a file of the user's or one of the libraries. */
export function readSource(file: string, disk: Disk): string | undefined {
  if (!file.startsWith(`${libraryFolder}/lib.`)) return disk.readText(file);
  return memory().fileExists(file) ? memory().readFile(file) : undefined;
}

export function librariesOf(options: ts.CompilerOptions): string[] {
  const names = options.noLib
    ? []
    : (options.lib ?? [ts.getDefaultLibFileName(options)]);
  return names.map((name) => `${libraryFolder}/${name}`);
}
