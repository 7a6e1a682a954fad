import { ts } from "ts-morph";
import * as messages from "../diagnostics/messages/project.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { Disk } from "../project/disk.js";
import { absolutePath, folderOf } from "../project/paths.js";
import { messageTextOf, parseJson, rangeOfDiagnostic } from "./json.js";

export interface Tsconfig {
  file: string;
  options: ts.CompilerOptions;
  /** Modules are resolved as Node resolves them: `node16`, `nodenext` and the like. */
  followsNode: boolean;
  /** The files that the tsconfig lists. */
  files: string[];
  /** The files that remain after di-gen's own `include` and `exclude`. */
  selected: string[];
  /** The folders that its patterns search. */
  folders: string[];
  problems: Problem[];
}

/** di-gen's own patterns, and the folder that they start from. */
export interface Selection {
  base: string;
  include?: string[];
  exclude?: string[];
}

// An empty project is reported later, and an option that only a newer TypeScript knows is no fault.
const toleratedCodes = new Set([5023, 5025, 6046, 18002, 18003]);

export function readTsconfig(
  file: string,
  selection: Selection,
  disk: Disk,
): Tsconfig {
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
      selected: [],
      folders: [],
      problems,
    };
  }

  const folders: string[] = [];
  let selected: string[] | undefined;
  const { base } = selection;
  const include = selection.include?.map((pattern) =>
    absolutePattern(base, pattern),
  );
  const exclude =
    selection.exclude?.map((pattern) => absolutePattern(base, pattern)) ?? [];
  const list = (
    excluded: readonly string[],
    included: readonly string[],
  ): string[] =>
    included.length === 0
      ? []
      : ts.sys.readDirectory(
          folderOf(file),
          sourceExtensions,
          excluded,
          included,
        );

  let tsconfigExclude: readonly string[] = [];
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: disk.isFile,
    readFile: disk.readText,
    readDirectory(root, extensions, excluded, included, depth) {
      tsconfigExclude = excluded ?? [];
      return ts.sys.readDirectory(root, extensions, excluded, included, depth);
    },
  };
  const source = ts.readJsonConfigFile(file, disk.readText);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    host,
    folderOf(file),
    undefined,
    file,
  );
  folders.push(...Object.keys(parsed.wildcardDirectories ?? {}));

  if (include) {
    selected = list(tsconfigExclude, include);
    folders.push(
      ...include.map((pattern) => pattern.replace(/\/[^/]*[*?].*/, "")),
    );
  }
  const excluded = new Set(list([], exclude));
  const error = parsed.errors.find(({ code }) => !toleratedCodes.has(code));
  return {
    file,
    options: parsed.options,
    followsNode: followsNode(parsed.options),
    files: parsed.fileNames,
    selected: (selected ?? parsed.fileNames).filter(
      (each) => !excluded.has(each),
    ),
    folders,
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

function followsNode({
  module,
  moduleResolution,
}: ts.CompilerOptions): boolean {
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  if (moduleResolution !== undefined)
    return moduleResolution === Node16 || moduleResolution === NodeNext;
  return (
    module !== undefined &&
    module >= ts.ModuleKind.Node16 &&
    module <= ts.ModuleKind.NodeNext
  );
}

const sourceExtensions = [".ts", ".tsx", ".mts", ".cts"];

/** TypeScript matches nothing for a pattern that ends in `**`, where everybody means all files. */
function absolutePattern(base: string, pattern: string): string {
  return absolutePath(base, pattern.replaceAll("\\", "/")).replace(
    /\/\*\*$/,
    "/**/*",
  );
}
