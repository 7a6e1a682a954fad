// All that the compiler derives from one file's text. Each digest is plain JSON, and is cached until the text changes.
import { isStackOverflow } from "../support/limits.js";
import { isGenerated } from "../support/generated.js";
import {
  importsIn,
  referencesIn,
  scanDependencies,
  type Dependencies,
} from "./dependencies.js";
import type { ClassMethods, FileFacts } from "../model/facts/facts.js";
import { scanFile, scanMethods } from "./syntax/file.js";
import { exportableWords } from "./words.js";

/** What a search of the text shows, without parsing it. */
export interface Summary {
  isGenerated: boolean;
  /** It has a class, or an interface that could be a scope. Other files are parsed only when a name leads into them. */
  mayDeclare: boolean;
  /** It may have globals, ambient modules or references. */
  mayBeGlobal: boolean;
  mayAugment: boolean;
  /** How many classes implement or extend something. */
  classes: number;
  /** What looks like an import, in comments too. */
  specifiers: string[];
}

/** What a file with globals or ambient modules may declare, and what it refers to. */
export interface GlobalSummary {
  names: string[];
  modules: string[];
  paths: string[];
  types: string[];
  libs: string[];
}

export interface Digests {
  summary: Summary;
  facts: FileFacts;
  methods: ClassMethods[];
  globals: GlobalSummary;
  /** The specifiers that it really imports. */
  imports: string[];
  dependencies: Dependencies;
  words: string[] | null;
}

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
