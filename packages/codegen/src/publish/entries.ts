import type { Project } from "../frontend/project.js";
import {
  filled,
  fillsOf,
  keyOf,
} from "../frontend/resolution/package-specifiers.js";
import type { PackageFile } from "../project/packages.js";
import { absolutePath, relativePath, sourceNamesOf } from "../support/paths.js";

/** The source behind each of the library's own subpaths. It need not be built yet. */
export function entrySourcesOf(
  { entries, folder, hasExports }: PackageFile,
  { tsconfigs, sources }: Project,
): Map<string, string> {
  const sourceOf = (target: string): string | undefined => {
    const segments = relativePath(folder, absolutePath(folder, target)).split(
      "/",
    );
    const built = absolutePath(folder, target).replace(
      /(\.d)?\.([cm]?)[jt]s$/,
      ".d.$2ts",
    );
    // A bundler's tsconfig says nothing of where files go, but `dist/x.js` comes from `src/x.ts` by custom.
    const guesses = segments.flatMap((_, index) =>
      [".", "src"].map((from) =>
        absolutePath(folder, from, ...segments.slice(index)),
      ),
    );
    const plain = guesses.flatMap((path) => [
      path,
      path.replace(/(\.d)?\.[cm][jt]s$/, ".js"),
    ]);
    return (
      tsconfigs.sourceOf(built) ??
      plain.flatMap(sourceNamesOf).find((file) => sources.has(file))
    );
  };

  const found = new Map<string, string>();
  for (const [subpath, targets] of [...entries].sort(
    ([a], [b]) => a.length - b.length,
  )) {
    const source = subpath.includes("*")
      ? undefined
      : targets.map(sourceOf).find(Boolean);
    if (source) found.set(subpath, source);
  }
  const outFolders = tsconfigs.all.flatMap(({ emit }) =>
    emit ? [`./${relativePath(folder, emit.folder)}/*`] : [],
  );
  const patterns = hasExports
    ? [...entries].filter(([subpath]) => subpath.includes("*"))
    : outFolders.map((pattern) => [pattern, [pattern]] as const);
  for (const [pattern, targets] of patterns) {
    for (const source of sources.keys()) {
      const fill = fillsOf(targets, relativePath(folder, source))
        .reverse()
        .find((each) =>
          targets.some(
            (target) =>
              /\.[cm]?[jt]sx?$/.test(filled(target, each)) &&
              sourceOf(filled(target, each)) === source,
          ),
        );
      if (fill === undefined) continue;
      const subpath = filled(pattern, fill);
      if (!hasExports || keyOf(subpath, entries.keys()) === pattern)
        found.set(subpath, source);
    }
  }
  return found;
}
