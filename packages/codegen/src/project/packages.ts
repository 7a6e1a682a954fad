import { Memo } from "../support/collections.js";
import { isRecord, parseJsonLeniently } from "../support/json.js";
import type { Disk } from "../disk/disk.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isInside,
  isTypeScriptFile,
} from "../support/paths.js";

/** The packages that hold the runtime, each with the specifier to import it by. */
export const runtimeNames = new Map([
  ["@di-gen/runtime", "@di-gen/runtime"],
  ["di-gen", "di-gen/runtime"],
]);

/** What a `package.json` says to the files below it, for which it needs no name. */
export interface PackageScope {
  folder: string;
  name?: string;
  /** Of every kind. */
  dependencies: string[];
  /** Its `dependencies` and `devDependencies`. */
  installs: string[];
  /** The files and packages that its `browser` field replaces. `false` is an empty module. */
  browser: Map<string, string | false>;
  /** Its `imports` and `exports` as they are written, by `#name` and by subpath. */
  targets: Map<string, unknown>;
}

export interface PackageFile extends PackageScope {
  name: string;
  version?: string;
  peers: string[];
  /** For each subpath, `.` or `./sub` or `./sub/*`, the files that it may lead to. */
  entries: Map<string, string[]>;
  /** Without `exports`, any of its files can be imported. */
  hasExports: boolean;
  /** The file that its `browser` field names in place of `main`, with `./` before it. */
  browserMain?: string;
  /** What is published, if it says. */
  files?: string[];
}

/** Reads `package.json` files. One that is malformed counts as absent. */
export class PackageFiles {
  private readonly byFolder = new Memo<string, PackageFile | undefined>();
  private readonly files = new Memo<string, PackageScope | undefined>();
  private readonly releases = new Memo<string, string>();

  constructor(private readonly disk: Disk) {}

  /** The nearest package with a name above a file or folder. */
  holding(path: string): PackageFile | undefined {
    const folder = folderOf(path);
    if (folder === path) return undefined;
    return this.byFolder.get(
      folder,
      () => this.namedAt(folder) ?? this.holding(folder),
    );
  }

  /** The nearest `package.json` above a file, with a name or without. */
  scopeOf(file: string): PackageScope | undefined {
    for (const folder of foldersUpFrom(folderOf(file))) {
      const found = this.at(folder);
      if (found) return found;
    }
    return undefined;
  }

  /** The package under `node_modules` that a file is part of. */
  installedAround(file: string): PackageFile | undefined {
    const start = file.lastIndexOf("/node_modules/");
    const [path] =
      start < 0 ? [] : (installedPath.exec(file.slice(start)) ?? []);
    return path === undefined
      ? undefined
      : this.namedAt(file.slice(0, start) + path);
  }

  /**
   * The same for a file in every copy of one version of a package, and otherwise its path.
   * As in TypeScript, copies that were installed with other versions of their peers differ.
   */
  identityOf(file: string): string {
    const found = this.installedAround(file);
    if (found?.version === undefined) return file;
    const { folder, name, version, peers } = found;
    const release = this.releases.get(folder, () => {
      const siblings = folder.slice(0, folder.lastIndexOf("/node_modules/"));
      const versions = peers.flatMap((peer) => {
        const other = this.namedAt(`${siblings}/node_modules/${peer}`);
        return other ? [`${peer}@${other.version}`] : [];
      });
      return [`${name}@${version}`, ...versions].join("+");
    });
    return release + file.slice(folder.length);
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

  /** The TypeScript files of a package, be they sources or declarations. */
  modulesIn({ folder }: PackageFile): string[] {
    const found: string[] = [];
    // A set, since links may lead in a circle.
    const folders = new Set([folder]);
    for (const each of folders) {
      const { files, directories } = this.disk.list(each);
      for (const name of files.filter(isTypeScriptFile))
        found.push(absolutePath(each, name));
      for (const name of directories) {
        if (name === "node_modules" || name.startsWith(".")) continue;
        const inner = this.disk.realPath(absolutePath(each, name));
        if (isInside(folder, inner)) folders.add(inner);
      }
    }
    return found;
  }

  private namedAt(folder: string): PackageFile | undefined {
    const found = this.at(folder);
    return found && isNamed(found) ? found : undefined;
  }

  private at(folder: string): PackageScope | undefined {
    return this.files.get(folder, () => this.read(folder));
  }

  private read(folder: string): PackageScope | PackageFile | undefined {
    const json = parseJsonLeniently(
      this.disk.readText(absolutePath(folder, "package.json")),
    );
    if (!isRecord(json)) return undefined;
    const lists = [
      json.dependencies,
      json.devDependencies,
      json.peerDependencies,
      json.optionalDependencies,
    ];
    const exports = json.exports ?? [
      { types: [json.types, json.typings] },
      json.main,
      json.module,
      "./index.js",
    ];
    const subpaths =
      isRecord(exports) &&
      Object.keys(exports).some((key) => key.startsWith("."))
        ? exports
        : { ".": exports };
    const scope = {
      folder,
      dependencies: lists.flatMap(keysOf),
      installs: [json.dependencies, json.devDependencies].flatMap(keysOf),
      browser: replacementsIn(json.browser),
      targets: new Map(
        [json.imports, subpaths]
          .filter(isRecord)
          .flatMap((each) => Object.entries(each)),
      ),
    };
    if (typeof json.name !== "string") return scope;
    return {
      ...scope,
      name: json.name,
      version: typeof json.version === "string" ? json.version : undefined,
      peers: keysOf(json.peerDependencies),
      entries: new Map(
        Object.entries(subpaths).map(([subpath, targets]) => [
          subpath,
          stringsIn(targets),
        ]),
      ),
      hasExports: json.exports !== undefined,
      browserMain:
        typeof json.browser === "string" ? `./${json.browser}` : undefined,
      files: Array.isArray(json.files) ? stringsIn(json.files) : undefined,
    };
  }
}

const installedPath = /^\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;

function isNamed(scope: PackageScope): scope is PackageFile {
  return scope.name !== undefined;
}

function keysOf(value: unknown): string[] {
  return isRecord(value) ? Object.keys(value) : [];
}

function replacementsIn(field: unknown): Map<string, string | false> {
  return new Map(
    Object.entries(isRecord(field) ? field : {}).flatMap(([key, value]) =>
      typeof value === "string" || value === false
        ? [[key, value] as const]
        : [],
    ),
  );
}

/** The paths that an entry of `imports` or `exports` may lead to, under any conditions but the `skipped`. */
export function targetsIn(value: unknown, skipped: RegExp): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isRecord(value)
    ? Object.entries(value).flatMap(([condition, inner]) =>
        skipped.test(condition) ? [] : targetsIn(inner, skipped),
      )
    : [];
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
