// A deno.json as the tsconfig that comes closest to what `deno check` does.
import { malformedDenoJson } from "../../diagnostics/messages/deno.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { absolutePath, folderOf } from "../../support/paths.js";
import { ts, type TS } from "../typescript/typescript.js";
import type { DenoJson } from "./deno-json.js";
import { messageTextOf } from "./json.js";
import {
  listFiles,
  matcherOf,
  readTsconfig,
  toleratedCodes,
  type Tsconfig,
} from "./tsconfig.js";

/** Deno has these whatever the project says. Its web APIs are nearly the DOM's, and are keys by their global names. */
const fixed: TS.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  customConditions: ["deno", "node"],
  moduleSuffixes: undefined,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  composite: false,
  rootDir: undefined,
  noEmit: true,
};

/** Deno has the types of these built in. Where the packages are installed, they stand in for that. */
const builtInTypes = ["node", "deno"];

/** `layers` are the workspace's root, if it is a member, and then `own`. The files of `members` are theirs to list. */
export function denoTsconfig(
  own: DenoJson,
  layers: DenoJson[],
  members: string[],
  disk: Disk,
): Tsconfig {
  const folder = folderOf(own.file);
  const read = layers.map((layer) => optionsOf(layer, disk));
  const options = read.reduce<TS.CompilerOptions>(
    (all, each) => ({ ...all, ...each.options }),
    { strict: true },
  );
  const patterns = layers.flatMap(exclusionsOf);
  // Nothing after these takes a file in again, so their folders need not be searched.
  const exclude = patterns
    .slice(patterns.findLastIndex(({ isNegated }) => isNegated) + 1)
    .map(({ path }) => path);
  const isIncluded = (file: string): boolean =>
    patterns.findLast(({ matches }) => matches(file))?.isNegated ?? true;
  const skipped = [...exclude, ...members.map(folderOf)];
  return {
    file: own.file,
    options: {
      ...options,
      ...fixed,
      configFilePath: own.file,
      types: [
        ...builtInTypes,
        ...(options.types ?? []).map((name) =>
          name.replace(/^npm:(@types\/)?(@?[^@]+)(@[^/]*)?/, "$2"),
        ),
      ],
    },
    followsNode: false,
    files: listFiles(folder, ["**/*"], skipped, disk).files.filter(isIncluded),
    exclude,
    folders: [folder],
    references: members,
    problems: read.at(-1)?.problems ?? [],
  };
}

interface Exclusion {
  path: string;
  isNegated: boolean;
  matches: (file: string) => boolean;
}

/** The last that matches a file decides. */
function exclusionsOf(json: DenoJson): Exclusion[] {
  const folder = folderOf(json.file);
  return [...(json.hasVendorFolder ? ["vendor"] : []), ...json.exclude].map(
    (pattern) => {
      const path = absolutePath(folder, pattern.replace(/^!/, ""));
      const matches = matcherOf(folder, [path]);
      return { path, isNegated: pattern.startsWith("!"), matches };
    },
  );
}

/** Deno takes those of a tsconfig beside a deno.json that has none. */
function optionsOf(
  { file, compilerOptions }: DenoJson,
  disk: Disk,
): { options: TS.CompilerOptions; problems: Problem[] } {
  const folder = folderOf(file);
  const tsconfig = absolutePath(folder, "tsconfig.json");
  if (!compilerOptions && disk.isFile(tsconfig))
    return readTsconfig(tsconfig, disk);
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    compilerOptions,
    folder,
  );
  const span = { file, start: 0, end: 0 };
  return {
    options: options.paths ? { ...options, pathsBasePath: folder } : options,
    problems: errors
      .filter(({ code }) => !toleratedCodes.has(code))
      .map((error) => malformedDenoJson(messageTextOf(error), span)),
  };
}
