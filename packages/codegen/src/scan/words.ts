// A package's barrel may pass on hundreds of files, of which a project names a few. Their words show which to parse.
import { isDeclarationFile } from "../support/paths.js";

const comment = String.raw`/\*[^]*?(?:\*/|$)|//.*`;
const string = String.raw`"[^"\n]*"|'[^'\n]*'`;
const plainTemplate = String.raw`\x60[^\x60$]*(?:\$(?:\{[^\x60'"/{}]*\}|(?!\{))[^\x60$]*)*\x60`;
/** After any other quote, it would take a parser to tell comments from code. */
const commentOrKept = new RegExp(
  `${comment}|(${string}|${plainTemplate}|["'\x60][^]*)`,
  "g",
);

/** Escapes may spell a name, and `export *` and `export =` give names that the file does not have. */
const hidesNames = /\\|\bexport\s*(?:type\s*)?[*=/]/;

export const isInstalledDeclaration = (file: string): boolean =>
  file.includes("/node_modules/") && isDeclarationFile(file);

export const isWord = (name: string): boolean => /^[\w$]+$/.test(name);

/** Every word that a declaration file could export is among these. `null` if its text does not show that. */
export function exportableWords(text: string): string[] | null {
  const code = text.replace(commentOrKept, " $1");
  return hidesNames.test(code) ? null : [...new Set(code.match(/[\w$]+/g))];
}
