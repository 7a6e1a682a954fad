import { ts, type Patterns, type TS } from "../typescript/typescript.js";
import * as messages from "../../diagnostics/messages/project.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
} from "../../support/paths.js";
import { messageTextOf, parseJson, rangeOfDiagnostic } from "./json.js";

export interface Tsconfig {
  file: string;
  options: TS.CompilerOptions;
  /** Modules are resolved as Node resolves them: `node16`, `nodenext` and the like. */
  followsNode: boolean;
  files: string[];
  exclude: readonly string[];
  /** The folders that its patterns search. */
  folders: string[];
  /** The tsconfigs, or their folders, that it refers to. */
  references: string[];
  /** Where its declaration files go, and the folders that their paths may start from. */
  emit?: { folder: string; sourceFolders: string[] };
  problems: Problem[];
}

const unknownValue = 6046;

// An empty project is reported later, and an option that only a newer TypeScript knows is no fault.
export const toleratedCodes = new Set([5023, 5025, unknownValue, 18002, 18003]);

export function readTsconfig(file: string, disk: Disk): Tsconfig {
  const json = parseJson(file, disk.readText(file));
  if ("error" in json) {
    const problems = [
      messages.malformedTsconfig(json.error, spanIn(file, json.range)),
    ];
    return {
      file,
      options: {},
      followsNode: false,
      files: [],
      exclude: [],
      folders: [],
      references: [],
      problems,
    };
  }

  let exclude: readonly string[] = [];
  const host: TS.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: disk.isFile,
    readFile: disk.readText,
    readDirectory(root, extensions, excluded = [], included, depth) {
      exclude = excluded;
      return matchFiles(root, extensions, excluded, included, disk, depth);
    },
  };
  const source = ts.readJsonConfigFile(file, disk.readText);
  const { options, fileNames, errors, wildcardDirectories, projectReferences } =
    ts.parseJsonSourceFileConfigFileContent(
      source,
      host,
      folderOf(file),
      undefined,
      file,
    );
  for (const error of errors.filter(({ code }) => code === unknownValue))
    takeForNewest(error, options);

  const error = errors.find(({ code }) => !toleratedCodes.has(code));
  return {
    file,
    options,
    followsNode: followsNode(options),
    files: fileNames,
    exclude,
    folders: Object.keys(wildcardDirectories ?? {}),
    references: projectReferences?.map(({ path }) => path) ?? [],
    emit: emitOf(file, options, fileNames),
    problems: error
      ? [
          messages.malformedTsconfig(
            messageTextOf(error),
            spanIn(error.file?.fileName ?? file, rangeOfDiagnostic(error)),
          ),
        ]
      : [],
  };
}

/** The files that match patterns as in a tsconfig. They start from `base`. */
export function listFiles(
  base: string,
  include: string[],
  exclude: readonly string[],
  disk: Disk,
): { files: string[]; folders: string[] } {
  // TypeScript matches nothing for a pattern that ends in `**`, where everybody means all files.
  const patterns = include.map((pattern) =>
    absolutePath(base, pattern.replaceAll("\\", "/")).replace(
      /\/\*\*$/,
      "/**/*",
    ),
  );
  return {
    files:
      patterns.length === 0
        ? []
        : matchFiles(
            base,
            [".ts", ".tsx", ".mts", ".cts"],
            exclude,
            patterns,
            disk,
          ),
    folders: patterns.map((pattern) => pattern.replace(/\/[^/]*[*?].*/, "")),
  };
}

/** Tells whether a file matches patterns as in a tsconfig's `exclude`, where a folder stands for all that is in it. */
export function matcherOf(
  base: string,
  patterns: readonly string[],
): (file: string) => boolean {
  const source = ts.getRegularExpressionForWildcard(
    patterns.map((each) => each.replaceAll("\\", "/")),
    base,
    "exclude",
  );
  const expression =
    source && new RegExp(source, ts.sys.useCaseSensitiveFileNames ? "" : "i");
  return (file) => (expression ? expression.test(file) : false);
}

export function matchFiles(
  root: string,
  extensions: Patterns,
  exclude: Patterns,
  include: Patterns,
  disk: Disk,
  depth?: number,
): string[] {
  return ts.matchFiles(
    root,
    extensions,
    exclude,
    include,
    ts.sys.useCaseSensitiveFileNames,
    root,
    depth,
    disk.list,
    disk.realPath,
  );
}

/** A value such as `es2026` would otherwise be dropped, and with it every library: each promise would be `any`. */
function takeForNewest(
  error: TS.Diagnostic,
  options: TS.CompilerOptions,
): void {
  const { start, end } = rangeOfDiagnostic(error);
  const value = error.file?.text.slice(start + 1, end - 1).toLowerCase() ?? "";
  const [, option] = /'--(\w+)'/.exec(messageTextOf(error)) ?? [];
  if (option === "lib" && options.lib && value.startsWith("es"))
    options.lib.push("lib.esnext.d.ts");
  if (option === "target") options.target ??= ts.ScriptTarget.ESNext;
  if (option === "module")
    options.module ??= value.startsWith("node")
      ? ts.ModuleKind.NodeNext
      : ts.ModuleKind.ESNext;
}

function followsNode({
  module,
  moduleResolution,
}: TS.CompilerOptions): boolean {
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  if (moduleResolution !== undefined)
    return moduleResolution === Node16 || moduleResolution === NodeNext;
  return (
    module !== undefined &&
    module >= ts.ModuleKind.Node16 &&
    module <= ts.ModuleKind.NodeNext
  );
}

/** Without `rootDir`, TypeScript 6 starts from the tsconfig's folder, and earlier versions from the sources' common one. */
function emitOf(
  file: string,
  { declarationDir, outDir, rootDir }: TS.CompilerOptions,
  files: string[],
): Tsconfig["emit"] {
  const folder = declarationDir ?? outDir;
  if (folder === undefined) return undefined;
  const sources = files.filter((each) => !isDeclarationFile(each));
  const common = foldersUpFrom(folderOf(sources[0] ?? file)).find((each) =>
    sources.every((source) => source.startsWith(`${each}/`)),
  );
  return {
    folder,
    sourceFolders:
      rootDir !== undefined
        ? [rootDir]
        : [folderOf(file), common ?? folderOf(file)],
  };
}
