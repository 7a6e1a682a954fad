import { Memo } from "../support/collections.js";
import { isRecord, parseJsonLeniently } from "../support/json.js";
import type { Disk } from "./disk.js";
import { absolutePath, folderOf } from "./paths.js";

export interface PackageFile {
  folder: string;
  name: string;
  /** Of every kind. */
  dependencies: string[];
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
    return {
      folder,
      name: json.name,
      dependencies: lists.filter(isRecord).flatMap((list) => Object.keys(list)),
    };
  }
}
