// What a file brings into a program. Parsing a thousand files for it would take longer than the type checker does.
import type { Dependencies } from "../model/facts/digests.js";
import { isStackOverflow } from "../support/limits.js";
import {
  isDeclarationFile,
  isJavaScriptFile,
  isLibraryFile,
} from "../support/paths.js";
import { ts, type TS } from "./typescript/typescript.js";

const comment = String.raw`/\*[^*]*(?:\*(?!/)[^*]*)*(?:\*/|$)|//.*`;
const gap = String.raw`(?:\s|/\*[^*]*(?:\*(?!/)[^*]*)*\*/|//.*\n)*`;
const literal = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?`;
const keyword = String.raw`\b(?<![^.]\.)(from|import|require|module)`;
const usage = String.raw`${keyword}${gap}(\(${gap})?["'\x60]([^"'\x60\n]+)["'\x60]`;
const inCode = new RegExp(`${comment}|${literal}|${usage}`, "g");
/** Wherever a usage could start. It looks into no comment, which would take long in one that is full of keywords. */
const anywhere = new RegExp(
  String.raw`${keyword}(?=\s*(?:\(\s*)?(?:["'\x60]|/[/*]))`,
  "g",
);

interface Usage {
  name: string;
  /** The keyword before its parenthesis, if it has one. */
  called?: string;
}

export function scanDependencies(file: string, text: string): Dependencies {
  const isDeclaration = isDeclarationFile(file);
  const usages = isLibraryFile(file) ? [] : usagesIn(file, text);
  if (isJavaScriptFile(file)) usages.push(...documentedUsagesIn(text));
  const namesOf = (isMeant: (word?: string) => boolean): string[] => [
    ...new Set(
      usages.flatMap(({ name, called }) => (isMeant(called) ? name : [])),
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
    isGarbled: text.includes("\uFFFD"),
  };
}

/** Comments and strings are skipped. Code also has templates and regular expressions, so where that matters TypeScript decides. */
function usagesIn(file: string, text: string): Usage[] {
  const found: Usage[] = [];
  for (let match; (match = inCode.exec(text));)
    if (match[3]) found.push({ name: match[3], called: match[2] && match[1] });
  return isDeclarationFile(file) ||
    (text.match(anywhere)?.length ?? 0) === found.length
    ? found
    : (parsedUsagesIn(file, text) ?? [...found, ...scannedUsagesIn(text)]);
}

/** In JavaScript, doc comments import types: `@import { A } from "a"`, `{import("a").A}`. */
function documentedUsagesIn(text: string): Usage[] {
  const comments = (text.match(new RegExp(comment, "g")) ?? []).filter((each) =>
    each.startsWith("/**"),
  );
  return comments.flatMap((each) =>
    Array.from(
      each.matchAll(/\b(?:from|import\s*\()\s*["']([^"'\n]+)["']/g),
      ([, name = ""]) => ({ name }),
    ),
  );
}

/** TypeScript's scanner does not tell how each is imported. */
function scannedUsagesIn(text: string): Usage[] {
  return importsIn(text).flatMap((name) => [
    { name, called: "import" },
    { name, called: "require" },
  ]);
}

function usageAt(node: TS.Node): Usage | undefined {
  const named = (specifier?: TS.Node, called?: string): Usage | undefined =>
    specifier && ts.isStringLiteralLike(specifier) && specifier.text !== ""
      ? { name: specifier.text, called }
      : undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    return named(node.moduleSpecifier);
  if (ts.isModuleDeclaration(node)) return named(node.name);
  if (ts.isExternalModuleReference(node))
    return named(node.expression, "require");
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return named(node.argument.literal, "import");
  if (!ts.isCallExpression(node)) return undefined;
  const { expression } = node;
  if (expression.kind === ts.SyntaxKind.ImportKeyword)
    return named(node.arguments[0], "import");
  return ts.isIdentifier(expression) && expression.text === "require"
    ? named(node.arguments[0], "require")
    : undefined;
}

/** `undefined` if the file nests too deeply to be parsed. */
function parsedUsagesIn(file: string, text: string): Usage[] | undefined {
  const usages: Usage[] = [];
  const visit = (node: TS.Node): void => {
    const usage = usageAt(node);
    if (usage) usages.push(usage);
    ts.forEachChild(node, visit);
  };
  try {
    visit(
      ts.createSourceFile(file, text, {
        languageVersion: ts.ScriptTarget.Latest,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      }),
    );
    return usages;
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
