// Prettier's layout changes between minor versions, so a project's check passes only on what its own version gives.
import { createRequire } from "node:module";
import type { Options } from "prettier";
import type { Disk } from "../../disk/disk.js";
import { PackageFiles } from "../../project/packages.js";
import { isRecord } from "../../support/json.js";
import { absolutePath, folderOf, foldersUpFrom } from "../../support/paths.js";

/** The version whose layout `printer.ts` gives. */
export const imitatedVersion = "3.10";

export type Formatter = (
  text: string,
  options: Options,
) => string | Promise<string>;

/** The prettier that the project depends on, if it is installed and of another version. It throws if that cannot be loaded. */
export function otherPrettierOf(
  file: string,
  disk: Disk,
): Formatter | undefined {
  const packages = new PackageFiles(disk);
  // One that is installed only for another package is not the project's.
  const owner = foldersUpFrom(folderOf(file)).find((folder) =>
    packages
      .scopeOf(absolutePath(folder, "package.json"))
      ?.dependencies.includes("prettier"),
  );
  const found = owner && packages.installed("prettier", owner);
  if (!found || found.version?.startsWith(`${imitatedVersion}.`))
    return undefined;
  return (text, options) => {
    const loaded: unknown = createRequire(file)(found.folder);
    if (!isPrettier(loaded) || loaded.version !== found.version)
      throw new Error(
        `prettier ${found.version} is damaged, or was installed after di-gen started`,
      );
    return loaded.format(text, options);
  };
}

function isPrettier(
  value: unknown,
): value is { format: Formatter; version: unknown } {
  return isRecord(value) && typeof value.format === "function";
}
