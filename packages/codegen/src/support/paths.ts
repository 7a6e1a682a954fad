// Inside the compiler every path is absolute and has forward slashes, as in TypeScript.
import path, { type PlatformPath } from "node:path";

function forwardSlashes(file: string, { sep }: PlatformPath = path): string {
  return sep === "/" ? file : file.replaceAll(sep, "/");
}

export function absolutePath(...segments: string[]): string {
  return forwardSlashes(path.resolve(...segments));
}

export function relativePath(
  from: string,
  to: string,
  platform: PlatformPath = path,
): string {
  return forwardSlashes(platform.relative(from, to), platform);
}

/** The same as `absolutePath` for a specifier such as `../a/b`, and much faster. */
export function joinRelative(folder: string, specifier: string): string {
  let base = folder;
  let rest = specifier.startsWith("./") ? specifier.slice(2) : specifier;
  for (
    ;
    rest.startsWith("../") && base.lastIndexOf("/") > 2;
    rest = rest.slice(3)
  )
    base = base.slice(0, base.lastIndexOf("/"));
  return /(^|\/)\.{0,2}(\/|$)/.test(rest) || base.endsWith("/")
    ? absolutePath(folder, specifier)
    : `${base}/${rest}`;
}

export function folderOf(file: string): string {
  // Node's own function is slow, and needed only near a root.
  const end = file.lastIndexOf("/");
  return end > 2 && end < file.length - 1 && !file.startsWith("//")
    ? file.slice(0, end)
    : path.dirname(file);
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

/** `part.ios.ts` gives `part.ts`, if `.ios` is among the suffixes. The longest that fits is dropped. */
export function withoutSuffix(file: string, suffixes: string[]): string {
  const end = file.search(/(\.d)?\.[cm]?tsx?$/);
  const stem = file.slice(0, end);
  const lengths = suffixes
    .filter((suffix) => stem.endsWith(suffix) && !stem.endsWith(`/${suffix}`))
    .map(({ length }) => length);
  return file.slice(0, end - Math.max(0, ...lengths)) + file.slice(end);
}

export function isDeclarationFile(file: string): boolean {
  return file.includes(".d.") && /\.d\.([cm]?ts|[^./]+\.ts)$/.test(file);
}

export function isTypeScriptFile(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The sources that an import of this path, or a file built at it, may stand for. */
export function sourceNamesOf(path: string): string[] {
  const [, stem, format = ""] =
    /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  if (stem === undefined) return [`${path}.ts`, `${path}.tsx`];
  return format === ""
    ? [`${stem}.ts`, `${stem}.tsx`]
    : [`${stem}.${format}ts`];
}

/** Where TypeScript's own `lib` files seem to be. They are part of di-gen, and on no disk. */
export const libraryFolder = "/node_modules/typescript/lib";

export function isLibraryFile(file: string): boolean {
  return file.startsWith(libraryFolder);
}

export function isJavaScriptFile(file: string): boolean {
  return /\.([cm]?js|jsx)$/.test(file);
}
