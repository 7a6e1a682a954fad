// `moduleSuffixes`: `./part` is `part.ios.ts` on one platform and `part.android.ts` on another.
import { basename } from "node:path";
import type { Disk } from "../../disk/disk.js";
import type { Project } from "../../frontend/project.js";
import { readTsconfig } from "../../scan/settings/tsconfig.js";
import { groupBy } from "../../support/collections.js";
import {
  folderOf,
  sourceNamesOf,
  stemOf,
  withoutSuffix,
} from "../../support/paths.js";
import type { SourceImport } from "../source-imports.js";
import type { Switch } from "./switch.js";

/** React Native's bundler knows these, whatever a tsconfig lists. */
const platforms = [".android", ".ios", ".macos", ".native", ".web", ".windows"];

export function suffixSwitches(
  project: Project,
  disk: Disk,
  imports: () => Map<string, SourceImport[]>,
): Switch[] {
  const { tsconfigs, sources, modules } = project;
  const suffixes = suffixesOf(project, disk);
  if (suffixes.length === 0) return [];

  const families = groupBy(
    [...sources.keys()].filter(
      (file) => tsconfigs.of(file).options.moduleSuffixes,
    ),
    (file) => withoutSuffix(file, suffixes).replace(/tsx?$/, "js"),
  );
  return [...families].flatMap(([path, [member = path]]): Switch[] => {
    const chosen = modules.resolve(
      { specifier: `./${basename(path)}` },
      member,
    );
    if (chosen?.kind !== "file") return [];
    const file = withoutSuffix(chosen.file, suffixes);
    const names = disk.list(folderOf(path)).files;
    const others = ["", ...suffixes]
      .flatMap((suffix) =>
        sourceNamesOf(
          path.replace(/\.\w+$/, (extension) => suffix + extension),
        ),
      )
      .filter((each) => each !== chosen.file && names.includes(basename(each)));
    if (others.length === 0 && file === chosen.file) return [];
    const isUsed = (imports().get(chosen.file) ?? []).some(
      ({ specifier }) =>
        file === chosen.file || stemOf(specifier) !== stemOf(chosen.file),
    );
    return [
      {
        chosen: chosen.file,
        others,
        hasUnknownSide: false,
        isUsed,
        way: { from: "file", file },
      },
    ];
  });
}

/** Empty if the project has none. Those of other platforms are in the tsconfigs beside its own. */
function suffixesOf({ tsconfigs }: Project, disk: Disk): string[] {
  const own = tsconfigs.all.filter(({ options }) =>
    options.moduleSuffixes?.some(Boolean),
  );
  const beside = [...new Set(own.map(({ file }) => folderOf(file)))].flatMap(
    (folder) =>
      disk
        .list(folder)
        .files.filter(
          (name) => name.startsWith("tsconfig.") && name.endsWith(".json"),
        )
        .map((name) => readTsconfig(`${folder}/${name}`, disk)),
  );
  const listed = [...own, ...beside].flatMap(
    ({ options }) => options.moduleSuffixes ?? [],
  );
  return own.length === 0
    ? []
    : [...new Set([...listed, ...platforms])].filter(Boolean);
}
