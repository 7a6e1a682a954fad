import { ts } from "ts-morph";
import type { Disk } from "../project/disk.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isTypeScriptFile,
} from "../project/paths.js";
import type { Project } from "../project/project.js";
import { append, once } from "../support/collections.js";
import { reachable } from "../support/graphs.js";
import { librariesOf, libraryFolder, readSource } from "./libraries.js";
import type { Tsconfig } from "./tsconfig.js";

/**
 * Finds the files that declare globals and ambient modules. It searches text, so that only the few
 * files with a match are parsed. What it overlooks is left to the type checker.
 */
export class GlobalFiles {
  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {}

  readonly ofProject = once((): string[] =>
    [
      ...new Set([
        ...this.project.tsconfigs.listed.keys(),
        ...this.project.sources,
      ]),
    ].filter((file) => {
      if (
        this.project.outputs.some((output) => output.file === file) ||
        !isTypeScriptFile(file)
      )
        return false;
      const text = this.textOf(file);
      return (
        isDeclarationFile(file) ||
        /\bdeclare\s+(global|module)\b|<reference\b/.test(text) ||
        !/^(import|export)\b/m.test(text)
      );
    }),
  );

  /** Without a `types` list, TypeScript before version 6 includes every installed `@types` package. */
  typePackagesOf({ options }: Tsconfig): string[] {
    return ts.getAutomaticTypeDirectiveNames(
      { ...options, types: options.types ?? ["*"] },
      this.project.modules.host,
    );
  }

  readonly augmenting = once((): string[] =>
    this.ofProject().filter((file) =>
      /\bdeclare\s+module\s*["']/.test(this.textOf(file)),
    ),
  );

  private readonly all = once((): string[] => {
    const { all } = this.project.tsconfigs;
    const withFiles = all.filter(({ files }) => files.length > 0);
    const starts = [
      ...(withFiles.length > 0 ? withFiles : all).flatMap((tsconfig) => [
        ...librariesOf(tsconfig.options),
        ...this.typePackagesOf(tsconfig).flatMap((name) =>
          this.typesFile(name, tsconfig.file, tsconfig),
        ),
      ]),
      ...this.ofProject(),
    ];
    return [...reachable(starts, (each) => this.referencedBy(each))];
  });

  private readonly modules = once((): Map<string, string[]> => {
    const files = new Map<string, string[]>();
    for (const file of this.all()) {
      if (file.startsWith(libraryFolder)) continue;
      for (const [, name = ""] of this.textOf(file).matchAll(
        /\bdeclare\s+module\s*["']([^"']*)["']/g,
      )) {
        if (files.get(name)?.at(-1) !== file) append(files, name, file);
      }
    }
    return files;
  });

  declaringGlobal(name: string, projectOnly: boolean): string[] {
    const keywords =
      "interface|class|type|enum|namespace|module|var|let|const|function";
    const declaration = new RegExp(
      `\\b(?:${keywords})\\s+${name.replaceAll("$", "\\$")}(?![\\w$])`,
    );
    return (projectOnly ? this.ofProject() : this.all()).filter((file) =>
      declaration.test(this.textOf(file)),
    );
  }

  declaringModule(specifier: string): string[] {
    return this.modules().get(specifier) ?? [];
  }

  private referencedBy(file: string): string[] {
    const directives = ts.preProcessFile(this.textOf(file), false);
    return [
      ...directives.referencedFiles.map(({ fileName }) =>
        absolutePath(folderOf(file), fileName),
      ),
      ...directives.typeReferenceDirectives.flatMap(({ fileName }) =>
        this.typesFile(fileName, file),
      ),
      ...directives.libReferenceDirectives.map(
        ({ fileName }) => `${libraryFolder}/lib.${fileName.toLowerCase()}.d.ts`,
      ),
    ];
  }

  private typesFile(
    name: string,
    from: string,
    { options } = this.project.tsconfigs.of(from),
  ): string[] {
    const file = ts.resolveTypeReferenceDirective(
      name,
      from,
      options,
      this.project.modules.host,
    ).resolvedTypeReferenceDirective?.resolvedFileName;
    return file === undefined ? [] : [file];
  }

  private textOf(file: string): string {
    return readSource(file, this.disk) ?? "";
  }
}
