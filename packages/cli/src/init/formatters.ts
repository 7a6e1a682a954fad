import { existsSync } from "node:fs";
import path from "node:path";
import { readPackageJson } from "./package-json.js";

export interface Formatter {
  name: string;
  /** What its configuration needs, if the output does not pass as it is. */
  advice?: string;
}

const biome = "@biomejs/biome";

const formatters = new Map<string, Formatter>([
  ["prettier", { name: "prettier" }],
  [
    "dprint",
    {
      name: "dprint",
      advice: 'add "**/*.gen.ts" to "excludes" in dprint.json',
    },
  ],
  [
    "oxfmt",
    {
      name: "Oxfmt",
      advice: 'add "**/*.gen.ts" to "ignorePatterns" in .oxfmtrc.json',
    },
  ],
]);

export function formattersOf(
  folder: string,
  dependencies: Set<string>,
): Formatter[] {
  const folders = foldersUpFrom(folder);
  // In a workspace, Biome is usually the root's dependency.
  const hasBiome =
    dependencies.has(biome) ||
    folders.some((each) =>
      ["biome.json", "biome.jsonc"].some((name) =>
        existsSync(path.join(each, name)),
      ),
    );
  return [
    ...(hasBiome ? [biomeOf(folders)] : []),
    ...[...dependencies].flatMap((name) => formatters.get(name) ?? []),
  ];
}

/** Before 2.5, Biome may format a file in spite of `biome-ignore-all`. */
function biomeOf(folders: string[]): Formatter {
  const version = folders
    .map((each) =>
      readPackageJson(path.join(each, "node_modules", biome, "package.json")),
    )
    .find((json) => json !== undefined)
    ?.fields.get("version");
  const [major = NaN, minor = NaN] = String(version).split(".").map(Number);
  if (major > 2 || (major === 2 && minor >= 5)) return { name: "Biome" };
  const exclusion =
    major < 2
      ? 'add "**/*.gen.ts" to "files.ignore" in biome.json'
      : 'end "files.includes" in biome.json with "!**/*.gen.ts", as in ["**", "!**/*.gen.ts"]';
  return {
    name: "Biome",
    advice:
      version === undefined
        ? `${exclusion} (not needed from Biome 2.5 on)`
        : exclusion,
  };
}

function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
