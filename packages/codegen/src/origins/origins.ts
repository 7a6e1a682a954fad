import type { Disk } from "../disk/disk.js";
import type { Project } from "../frontend/project.js";
import { canImport } from "../frontend/resolution/package-specifiers.js";
import { manifestFileName } from "../project/manifest.js";
import { fixedSpecifiersOf, type PackageFile } from "../project/packages.js";
import { Memo, once } from "../support/collections.js";
import {
  absolutePath,
  folderOf,
  isInside,
  relativePath,
} from "../support/paths.js";
import { Reach } from "./reach.js";
import { importsByTarget } from "./source-imports.js";
import { conditionSwitches } from "./switches/conditions.js";
import { suffixSwitches } from "./switches/suffixes.js";
import type { Switch } from "./switches/switch.js";

/** Says whose a file is, and so how the output can import it. */
export class Origins {
  readonly reach: Reach;
  readonly switches: () => Switch[];
  /** The sources that import a file. */
  readonly importersOf: (file: string) => string[];

  private readonly scanned: Project["sources"];
  private readonly home: string | undefined;
  private readonly foreign = new Memo<string, PackageFile | undefined>();
  private readonly ownFolders = new Memo<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {
    const imports = importsByTarget(project);
    this.importersOf = (file) =>
      (imports().get(file) ?? []).map(({ from }) => from);
    this.reach = new Reach(project, imports);
    this.switches = once(() => [
      ...conditionSwitches(project, disk, imports),
      ...suffixSwitches(project, disk, imports),
    ]);
    this.scanned = project.sources;
    this.home = project.packages.holding(
      absolutePath(project.root, "package.json"),
    )?.folder;
  }

  isScanned(file: string): boolean {
    return this.scanned.has(file);
  }

  /** The user's own, or of a package whose services join the graph. Anything else is a library's. */
  readonly isOwn = (file: string): boolean =>
    this.scanned.has(file) ||
    this.ownFolders.get(folderOf(file), () => {
      const found = this.packageOf(file);
      return found
        ? this.joins(found)
        : !relativePath(this.project.root, file).includes("node_modules/");
    });

  /** The package through which the output must import the file. Absent where a relative path is the way. */
  packageOf(file: string): PackageFile | undefined {
    const { packages, joined } = this.project;
    const holding = packages.holding(file);
    if (!holding || holding.folder === this.home) return undefined;
    return this.foreign.get(holding.folder, () => {
      const listed = joined.find(
        (each) => each.package.folder === holding.folder,
      );
      return (
        listed?.package ??
        (holding.folder.includes("/node_modules/") ||
        canImport(this.project, holding)
          ? holding
          : undefined)
      );
    });
  }

  /** The workspace package of a source, if the output may be unable to load that by its name. */
  strangerOf(file: string): PackageFile | undefined {
    const holding = this.project.packages.holding(file);
    if (!holding || holding.folder === this.home || !this.isScanned(file))
      return undefined;
    return !this.packageOf(file) || this.reach.isOnlyMapped(holding)
      ? holding
      : undefined;
  }

  /** The package of a source that the output can load neither by name nor by path. */
  unreachablePackageOf(file: string): PackageFile | undefined {
    const found = this.strangerOf(file);
    const isSafe =
      !found ||
      (this.packageOf(file)
        ? this.reach.isMappingSafe(found)
        : this.reach.isRelativePathSafe(file, found));
    return isSafe ? undefined : found;
  }

  /** The entries of the packages that join the graph, as the output imports them. */
  readonly joinedEntries = once((): string[] => {
    const found = [...this.scanned.keys()].flatMap((file) =>
      this.unreachablePackageOf(file) ? [] : (this.packageOf(file) ?? []),
    );
    return [...new Set(found)].flatMap(fixedSpecifiersOf);
  });

  /** What the package of the output is called in messages. */
  homeName(): string {
    const { packages, modules } = this.project;
    return packages.scopeOf(modules.outsider)?.name ?? "the project";
  }

  /** What a file's declarations are known by: see `PackageFiles.identityOf`. */
  identityOf(file: string): string {
    return this.project.packages.identityOf(file);
  }

  /** The installed package that a file is part of, and its folder as messages show it. */
  copyOf(
    file: string,
  ): { name: string; version?: string; place: string } | undefined {
    const found = this.project.packages.installedAround(file);
    return (
      found && {
        name: found.name,
        version: found.version,
        place: relativePath(this.project.root, found.folder),
      }
    );
  }

  /** The name of the file's package, if that publishes services but does not join the graph. */
  unlistedLibraryOf(file: string): string | undefined {
    const found = this.isOwn(file) ? undefined : this.packageOf(file);
    return found &&
      this.disk.isFile(absolutePath(found.folder, manifestFileName))
      ? found.name
      : undefined;
  }

  /** A path for accessor names, the same wherever and however a package is installed. */
  readonly placeOf = (file: string): string => {
    const found = this.packageOf(file);
    if (!found) return relativePath(this.project.root, file);
    return `${found.name}/${relativePath(found.folder, file).replace(/^((src|dist|lib|build|types|esm|cjs)\/)+/, "")}`;
  };

  private joins({ folder }: PackageFile): boolean {
    const isPart = (file: string): boolean =>
      isInside(folder, file) &&
      this.project.packages.holding(file)?.folder === folder;
    return (
      this.project.joined.some((each) => each.package.folder === folder) ||
      [...this.scanned.keys()].some(isPart)
    );
  }
}
