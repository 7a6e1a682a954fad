import type { Project } from "../frontend/project.js";
import { targetsIn, type PackageFile } from "../project/packages.js";
import type { Tsconfig } from "../scan/settings/tsconfig.js";
import { Memo } from "../support/collections.js";
import {
  absolutePath,
  folderOf,
  isInside,
  relativePath,
  sourceNamesOf,
} from "../support/paths.js";
import type { SourceImport } from "./source-imports.js";

/** Says whether an import in the output that TypeScript accepts leads, at run time, to the module that the rest of the program uses. */
export class Reach {
  private readonly verdicts = new Memo<string, boolean>();
  private readonly mapped = new Memo<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly imports: () => Map<string, SourceImport[]>,
  ) {}

  /** For a source of a package that the output cannot import by name. */
  isRelativePathSafe(file: string, found: PackageFile): boolean {
    return this.verdicts.get(found.folder, () => {
      const ways = this.waysInto(found);
      if (ways.has("built")) return false;
      return ways.has("source") || this.survivesBuilding(file);
    });
  }

  /** Whether Node will run the output, and so cannot follow the `paths` by which TypeScript finds the package. */
  isOnlyMapped({ name, folder }: PackageFile): boolean {
    const { tsconfigs, modules, packages } = this.project;
    return this.mapped.get(folder, () => {
      const own = tsconfigs.around(modules.outsider);
      return (
        own.followsNode &&
        emitsCode(own) &&
        !packages.installed(name, folderOf(modules.outsider))
      );
    });
  }

  /** It is if some source does without an installed link too: the project then has a tool that follows `paths`. */
  isMappingSafe(found: PackageFile): boolean {
    const { packages } = this.project;
    return this.verdicts.get(found.folder, () => {
      const byName = this.importsInto(found).filter(
        ({ specifier }) => !specifier.startsWith("."),
      );
      return (
        byName.length === 0 ||
        byName.some(
          ({ from }) => !packages.installed(found.name, folderOf(from)),
        )
      );
    });
  }

  /** An import of types is erased, but makes its file a part of the output's compilation unless another project builds it. */
  allowsTypeImport(file: string): boolean {
    const { tsconfigs, modules } = this.project;
    return (
      tsconfigs.listed.has(file) ||
      tsconfigs.around(modules.outsider).options.noEmit === true
    );
  }

  /** What the sources of other packages get when they run their imports of this one. */
  private waysInto(found: PackageFile): Set<"built" | "source"> {
    return new Set(
      this.importsInto(found).map(({ from, specifier }) => {
        const result = this.project.modules.findFrom(specifier, from);
        const isByName =
          !specifier.startsWith(".") &&
          result?.isExternalLibraryImport === true;
        return isByName && !this.exportsSources(found, result.isBuilt)
          ? "built"
          : "source";
      }),
    );
  }

  private importsInto(found: PackageFile): SourceImport[] {
    const isPart = (file: string): boolean =>
      isInside(found.folder, file) &&
      this.project.packages.holding(file) === found;
    return [...this.imports()].flatMap(([file, imports]) =>
      isPart(file) ? imports.filter(({ from }) => !isPart(from)) : [],
    );
  }

  /** Whether what runs is a source, or is built beside it. `isBuilt`: the project's own conditions lead to built files. */
  private exportsSources(
    { folder, targets }: PackageFile,
    isBuilt = false,
  ): boolean {
    const files = [...this.project.sources.keys()];
    const isSource = (target: string): boolean =>
      sourceNamesOf(absolutePath(folder, target)).some((pattern) => {
        const [before = "", after] = pattern.split("*");
        return files.some((file) =>
          after === undefined ? file === before : file.startsWith(before),
        );
      });
    return (
      !isBuilt &&
      [...targets].some(
        ([key, value]) =>
          key.startsWith(".") && targetsIn(value, /^types/).some(isSource),
      )
    );
  }

  /** Whether the path from the output to the file is the same between what they are built to. A bundler needs no more than the sources. */
  private survivesBuilding(file: string): boolean {
    const { tsconfigs, modules } = this.project;
    const own = tsconfigs.around(modules.outsider);
    if (!emitsCode(own) || tsconfigs.of(file) === own) return true;
    const builtFrom = (source: string): string[] => {
      const { emit, options } = tsconfigs.of(source);
      const { outDir } = options;
      return emit && outDir !== undefined
        ? emit.sourceFolders.map((folder) =>
            absolutePath(outDir, relativePath(folder, source)),
          )
        : [source];
    };
    const path = relativePath(folderOf(modules.outsider), file);
    return builtFrom(modules.outsider).some((output) =>
      builtFrom(file).includes(absolutePath(folderOf(output), path)),
    );
  }
}

function emitsCode({ options }: Tsconfig): boolean {
  return !options.noEmit && !options.emitDeclarationOnly;
}
