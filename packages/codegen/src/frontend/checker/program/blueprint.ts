import type { Disk } from "../../../disk/disk.js";
import type { Stamp } from "../../../disk/records.js";
import { isInstalledDeclaration } from "../../../scan/words.js";
import { isLibraryFile } from "../../../support/paths.js";
import { readLibrary } from "../../../scan/typescript/libraries.js";
import type { TS } from "../../../scan/typescript/typescript.js";
import { emptied, type FileNode } from "./file-graph.js";

export const emptyModule = "export {};";

/** All that a program is made of. */
export interface Blueprint {
  options: TS.CompilerOptions;
  roots: string[];
  files: Map<string, FileNode>;
}

/** The files' texts, of which only those that a checker does not hold yet are read. */
export interface Texts {
  /** Two texts of a file with one version are the same. */
  versionOf(file: string): string;
  /** The version is that of the text, which differs if the file has just changed. */
  read(file: string): { text: string; version: string };
  /** Of an installed file whose text is just what is on the disk, for as long as it bears this stamp. */
  stampOf(file: string): Stamp | undefined;
}

/** Whether they differ only in the files' texts. */
export function hasSameLayout(a: Blueprint, b: Blueprint): boolean {
  if (a === b) return true;
  const isSame = (left: unknown, right: unknown): boolean =>
    left === right || JSON.stringify(left) === JSON.stringify(right);
  return (
    a.files.size === b.files.size &&
    isSame([a.options, a.roots], [b.options, b.roots]) &&
    [...a.files].every(([file, node]) => {
      const other = b.files.get(file);
      return (
        other !== undefined &&
        node.format === other.format &&
        (node.hash === null) === (other.hash === null) &&
        isSame(node.imports, other.imports) &&
        isSame(node.references, other.references)
      );
    })
  );
}

/** The texts that `Disk` saw, each followed by its appendix. A file that is on no disk has only that. */
export function textsOf(
  { files }: Blueprint,
  disk: Disk,
  appendices: ReadonlyMap<string, string>,
): Texts {
  const versionOf = (file: string): string =>
    `${files.get(file)?.hash}${appendices.get(file) ?? ""}`;
  return {
    versionOf,
    stampOf(file) {
      const node = files.get(file);
      const isAsOnDisk =
        isInstalledDeclaration(file) &&
        !node?.isGarbled &&
        !appendices.has(file);
      const record = isAsOnDisk ? disk.recordOf(file) : undefined;
      return record?.hash === node?.hash ? record?.stamp : undefined;
    },
    read(file) {
      const hash = files.get(file)?.hash;
      const text = isLibraryFile(file)
        ? readLibrary(file)
        : hash === emptied
          ? emptyModule
          : hash && disk.borrowText(file);
      return {
        text: (text ?? "") + (appendices.get(file) ?? ""),
        version: disk.isConsistent ? versionOf(file) : "",
      };
    },
  };
}
