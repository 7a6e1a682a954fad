// How the output can import from another package.
import type { Layout } from "../../project/layout.js";
import {
  fixedSpecifiersOf,
  specifierOf,
  type PackageFile,
} from "../../project/packages.js";
import {
  folderOf,
  isInside,
  relativePath,
  withoutSuffix,
} from "../../support/paths.js";
import type { ModuleResolver } from "./modules.js";

type Importer = Pick<Layout, "packages" | "tsconfigs"> & {
  modules: ModuleResolver;
};

/** Whether the output can import a package by its name. */
export function canImport(
  { packages, modules }: Importer,
  found: PackageFile,
): boolean {
  const leadsInside = (specifier: string): boolean =>
    isInside(
      found.folder,
      modules.findFromOutput(specifier)?.resolvedFileName ?? "",
    );
  return (
    packages.installed(found.name, folderOf(modules.outsider))?.folder ===
      found.folder || fixedSpecifiersOf(found).some(leadsInside)
  );
}

/** The specifiers that may export what a file of a package declares: the package's entries, and those that lead to the file itself. */
export function specifiersOf(
  importer: Importer,
  found: PackageFile,
  file: string,
): { entries: string[]; deep: string[] } {
  const { tsconfigs, modules } = importer;
  const built = tsconfigs.listed.get(file)?.emit?.folder;
  const patterns: Pattern[] = found.hasExports
    ? [...found.entries].filter(([subpath]) => subpath.includes("*"))
    : [
        "./*",
        ...(built ? [`./${relativePath(found.folder, built)}/*`] : []),
      ].map((pattern) => [pattern, [pattern]]);
  // The path without a platform's suffix comes first, so that each platform gets its own file.
  const neutral = withoutSuffix(
    file,
    tsconfigs.of(file).options.moduleSuffixes ?? [],
  );
  // Where the package's users get built files, its sources would be a second copy of each class.
  const isBuilt = found.hasExports
    ? undefined
    : modules.findFromOutput(found.name)?.isBuilt;
  const deep = candidatesFor(found, patterns, [neutral, file]).filter(
    (specifier) => {
      const result = modules.findFromOutput(specifier);
      return result?.resolvedFileName === file && (!isBuilt || result.isBuilt);
    },
  );

  // A file that no pattern leads to may be exported by one that a pattern does lead to.
  const others =
    found.hasExports && deep.length === 0
      ? entriesBehind(importer, found, patterns)
      : [];
  return { entries: [...fixedSpecifiersOf(found), ...others], deep };
}

/** A subpath with a `*`, and its targets. */
type Pattern = [subpath: string, targets: string[]];

/** The specifiers by which the patterns may lead to the files. */
function candidatesFor(
  { name, folder }: PackageFile,
  patterns: Pattern[],
  files: string[],
): string[] {
  const paths = [...new Set(files)].map((file) => relativePath(folder, file));
  const specifiers = patterns.flatMap(([subpath, targets]) =>
    paths
      .flatMap((path) => fillsOf(targets, path))
      .map((fill) => specifierOf(name, filled(subpath, fill))),
  );
  return [...new Set(specifiers)];
}

/** A `PackageFile` lasts as long as its project, which is loaded again when a folder changes. */
const knownEntries = new WeakMap<PackageFile, string[]>();

/** The entries that patterns with a part of a name or a path around their `*` stand for, among the package's files and its unbuilt sources. */
function entriesBehind(
  { packages, modules }: Importer,
  found: PackageFile,
  patterns: Pattern[],
): string[] {
  // One that takes every file of a folder could stand for thousands.
  const selective = patterns.filter(([, targets]) =>
    targets.some((target) => /[^/]\*|\*./.test(withoutExtension(target))),
  );
  if (selective.length === 0) return [];
  const entries =
    knownEntries.get(found) ??
    candidatesFor(found, selective, packages.modulesIn(found))
      .filter((specifier) => modules.findFromOutput(specifier))
      .sort();
  knownEntries.set(found, entries);
  return entries;
}

/**
 * What the `*` in the targets may stand for, if they lead to the file at `path` or to what it is built to.
 * A source lies in another folder than its target, so each tail of the path is tried, the longest first.
 */
export function fillsOf(targets: readonly string[], path: string): string[] {
  const segments = withoutExtension(path).split("/");
  const tails = segments.map((_, index) => segments.slice(index).join("/"));
  const format = /\.([cm])[jt]s$/.exec(path)?.[1] ?? "";
  const fills = targets.flatMap((target) => {
    const star = target.indexOf("*");
    if (star < 0) return [];
    const shape = withoutExtension(target).slice(
      target.lastIndexOf("/", star) + 1,
    );
    return tails.flatMap((tail) => {
      const fill = fillOf(shape, tail);
      if (fill === undefined) return [];
      return target.endsWith("*") ? [`${fill}.${format}js`, fill] : [fill];
    });
  });
  return [...new Set(fills)];
}

/** The text that makes `shape` into `text`, when it replaces every `*`. */
export function fillOf(shape: string, text: string): string | undefined {
  const stars = shape.split("*").length - 1;
  const start = shape.indexOf("*");
  const length = (text.length - shape.length) / stars + 1;
  const fill = text.slice(start, start + length);
  return length > 0 && filled(shape, fill) === text ? fill : undefined;
}

export function filled(pattern: string, fill: string): string {
  return pattern.replaceAll("*", () => fill);
}

/** The key of `exports` that Node takes for a subpath: itself, or the pattern with most text before its `*`, then in all. */
export function keyOf(
  subpath: string,
  keys: Iterable<string>,
): string | undefined {
  const all = [...keys];
  if (all.includes(subpath)) return subpath;
  return all
    .filter((key) => key.includes("*") && fillOf(key, subpath) !== undefined)
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length)[0];
}

export function withoutExtension(path: string): string {
  return path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}
