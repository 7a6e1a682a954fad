// TypeScript's own `lib.*.d.ts` files, which ts-morph keeps in memory.
import { libraryFolder } from "../project/paths.js";
import { once } from "../support/collections.js";
import { loadTsMorph, ts, type TS } from "./typescript.js";

const memory = once(() =>
  new (loadTsMorph().Project)({
    useInMemoryFileSystem: true,
  }).getModuleResolutionHost(),
);

export function readLibrary(file: string): string | undefined {
  return memory().fileExists(file) ? memory().readFile(file) : undefined;
}

export function librariesOf(options: TS.CompilerOptions): string[] {
  const names = options.noLib
    ? []
    : (options.lib ?? [ts.getDefaultLibFileName(options)]);
  return names.map((name) => `${libraryFolder}/${name}`);
}
