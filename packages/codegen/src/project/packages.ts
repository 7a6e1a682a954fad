import { Memo } from "../support/collections.js";
import { isRecord, parseJsonLeniently } from "../support/json.js";
import type { Disk } from "./disk.js";
import { absolutePath, folderOf, foldersUpFrom } from "./paths.js";

export interface PackageFile {
  folder: string;
  name: string;
  /** Of every kind. */
  dependencies: string[];
  /** For each subpath, `.` or `./sub` or `./sub/*`, the files that it may lead to. */
  entries: Map<string, string[]>;
  /** Without `exports`, any of its files can be imported. */
  hasExports: boolean;
  /** What is published, if it says. */
  files?: string[];
}

/** Reads `package.json` files. One that is malformed or has no name counts as absent. */
export class PackageFiles {
  private readonly byFolder = new Memo<string, PackageFile | undefined>();

  constructor(private readonly disk: Disk) {}

  /** The nearest package above a file or folder. */
  holding(path: string): PackageFile | undefined {
    const folder = folderOf(path);
    if (folder === path) return undefined;
    return this.byFolder.get(
      folder,
      () => this.read(folder) ?? this.holding(folder),
    );
  }

  /** The package that Node would find under this name, at its real path. */
  installed(name: string, from: string): PackageFile | undefined {
    const file = foldersUpFrom(from)
      .map((folder) =>
        absolutePath(folder, "node_modules", name, "package.json"),
      )
      .find(this.disk.isFile);
    return file === undefined
      ? undefined
      : this.holding(this.disk.realPathOfFolder(file));
  }

  private read(folder: string): PackageFile | undefined {
    const json = parseJsonLeniently(
      this.disk.readText(absolutePath(folder, "package.json")),
    );
    if (!isRecord(json) || typeof json.name !== "string") return undefined;
    const lists = [
      json.dependencies,
      json.devDependencies,
      json.peerDependencies,
      json.optionalDependencies,
    ];
    const exports = json.exports ?? [
      json.types,
      json.typings,
      json.main,
      json.module,
      "./index.js",
    ];
    const subpaths =
      isRecord(exports) &&
      Object.keys(exports).some((key) => key.startsWith("."))
        ? exports
        : { ".": exports };
    return {
      folder,
      name: json.name,
      dependencies: lists.filter(isRecord).flatMap((list) => Object.keys(list)),
      entries: new Map(
        Object.entries(subpaths).map(([subpath, targets]) => [
          subpath,
          stringsIn(targets),
        ]),
      ),
      hasExports: json.exports !== undefined,
      files: Array.isArray(json.files) ? stringsIn(json.files) : undefined,
    };
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isRecord(value)
    ? Object.values(value).flatMap(stringsIn)
    : [];
}

/** `@acme/mail` and `./smtp` give `@acme/mail/smtp`. */
export function specifierOf(name: string, subpath: string): string {
  return name + subpath.slice(1);
}

/** The specifiers of the entries that are no patterns, the main one first. */
export function fixedSpecifiersOf({ name, entries }: PackageFile): string[] {
  return [...entries.keys()]
    .filter((subpath) => !subpath.includes("*"))
    .sort()
    .map((subpath) => specifierOf(name, subpath));
}
