import { missingReference } from "../diagnostics/messages/project.js";
import type { Problem } from "../diagnostics/problem.js";
import { readTsconfig, type Tsconfig } from "../scan/settings/tsconfig.js";
import { Memo } from "../support/collections.js";
import type { Disk } from "../disk/disk.js";
import {
  absolutePath,
  folderOf,
  isInside,
  relativePath,
  sourceNamesOf,
} from "../support/paths.js";
import type { DenoWorkspace } from "./deno/workspace.js";

export function tsconfigAt(path: string, disk: Disk): string {
  return disk.realPathOfFolder(
    path.endsWith(".json") || disk.isFile(path)
      ? path
      : absolutePath(path, "tsconfig.json"),
  );
}

/** The project's tsconfig, those of its workspace packages, and all that they refer to. */
export class Tsconfigs {
  readonly all: Tsconfig[] = [];
  readonly problems: Problem[] = [];
  /** Every file that one of them lists, with the first that does. */
  readonly listed = new Map<string, Tsconfig>();
  private readonly byFolder = new Memo<string, Tsconfig>();
  private readonly first: Tsconfig;

  constructor(
    file: string,
    others: string[],
    private readonly disk: Disk,
    deno?: DenoWorkspace,
  ) {
    const read = (each: string): Tsconfig =>
      deno?.tsconfigOf(each) ?? readTsconfig(each, disk);
    this.first = read(file);
    const pending = new Set([file, ...others]);
    for (const each of pending) {
      const tsconfig = each === file ? this.first : read(each);
      this.all.push(tsconfig);
      this.problems.push(...tsconfig.problems);
      for (const source of tsconfig.files)
        if (!this.listed.has(source)) this.listed.set(source, tsconfig);
      for (const reference of tsconfig.references.map((path) =>
        tsconfigAt(path, disk),
      )) {
        if (disk.readText(reference) !== undefined) pending.add(reference);
        else
          this.problems.push(
            missingReference(relativePath(folderOf(each), reference), {
              file: each,
              start: 0,
              end: 0,
            }),
          );
      }
    }
  }

  /** The one whose options hold for a file. */
  of(file: string): Tsconfig {
    return this.listed.get(file) ?? this.around(file);
  }

  /** The one that would list a new file at this path: that with the nearest folder, and of those the largest. */
  around(file: string): Tsconfig {
    return this.byFolder.get(folderOf(file), () => {
      const nearness = ({ file: own, folders }: Tsconfig): number =>
        Math.max(
          0,
          ...[folderOf(own), ...folders]
            .filter((folder) => isInside(folder, file))
            .map(({ length }) => length),
        );
      const candidates = this.all.filter(
        (each) =>
          each.files.length > 0 && (nearness(each) > 0 || each === this.first),
      );
      return (
        candidates.sort(
          (a, b) =>
            nearness(b) - nearness(a) || b.files.length - a.files.length,
        )[0] ?? this.first
      );
    });
  }

  /** The source from which a declaration file is built, or will be. A type must be one key, however it is reached. */
  sourceOf(declarationFile: string): string | undefined {
    return this.originsOf(this.disk.realPathOfFolder(declarationFile))
      .flatMap(sourceNamesOf)
      .find((source) => this.listed.has(source));
  }

  /** Where a built file would be, if it stood among the sources. */
  originsOf(path: string): string[] {
    return this.all.flatMap(({ emit, options: { outDir } }) =>
      [...new Set([emit?.folder, outDir])].flatMap((built) =>
        emit && built !== undefined && isInside(built, path)
          ? emit.sourceFolders.map(
              (folder) => folder + path.slice(built.length),
            )
          : [],
      ),
    );
  }

  /** Whether building would create this folder. */
  willExist(folder: string): boolean {
    const path = this.disk.realPath(folder);
    return this.all.some(
      ({ emit }) =>
        emit &&
        (isInside(emit.folder, `${path}/`) || isInside(path, emit.folder)),
    );
  }
}
