import { canImport } from "../frontend/package-specifiers.js";
import { Memo } from "../support/collections.js";
import type { Disk } from "./disk.js";
import { manifestFileName } from "./manifest.js";
import type { PackageFile } from "./packages.js";
import { absolutePath, folderOf, isInside, relativePath } from "./paths.js";
import type { Project } from "./project.js";

/** Says whose a file is, and so how the output can import it. */
export class Origins {
  private readonly scanned: Project["sources"];
  private readonly home: string | undefined;
  private readonly foreign = new Memo<string, PackageFile | undefined>();
  private readonly ownFolders = new Memo<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {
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
