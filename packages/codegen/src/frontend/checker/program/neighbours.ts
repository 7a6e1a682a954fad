import type { Disk } from "../../../disk/disk.js";
import { folderOf, joinRelative } from "../../../support/paths.js";
import { Memo } from "../../../support/collections.js";
import type { Tsconfig } from "../../../scan/settings/tsconfig.js";

/**
 * Most imports in a program are those by which a package's declaration files name one another. One look at a folder
 * settles the plain ones among them, for which TypeScript would look for three files each.
 */
export class Neighbours {
  private readonly names = new Memo<string, Set<string>>();

  constructor(private readonly disk: Disk) {}

  /** `undefined` if it takes TypeScript to tell. `format` is the `type` of the package that holds `from`. */
  find(
    specifier: string,
    from: string,
    format: string | undefined,
    { options, followsNode }: Tsconfig,
  ): string | undefined {
    if (
      !/^\.\.?\//.test(specifier) ||
      !from.endsWith(".d.ts") ||
      options.moduleSuffixes ||
      options.rootDirs
    )
      return undefined;
    const needsExtension = followsNode && format === "module";
    const stem = specifier.endsWith(".js")
      ? specifier.slice(0, -".js".length)
      : needsExtension || /\.[^/]*$|\/$/.test(specifier)
        ? undefined
        : specifier;
    if (stem === undefined || /[/.]$/.test(stem)) return undefined;

    const path = joinRelative(folderOf(from), stem);
    const folder = folderOf(path);
    const name = path.slice(folder.length + 1);
    const names = this.names.get(
      folder,
      () => new Set(this.disk.list(folder).files),
    );
    return names.has(`${name}.d.ts`) &&
      !names.has(`${name}.ts`) &&
      !names.has(`${name}.tsx`)
      ? `${path}.d.ts`
      : undefined;
  }
}
