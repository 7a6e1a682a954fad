import type { Disk } from "../disk/disk.js";
import type { GlobalSummary } from "../model/facts/digests.js";
import { digestOf } from "../scan/digest-of.js";
import type { Tsconfig } from "../scan/settings/tsconfig.js";
import { librariesOf } from "../scan/typescript/libraries.js";
import { ts } from "../scan/typescript/typescript.js";
import { once } from "../support/collections.js";
import { reachable } from "../support/graphs.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isTypeScriptFile,
  libraryFolder,
} from "../support/paths.js";
import type { Project } from "./project.js";

/**
 * Finds the files that declare globals and ambient modules. It goes by a search of their text, so that only
 * the few files with a match are parsed. What it overlooks is left to the type checker.
 */
export class GlobalFiles {
  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {}

  readonly ofProject = once((): string[] => {
    const { tsconfigs, sources, outputs } = this.project;
    const isOutput = (file: string): boolean =>
      outputs.some((output) => output.file === file);
    const others = [...tsconfigs.listed.keys()].filter(
      (file) => !sources.has(file) && isTypeScriptFile(file) && !isOutput(file),
    );
    return [
      ...others.filter(
        (file) =>
          isDeclarationFile(file) ||
          digestOf("summary", file, this.disk).mayBeGlobal,
      ),
      ...[...sources.keys()].filter((file) => sources.get(file)?.mayBeGlobal),
    ];
  });

  readonly augmenting = once((): string[] =>
    this.ofProject().filter(
      (file) => digestOf("summary", file, this.disk).mayAugment,
    ),
  );

  /** Without a `types` list, TypeScript before version 6 includes every installed `@types` package. */
  typePackagesOf({ options }: Tsconfig): string[] {
    return ts.getAutomaticTypeDirectiveNames(
      { ...options, types: options.types ?? ["*"] },
      this.project.modules.host,
    );
  }

  private readonly tsconfigs = once((): Tsconfig[] => {
    const { all } = this.project.tsconfigs;
    return all.some(({ files }) => files.length > 0)
      ? all.filter(({ files }) => files.length > 0)
      : all;
  });

  /** Without TypeScript's own libraries, which declare no modules. */
  private readonly installed = once((): string[] => {
    const types = this.tsconfigs().flatMap((tsconfig) =>
      this.typePackagesOf(tsconfig).flatMap((name) =>
        this.project.modules.typesFile(name, tsconfig.file, tsconfig),
      ),
    );
    return [
      ...reachable([...types, ...this.ofProject()], (file) =>
        this.referencedBy(file),
      ),
    ];
  });

  private readonly all = once((): string[] => {
    const libsOf = (file: string): string[] =>
      this.summaryOf(file).libs.map(
        (name) => `${libraryFolder}/lib.${name.toLowerCase()}.d.ts`,
      );
    const libraries = reachable(
      [
        ...this.tsconfigs().flatMap(({ options }) => librariesOf(options)),
        ...this.installed().flatMap(libsOf),
      ],
      libsOf,
    );
    return [...libraries, ...this.installed()];
  });

  declaringGlobal(name: string, projectOnly: boolean): string[] {
    return (projectOnly ? this.ofProject() : this.all()).filter((file) =>
      this.summaryOf(file).names.includes(name),
    );
  }

  declaringModule(specifier: string): string[] {
    return this.installed().filter((file) =>
      this.summaryOf(file).modules.includes(specifier),
    );
  }

  private referencedBy(file: string): string[] {
    const { paths, types } = this.summaryOf(file);
    return [
      ...paths.map((path) => absolutePath(folderOf(file), path)),
      ...types.flatMap((name) =>
        this.project.modules.typesFile(
          name,
          file,
          this.project.tsconfigs.of(file),
        ),
      ),
    ];
  }

  private summaryOf(file: string): GlobalSummary {
    return digestOf("globals", file, this.disk);
  }
}
