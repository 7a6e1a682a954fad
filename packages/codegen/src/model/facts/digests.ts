// All that the compiler derives from one file's text. Each digest is plain JSON, and is kept until the text changes.
import type { ClassMethods, FileFacts, FunctionsFacts } from "./facts.js";

/** What a search of the text shows, without parsing it. */
export interface Summary {
  isGenerated: boolean;
  /** It has a class, or an interface that could be a scope or hold inputs. Other files are parsed only when a name leads into them. */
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
  functions: FunctionsFacts;
  globals: GlobalSummary;
  /** The specifiers that it really imports. */
  imports: string[];
  dependencies: Dependencies;
  words: string[] | null;
}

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
  /** It may have bytes that are no valid text, which another reader would count differently. */
  isGarbled: boolean;
}
