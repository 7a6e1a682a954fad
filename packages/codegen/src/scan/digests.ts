// Makes each digest of a file from its text.
import type { Digests } from "../model/facts/digests.js";
import { isGenerated } from "../support/generated.js";
import { isStackOverflow } from "../support/limits.js";
import { importsIn, referencesIn, scanDependencies } from "./dependencies.js";
import { parse, scanFile, scanMethods } from "./syntax/file.js";
import { scanFunctions } from "./syntax/functions.js";
import { exportableWords } from "./words.js";

export type Digesters = {
  [Kind in keyof Digests]: (file: string, text: string) => Digests[Kind];
};

export const digesters: Digesters = {
  summary: (_, text) => ({
    isGenerated: isGenerated(text),
    mayDeclare:
      /\b(class|implements)\b|\binterface\s(?:(?!\binterface\s)[^{])*?\bextends\b/.test(
        text,
      ),
    mayBeGlobal:
      /\bdeclare\s+(global|module)\b|<reference\b/.test(text) ||
      !/^(import|export)\b/m.test(text),
    mayAugment: /\bdeclare\s+module\s*["']/.test(text),
    classes:
      text.match(/\bclass\s+[\w$]+\s*(<|implements\b|extends\b)/g)?.length ?? 0,
    specifiers: captures(
      text,
      /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g,
    ),
  }),
  facts(file, text) {
    try {
      return scanFile(file, text);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return { ...scanFile(file, ""), isTooDeep: true };
    }
  },
  methods: scanMethods,
  functions: (file, text) => scanFunctions(parse(file, text)),
  globals(_, text) {
    const names = captures(
      text,
      /\b(?:interface|class|type|enum|namespace|module|var|let|const|function)\s+(?=([^\s<>(){}=:;,.]+))/g,
    );
    return {
      names,
      modules: captures(text, /\bdeclare\s+module\s*["']([^"']*)["']/g),
      ...referencesIn(text),
    };
  },
  imports: (_, text) => importsIn(text),
  dependencies: scanDependencies,
  words: (_, text) => exportableWords(text),
};

function captures(text: string, pattern: RegExp): string[] {
  const found = new Set<string>();
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    found.add(match[1] ?? "");
  return [...found];
}
