// Inside the compiler every path is absolute and has forward slashes, as in TypeScript.
import path from "node:path";

function forwardSlashes(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

export function absolutePath(...segments: string[]): string {
  return forwardSlashes(path.resolve(...segments));
}

export function relativePath(from: string, to: string): string {
  return forwardSlashes(path.relative(from, to));
}

export function folderOf(file: string): string {
  return path.dirname(file);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** `src/user.service.ts` gives `user.service`. */
export function stemOf(file: string): string {
  return path.basename(file).replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.([cm]?ts|[^./]+\.ts)$/.test(file);
}

export function isTypeScriptFile(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}
