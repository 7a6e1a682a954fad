import type { Disk } from "../disk/disk.js";
import type { Project } from "../frontend/project.js";
import { digestOf } from "../scan/digest-of.js";
import { reachable } from "../support/graphs.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isJavaScriptFile,
  isTypeScriptFile,
} from "../support/paths.js";

/** These files and all that they may load, outside installed packages. An import of types counts too, since too many do no harm. */
export function filesLoadedBy(
  starts: string[],
  { modules }: Project,
  disk: Disk,
): string[] {
  const isEditable = (file: string): boolean =>
    !file.includes("/node_modules/") &&
    disk.isFile(file) &&
    !(isTypeScriptFile(file) && modules.isOutput(file));
  const fileOf = (specifier: string, from: string): string | undefined =>
    modules.findFrom(specifier, from)?.resolvedFileName ??
    (specifier.startsWith(".")
      ? absolutePath(folderOf(from), specifier.replace(/\?.*/, ""))
      : undefined);
  const filesAfter = (from: string): string[] => {
    if (isDeclarationFile(from))
      return [from.replace(/\.d\.([cm]?)ts$/, ".$1js")];
    if (!isTypeScriptFile(from) && !isJavaScriptFile(from)) return [];
    return digestOf("imports", from, disk).flatMap(
      (specifier) => fileOf(specifier, from) ?? [],
    );
  };
  return [
    ...reachable(starts.filter(isEditable), (file) =>
      filesAfter(file).filter(isEditable),
    ),
  ].sort();
}
