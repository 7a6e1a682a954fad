import type { Range } from "../diagnostics/problem.js";
import type {
  ClassFacts,
  FileFacts,
  FunctionsFacts,
  InferredSyntax,
  LiteralResult,
  MethodFacts,
  ModuleReference,
  ParameterFacts,
  Probe,
  TypeSyntax,
} from "../model/facts/facts.js";
import type { PackageFile } from "../project/packages.js";
import type { BrowserImport } from "./bundling/browser-imports.js";
import type { BrowserModule } from "./resolution/browser.js";
import type { ResolvedModule } from "./resolution/modules.js";

/** All that the linker needs from a TypeScript implementation. It speaks plain data, so it can be replaced. */
export interface Frontend {
  readonly isDeno: boolean;
  factsOf(file: string): FileFacts;
  /** All of a class's methods, which its facts may leave out. */
  methodsOf(file: string, facts: ClassFacts): MethodFacts[];
  functionsOf(file: string): FunctionsFacts;
  /** False if a package's file is known not to export the name, without parsing it. */
  mayExport(file: string, name: string): boolean;
  resolveModule(
    reference: ModuleReference,
    from: string,
  ): ResolvedModule | undefined;
  /** The specifiers by which the output may reach what a file of a package declares. */
  specifiersOf(
    found: PackageFile,
    file: string,
  ): { entries: string[]; deep: string[] };
  allowsParameterDecorators(file: string): boolean;
  /** In the tsconfig of the output. */
  hasStrictNullChecks(): boolean;
  /** The name of the runtime package, if the file is part of it. */
  runtimeNameOf(file: string): string | undefined;
  /** Whether the file's package could pass on the runtime's names: it is the user's own, or depends on di-gen. */
  mayUseRuntime(file: string): boolean;
  /** The files that may declare this global: the project's own, and unless `projectOnly` those of libraries. */
  filesDeclaringGlobal(name: string, projectOnly: boolean): string[];
  filesDeclaringModule(specifier: string): string[];
  /** The project's files that may add to a module with `declare module`. */
  filesAugmentingModules(): string[];
  /** Every specifier that the file imports, for types too, and with `import()`. */
  importsOf(file: string): string[];
  /** Whether it begins with `"use server"`. */
  holdsServerActions(file: string): boolean;
  /** The specifiers that the file still imports once it is compiled to JavaScript. Slow. */
  importsAtRunTime(file: string): Set<string>;
  /** Those of them that the project's bundler keeps for a browser. Slow. */
  importsInBrowser(file: string): BrowserImport[];
  /** All that a bundler for the browser may take for an import. */
  resolveInBrowser(specifier: string, from: string): BrowserModule[];
  /** The same for the output's import of a file by its path. */
  fileInBrowser(file: string): BrowserModule[];

  /** What the type checker would say of the literal's type, without starting it. */
  typeOfLiteral(file: string, literal: LiteralResult): TypeSyntax;

  /** Starts the type checker. `undefined` when it cannot tell either. */
  infer(file: string, question: InferredSyntax): TypeSyntax | undefined;
  /** Starts the type checker: the constructors of the class whose name stands at `range`. */
  inferConstructors(file: string, range: Range): InferredConstructor[];
  /** Starts the type checker: the call signatures of the value whose name stands at `range`. */
  inferCalls(file: string, range: Range): InferredCall[];
  /** Starts the type checker: the type that a probe asks for. `undefined` if something in it cannot be found. */
  evaluate(probe: Probe): TypeSyntax | undefined;
}

export interface InferredConstructor {
  parameters: ParameterFacts[];
  /** Where the name of the class stands, if the constructor is written in one. Its syntax says more. */
  owner?: { file: string; start: number };
  /** Otherwise, where its type is written. */
  writtenAt?: { file: string; start: number };
}

export interface InferredCall {
  parameters: ParameterFacts[];
  result: TypeSyntax;
  isGeneric: boolean;
  /** Where it is written: at its name, if it has one. Its syntax says more. */
  writtenAt?: { file: string; start: number };
}
