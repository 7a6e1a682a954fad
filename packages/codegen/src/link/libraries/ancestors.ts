import type { Declaration } from "../../model/types/type.js";
import type { Layout } from "../../project/layout.js";
import type { PackageFile } from "../../project/packages.js";
import type { Ancestor, Heritage } from "../keys/heritage.js";

/** The classes that one entry of a manifest describes, in its order. A mixin's class is none: declaration files lose it. */
export function libraryAncestorsOf(
  declaration: Declaration,
  library: PackageFile,
  { packages }: Layout,
  heritage: Heritage,
): Ancestor[] {
  return heritage
    .ancestorsOf(declaration)
    .filter(
      ({ site }) =>
        !site.isLocal &&
        packages.holding(site.block.file)?.folder === library.folder,
    );
}
