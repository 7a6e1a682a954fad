// Conditional `imports` and `exports`, in the packages that hold the project's sources.
import type { Disk } from "../../disk/disk.js";
import type { Project } from "../../frontend/project.js";
import { placesOf } from "../../project/package-targets.js";
import {
  specifierOf,
  targetsIn,
  type PackageScope,
} from "../../project/packages.js";
import { append, groupBy } from "../../support/collections.js";
import {
  folderOf,
  isDeclarationFile,
  sourceNamesOf,
} from "../../support/paths.js";
import type { SourceImport } from "../source-imports.js";
import type { Switch } from "./switch.js";

/** These choose a format, and not a platform. */
const formats = /^(types(@.*)?|import|require|module|module-sync|default|\d+)$/;

export function conditionSwitches(
  project: Project,
  disk: Disk,
  imports: () => Map<string, SourceImport[]>,
): Switch[] {
  const { sources, modules, outputs } = project;

  const switchOf = (
    scope: PackageScope,
    files: string[],
    specifiers: string[],
    targets: string[],
  ): Switch[] => {
    const [from = modules.outsider] = files;
    const fileAt = (specifier: string, place: string): string | undefined => {
      const found = modules.resolve({ specifier }, place);
      return found?.kind === "file" ? found.file : undefined;
    };
    // The types of a `#import` may be a declaration file of the user's, which passes on one side.
    const working = specifiers.filter((each) => {
      const file = fileAt(each, from) ?? "";
      return (
        sources.has(file) ||
        (each.startsWith("#") &&
          isDeclarationFile(file) &&
          project.packages.scopeOf(file) === scope)
      );
    });
    const chosen = working[0] && fileAt(working[0], from);
    if (!chosen) return [];

    const used = imports()
      .get(chosen)
      ?.find((each) => working.includes(each.specifier));
    const specifier = used?.specifier ?? working[0] ?? "";
    const sides = targets.map((target) =>
      placesOf(target, scope, project.tsconfigs)
        .flatMap(sourceNamesOf)
        .find(disk.isFile),
    );
    const others = [...new Set(sides)].filter(
      (side): side is string => side !== undefined && side !== chosen,
    );
    // What `exports` names beside the sources is nearly always a bundle of them.
    const hasUnknownSide =
      specifier.startsWith("#") && sides.includes(undefined);
    if (others.length === 0 && !hasUnknownSide) return [];
    const isImportable = outputs.every(
      ({ file }) => fileAt(specifier, file) === chosen,
    );
    const way = isImportable
      ? { from: "package" as const, specifier }
      : undefined;
    return [
      { chosen, others, hasUnknownSide, isUsed: used !== undefined, way },
    ];
  };

  const skipped = modules.isCommonJs(modules.outsider)
    ? /^(types(@.*)?|import)$/
    : /^(types(@.*)?|require)$/;
  return [...filesByScope(project)].flatMap(([scope, files]) =>
    [...scope.targets].flatMap(([key, value]) => {
      const name = key.startsWith("#")
        ? key
        : scope.name && specifierOf(scope.name, key);
      if (!name || !isConditional(value)) return [];
      const targets = targetsIn(value, skipped);
      if (!key.includes("*")) return switchOf(scope, files, [name], targets);
      const places = targets.flatMap((target) =>
        placesOf(target, scope, project.tsconfigs),
      );
      return matchesOf(places, files).flatMap((match) =>
        switchOf(
          scope,
          files,
          ["", ".js", ".ts"].map((extension) =>
            name.replace("*", () => match + extension),
          ),
          targets.map((target) => target.replaceAll("*", () => match)),
        ),
      );
    }),
  );
}

function filesByScope({
  packages,
  sources,
}: Project): Map<PackageScope, string[]> {
  const byScope = new Map<PackageScope, string[]>();
  for (const files of groupBy(sources.keys(), folderOf).values()) {
    const scope = packages.scopeOf(files[0] ?? "");
    if (scope) for (const file of files) append(byScope, scope, file);
  }
  return byScope;
}

function isConditional(value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    Object.entries(value).some(
      ([condition, inner]) => !formats.test(condition) || isConditional(inner),
    )
  );
}

/** What the `*` of the patterns stands for in these files, extensions aside. */
function matchesOf(patterns: string[], files: string[]): string[] {
  const bare = (path: string): string =>
    path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
  const matches = patterns.flatMap((pattern) => {
    const [before = "", after = ""] = bare(pattern).split("*");
    return files
      .map(bare)
      .filter((file) => file.startsWith(before) && file.endsWith(after))
      .map((file) => file.slice(before.length, file.length - after.length));
  });
  return [...new Set(matches)].filter(Boolean);
}
