import type { Project } from "../frontend/project.js";
import type { ImportExtension } from "../project/configuration.js";
import { folderOf, relativePath } from "../support/paths.js";

/** Gives the specifier by which an output imports a file of the project. */
export function specifierWriter(
  project: Project,
): (output: string) => (file: string) => string {
  const style =
    project.configuration.importExtension ??
    (project.deno ? "as it is" : inferExtension(project));
  return (output) => {
    const folder = `${folderOf(output)}/`;
    return (file) =>
      relativeSpecifier(
        file.startsWith(folder)
          ? file.slice(folder.length)
          : relativePath(folder, file),
        style,
      );
  };
}

/** `path` has forward slashes and the file's real extension. */
export function relativeSpecifier(
  path: string,
  style: ImportExtension | "as it is",
): string {
  const specifier = path.startsWith("../") ? path : `./${path}`;
  // Deno takes a specifier for a URL, also that of a declaration file.
  if (style === "as it is")
    return specifier.replace(/[%#?]/g, encodeURIComponent);
  return specifier.replace(
    /(\.d)?\.([cm]?)tsx?$/,
    (extension, declaration: string | undefined, format: string) => {
      if (style === ".ts" && !declaration) return extension;
      // `.mts` and `.cts` files cannot be imported without an extension.
      return style === "" && format === "" ? "" : `.${format}js`;
    },
  );
}

/** What the module settings demand. Where they leave a choice, what most of the imports do that the user wrote. */
function inferExtension({
  root,
  tsconfigs,
  sources,
  modules,
}: Project): ImportExtension {
  const tsconfig = tsconfigs.around(modules.outsider);
  const { allowImportingTsExtensions, rewriteRelativeImportExtensions } =
    tsconfig.options;
  const allowed: ImportExtension[] = [
    ...(allowImportingTsExtensions || rewriteRelativeImportExtensions
      ? [".ts" as const]
      : []),
    ...(tsconfig.followsNode ? [] : ["" as const]),
    ".js",
  ];
  if (allowed.length === 1) return ".js";

  // Only through a wildcard does an alias end in the name of a file.
  const prefixes = Object.keys(tsconfig.options.paths ?? {})
    .filter((each) => each.endsWith("*"))
    .map((each) => each.slice(0, -1));
  const isAliased = (specifier: string, from: string): boolean => {
    if (!prefixes.some((prefix) => specifier.startsWith(prefix))) return false;
    const found = modules.resolve({ specifier }, from);
    return (
      found?.kind === "output" ||
      (found?.kind === "file" && sources.has(found.file))
    );
  };
  const votes: Record<ImportExtension, number> = { ".js": 0, ".ts": 0, "": 0 };
  for (const [file, { specifiers }] of sources) {
    // Frameworks generate sources into folders such as `.next`.
    if (
      tsconfigs.of(file) !== tsconfig ||
      /(^|\/)\.[^/.][^/]*\//.test(relativePath(root, file))
    )
      continue;
    for (const path of specifiers) {
      if (!path.startsWith(".") && !isAliased(path, file)) continue;
      if (/\.jsx?$/.test(path)) votes[".js"]++;
      else if (/\.tsx?$/.test(path)) votes[".ts"]++;
      else if (!/\.([cm][jt]s|json|css|svg|png|vue)$/.test(path)) votes[""]++;
    }
  }
  return allowed.reduce((best, each) =>
    votes[each] > votes[best] ? each : best,
  );
}
