import type { Api } from "di-gen-native-client";
import { statOf } from "../../../disk/file-system.js";
import { bearsStamp, type Stamp } from "../../../disk/records.js";
import { folderOf } from "../../../support/paths.js";
import type { Blueprint, Texts } from "../program/blueprint.js";

type FileSystem = NonNullable<Api.CreateSnapshotParams["fileSystem"]>;

export type Changes = Required<
  Pick<FileSystem, "files" | "symlinks" | "removedPaths">
>;

/**
 * What the native checker's file system holds. Sending a text takes about as long as parsing it, so installed files
 * are links to the disk. Whether it has read there what `Disk` saw is checked afterwards.
 */
export class NativeFiles {
  private readonly versions = new Map<string, string>();
  /** As they were when `Disk` saw them. */
  private readonly linked = new Map<string, Stamp>();

  /** What it takes to hold these texts. They count as held from now on. */
  changesFor({ files }: Blueprint, texts: Texts, mayLink: boolean): Changes {
    const { versions, linked } = this;
    const changes: Changes = { files: {}, symlinks: {}, removedPaths: [] };
    files.forEach(({ hash }, file) => {
      if (hash === null || versions.get(file) === texts.versionOf(file)) return;
      const stamp = mayLink && texts.stampOf(file);
      if (stamp) {
        changes.symlinks[file] = { target: file, host: true };
        versions.set(file, texts.versionOf(file));
        linked.set(file, stamp);
      } else {
        const { text, version } = texts.read(file);
        changes.files[file] = text;
        versions.set(file, version);
        linked.delete(file);
      }
    });
    return changes;
  }

  /** The same, where files may also have come and gone. */
  layoutFor(blueprint: Blueprint, texts: Texts, mayLink: boolean): Changes {
    const { versions, linked } = this;
    const changes = this.changesFor(blueprint, texts, mayLink);
    const files = { ...manifestsOf(blueprint), ...changes.files };
    const gone = [...versions.keys()].filter(
      (file) => (blueprint.files.get(file)?.hash ?? null) === null,
    );
    for (const file of gone) {
      versions.delete(file);
      linked.delete(file);
    }
    const removedPaths = gone.filter((file) => !(file in files));
    return { ...changes, files, removedPaths };
  }

  /** Forgets the links whose files have changed, or which the program could not read, as in Yarn's zip files. Tells if there were any. */
  dropBrokenLinks(program: Api.Program): boolean {
    const { versions, linked } = this;
    const count = linked.size;
    if (count === 0) return false;
    const read = new Set<string>(program.getSourceFileNames());
    linked.forEach((stamp, file) => {
      const stats = read.has(file) && statOf(file);
      if (stats && bearsStamp(stats, stamp)) return;
      versions.delete(file);
      linked.delete(file);
    });
    return linked.size < count;
  }
}

/** A file's format is all that a package.json still has to tell. One that is imported tells it itself. */
function manifestsOf({ files }: Blueprint): Record<string, string> {
  const manifests: Record<string, string> = {};
  files.forEach(({ format }, file) => {
    const manifest = `${folderOf(file)}/package.json`;
    if (!files.has(manifest))
      manifests[manifest] ??= JSON.stringify({ type: format });
  });
  return manifests;
}
