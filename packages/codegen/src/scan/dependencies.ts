// What a file brings into a program. Parsing a thousand files for it would take longer than the type checker does.
import { ts, type TS } from "../frontend/typescript.js";
import { isStackOverflow } from "../limits.js";
import { isDeclarationFile, isLibraryFile } from "../project/paths.js";

export interface Dependencies {
  /** The specifiers that it imports, or whose modules it adds to. */
  modules: string[];
  /** Those among them that may resolve otherwise than in an `import` statement, by the mode that they ask for. */
  asImport: string[];
  asRequire: string[];
  /** `/// <reference … />` */
  paths: string[];
  types: string[];
  libs: string[];
  /** It may declare something that is seen without an import. */
  isAmbient: boolean;
}

const comment = String.raw`/\*[^*]*(?:\*(?!/)[^*]*)*(?:\*/|$)|//.*`;
const gap = String.raw`(?:\s|/\*[^*]*(?:\*(?!/)[^*]*)*\*/|//.*\n)*`;
const literal = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?`;
const usage = String.raw`\b(?<![^.]\.)(from|import|require|module)${gap}(\(${gap})?["'\x60]([^"'\x60\n]+)["'\x60]`;
const anywhere = new RegExp(usage, "g");
const inCode = new RegExp(`${comment}|${literal}|${usage}`, "g");

export function scanDependencies(file: string, text: string): Dependencies {
  const isDeclaration = isDeclarationFile(file);
  const usages = isLibraryFile(file) ? [] : usagesIn(file, text);
  const namesOf = (isMeant: (word?: string) => boolean): string[] => [
    ...new Set(
      usages.flatMap(([, word, call, name = ""]) =>
        isMeant(call && word) ? name : [],
      ),
    ),
  ];
  const hasModes = text.includes("resolution-mode");
  return {
    modules: namesOf(() => true),
    asImport: namesOf(
      (called) => hasModes || (called === "import" && !isDeclaration),
    ),
    asRequire: namesOf((called) => hasModes || called === "require"),
    ...referencesIn(text),
    isAmbient:
      !/^(import|export)\b/m.test(text) ||
      /\bdeclare\s+(global\b|module\s*["'])|\bexport\s+as\s+namespace\b/.test(
        text,
      ),
  };
}

/** Comments and strings are skipped. Code also has templates and regular expressions, so where that matters TypeScript decides. */
function usagesIn(file: string, text: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (let match; (match = inCode.exec(text));)
    if (match[1] !== undefined) found.push(match);
  if (isDeclarationFile(file)) return found;
  const all = [...text.matchAll(anywhere)];
  if (all.length === found.length) return found;
  const ends = literalEndsIn(file, text);
  return ends
    ? all.filter(({ index, 0: { length } }) => ends.has(index + length))
    : all;
}

/** `undefined` if the file nests too deeply to be parsed. */
function literalEndsIn(file: string, text: string): Set<number> | undefined {
  const ends = new Set<number>();
  const visit = (node: TS.Node): void => {
    if (ts.isStringLiteralLike(node)) ends.add(node.end);
    ts.forEachChild(node, visit);
  };
  try {
    visit(
      ts.createSourceFile(file, text, {
        languageVersion: ts.ScriptTarget.Latest,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      }),
    );
    return ends;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

export function importsIn(text: string): string[] {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) => fileName);
}

export function referencesIn(
  text: string,
): Pick<Dependencies, "paths" | "types" | "libs"> {
  const found = text.includes("<reference")
    ? ts.preProcessFile(text, false)
    : undefined;
  const [paths = [], types = [], libs = []] = [
    found?.referencedFiles,
    found?.typeReferenceDirectives,
    found?.libReferenceDirectives,
  ].map((list) => list?.map(({ fileName }) => fileName));
  return { paths, types, libs };
}
