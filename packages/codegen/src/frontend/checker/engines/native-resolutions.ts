import type { Api } from "di-gen-native-client";
import { folderOf, isJavaScriptFile } from "../../../support/paths.js";
import { append } from "../../../support/collections.js";
import { ts } from "../../../scan/typescript/typescript.js";
import type { Blueprint } from "../program/blueprint.js";
import type { Import } from "../program/file-graph.js";
import { Unavailable } from "./engine.js";

type Entry = NonNullable<
  Api.ModuleResolverOptions["moduleResolutions"]
>["entries"][number];

/** The native checker's table goes by folder and mode, where ours goes by file. */
export function resolutionsOf({ files }: Blueprint): Entry[] {
  const usages = new Map<string, { from: string; entry: Import }[]>();
  files.forEach(({ imports }, from) => {
    // TypeScript 7 has dropped constructor functions and several forms of JSDoc, which would silently become `any`.
    if (isJavaScriptFile(from))
      throw new Unavailable(
        `reads JavaScript otherwise than TypeScript 6 does, and ${from} is imported`,
      );
    const folder = folderOf(from);
    for (const entry of imports)
      append(usages, `${entry[0]}\n${folder}`, { from, entry });
  });

  const entries: Entry[] = [];
  for (const group of usages.values()) {
    const isAgreed = group.every(
      ({ entry }) => entry[1] === group[0]?.entry[1],
    );
    const targets = new Map<number | undefined, string>();
    for (const { from, entry } of group) {
      const [moduleName, resolvedFileName, written] = entry;
      const resolutionMode = written ?? (isAgreed ? undefined : modeOf(from));
      const known = targets.get(resolutionMode);
      if (known === resolvedFileName) continue;
      const containingDirectory = folderOf(from);
      if (known !== undefined)
        throw new Unavailable(
          `cannot let "${moduleName}" mean two files in ${containingDirectory}`,
        );
      targets.set(resolutionMode, resolvedFileName);
      entries.push({
        moduleName,
        containingDirectory,
        resolutionMode,
        result: { resolvedFileName },
      });
    }
  }
  return entries;
}

function modeOf(file: string): number | undefined {
  if (/\.m[jt]s$/.test(file)) return ts.ModuleKind.ESNext;
  return /\.c[jt]s$/.test(file) ? ts.ModuleKind.CommonJS : undefined;
}
