// The one door to ts-morph's TypeScript. Only `frontend/` and `scan/` go through it.
import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";
import type { Listing } from "../../disk/file-system.js";
import { requireCached } from "./code-cache.js";

export type { ts as TS } from "ts-morph";

type Compiler = typeof TsMorph.ts;
type Options = TsMorph.ts.CompilerOptions;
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
  getRegularExpressionForWildcard(
    patterns: Patterns,
    base: string,
    usage: "exclude",
  ): string | undefined;
  getTokenPosOfNode(
    node: TsMorph.ts.Node,
    source: TsMorph.ts.SourceFile,
  ): number;
  extensionFromPath(file: string): string;
  getCheckFlags(symbol: TsMorph.ts.Symbol): number;
  getDeclarationModifierFlagsFromSymbol(symbol: TsMorph.ts.Symbol): number;
  getEmitModuleKind(options: Options): TsMorph.ts.ModuleKind;
  getEmitScriptTarget(options: Options): TsMorph.ts.ScriptTarget;
  getAllowJSCompilerOption(options: Options): boolean;
  getJSXImplicitImportBase(options: Options): string | undefined;
  getJSXRuntimeImport(
    base: string | undefined,
    options: Options,
  ): string | undefined;
  readJson(
    file: string,
    host: TsMorph.ts.ModuleResolutionHost,
  ): Record<string, unknown>;
  Version: { tryParse(text: string): object | undefined };
  VersionRange: {
    tryParse(text: string): { test(version: object): boolean } | undefined;
  };
  libs: string[];
  libMap: Map<string, string>;
  CheckFlags: { Readonly: number };
  SignatureFlags: { Abstract: number; HasRestParameter: number };
}

const require = createRequire(
  createRequire(import.meta.url).resolve("ts-morph"),
);

/** The compiler alone, since ts-morph's wrappers would double the time that it takes to load. */
export const ts = requireCached(
  require.resolve("@ts-morph/common/dist/typescript.js"),
) as Compiler & Internals;

/** The part of ts-morph that holds TypeScript's `lib.*.d.ts` files. */
export const libraryHolder = (): string => require.resolve("@ts-morph/common");
