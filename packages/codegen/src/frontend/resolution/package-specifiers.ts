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
  { tsconfigs, modules }: Importer,
  found: PackageFile,
  file: string,
): { entries: string[]; deep: string[] } {
  const patterns = found.hasExports
    ? [...found.entries.keys()].filter((subpath) => subpath.includes("*"))
    : ["./*"];
  // The path without a platform's suffix comes first, so that each platform gets its own file.
  const neutral = withoutSuffix(
    file,
    tsconfigs.of(file).options.moduleSuffixes ?? [],
  );
  const tails = [...new Set([neutral, file])].flatMap((each) =>
    relativePath(found.folder, each)
      .replace(/(\.d)?\.([cm]?)tsx?$/, ".$2js")
      .split("/")
      .map((_, index, segments) => segments.slice(index).join("/")),
  );
  const built = tsconfigs.listed.get(file)?.emit?.folder;
  const paths = [
    ...tails,
    ...(built
      ? tails.map((tail) => `${relativePath(found.folder, built)}/${tail}`)
      : []),
  ];
  // Where the package's users get built files, its sources would be a second copy of each class.
  const isBuilt = found.hasExports
    ? undefined
    : modules.findFromOutput(found.name)?.isBuilt;
  const deep = patterns
    .flatMap((pattern) =>
      paths
        .flatMap((path) => [path, path.replace(/\.[cm]?js$/, "")])
        .map((path) =>
          specifierOf(
            found.name,
            pattern.replace("*", () => path),
          ),
        ),
    )
    .filter((specifier) => {
      const result = modules.findFromOutput(specifier);
      return result?.resolvedFileName === file && (!isBuilt || result.isBuilt);
    });

  return { entries: fixedSpecifiersOf(found), deep };
}
