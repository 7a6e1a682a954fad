// The one door to ts-morph's TypeScript. Only `frontend/` and `scan/` go through it.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as TsMorph from "ts-morph";
import type { Listing } from "../project/file-system.js";
import { once } from "../support/collections.js";

export type { ts as TS } from "ts-morph";

type Compiler = typeof TsMorph.ts;
export type Patterns = readonly string[];

/** Not in TypeScript's published types, but ts-morph relies on them too. */
interface Internals {
  /** What `sys.readDirectory` is made of. */
  matchFiles(
    root: string,
    extensions: Patterns,
    exclude: Patterns,
    include: Patterns,
    isCaseSensitive: boolean,
    cwd: string,
    depth: number | undefined,
    list: (folder: string) => Listing,
    realPath: (path: string) => string,
  ): string[];
  getTokenPosOfNode(
    node: TsMorph.ts.Node,
    source: TsMorph.ts.SourceFile,
  ): number;
}

const require = createRequire(import.meta.url);

/**
 * The parser and module resolution, as `scripts/extract-parser.js` cuts them out.
 * Its nodes are plain data: they lack methods such as `getStart`.
 */
export const { ts } = require("#parser") as { ts: Compiler & Internals };

/** Where that script puts the `lib.*.d.ts` files. */
export const libraryFiles = join(dirname(require.resolve("#parser")), "lib");

/** The whole compiler, for the type checker. It is slow to load, and ts-morph's wrappers would double that. */
export const tsc = once((): Compiler => {
  try {
    return createRequire(require.resolve("ts-morph"))(
      "@ts-morph/common/dist/typescript.js",
    ) as Compiler;
  } catch {
    return (require("ts-morph") as typeof TsMorph).ts;
  }
});
