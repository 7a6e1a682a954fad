import { hashOf } from "../../../cache/records.js";
import type { Disk } from "../../../project/disk.js";
import { isLibraryFile } from "../../../project/paths.js";
import { readLibrary } from "../../libraries.js";
import type { TS } from "../../typescript.js";
import { emptied, type FileNode } from "./file-graph.js";

export const emptyModule = "export {};";

/** All that a program is made of. */
export interface Blueprint {
  options: TS.CompilerOptions;
  roots: string[];
  files: Map<string, FileNode>;
  /** A hash of all that, but for the files' texts. */
  layout: string;
}

/** The files' texts, of which only those that a checker does not hold yet are read. */
export interface Texts {
  /** Two texts of a file with one version are the same. */
  versionOf(file: string): string;
  /** The version is that of the text, which differs if the file has just changed. */
  read(file: string): { text: string; version: string };
}

export function blueprintOf(
  options: TS.CompilerOptions,
  roots: string[],
  files: Map<string, FileNode>,
): Blueprint {
  const links = Array.from(files, ([file, { format, imports, references }]) => [
    file,
    format,
    imports,
    references,
  ]);
  const layout = hashOf(JSON.stringify([options, roots, links]));
  return { options, roots, files, layout };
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
