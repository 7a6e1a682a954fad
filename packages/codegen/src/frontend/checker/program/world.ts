import type { Disk } from "../../../disk/disk.js";
import type { Tsconfig } from "../../../scan/settings/tsconfig.js";
import { librariesOf } from "../../../scan/typescript/libraries.js";
import { ts, type TS } from "../../../scan/typescript/typescript.js";
import { groupBy } from "../../../support/collections.js";
import { hashOf } from "../../../support/hash.js";
import { isLibraryFile, libraryFolder } from "../../../support/paths.js";
import type { GlobalFiles } from "../../global-files.js";
import type { Project } from "../../project.js";
import type { FileGraph, FileNode, Import } from "./file-graph.js";
import { checkerOptions } from "./options.js";

/**
 * What the types of a file depend on under one tsconfig: the files that it leads to, and the ambient ones with all that
 * they lead to. Any package that any source imports may add to the globals, or to another's types.
 */
export class World {
  readonly options: TS.CompilerOptions;
  /** Every program starts with these, since their order is that of merged declarations. */
  readonly ambient: string[];
  /** What every answer depends on. */
  readonly foundation: string[];
  /** A hash of the options, and of which files are ambient or copies. */
  readonly hash: string;
  private readonly originals: Map<string, string>;
  private readonly relied = new Set<string>();
  private readonly unchanged = new Set<string>();

  constructor(
    project: Project,
    tsconfig: Tsconfig,
    globals: GlobalFiles,
    private readonly graph: FileGraph,
    private readonly disk: Disk,
  ) {
    const starts = [
      ...librariesOf(tsconfig.options),
      ...globals
        .typePackagesOf(tsconfig)
        .flatMap((name) =>
          project.modules.typesFile(name, tsconfig.file, tsconfig),
        ),
      ...globals.ofProject(),
    ];
    const all = graph.closureOf([...starts, ...project.sources.keys()]);
    const named = new Set([
      ...starts,
      ...all.flatMap((file) => graph.nodeOf(file).references),
    ]);
    this.originals = originalsOf(all, project, graph);
    const ambient = [
      ...new Set(
        all
          .filter((file) => named.has(file) || graph.nodeOf(file).isAmbient)
          .map(this.originalOf),
      ),
    ];
    this.options = checkerOptions(tsconfig.options);
    this.ambient = [
      ...(tsconfig.options.noLib ? [] : ambient.filter(isLibraryFile)).sort(
        (a, b) => rankOf(a) - rankOf(b),
      ),
      ...ambient.filter((file) => !isLibraryFile(file)),
    ];
    this.foundation = [...this.ambient, ...this.originals.values()];
    this.hash = hashOf(
      JSON.stringify([this.options, this.ambient, [...this.originals]]),
    );
  }

  /** The file that stands for this one in a program. */
  readonly originalOf = (file: string): string =>
    this.originals.get(file) ?? file;

  /** The files of a program that starts from these. */
  filesFrom(...groups: Iterable<string>[]): Map<string, FileNode> {
    const { graph, originals } = this;
    const reached = new Set<string>();
    for (const starts of [this.foundation, ...groups])
      graph.closureOf(starts, reached);
    const files = new Map<string, FileNode>();
    for (const file of reached) {
      if (originals.has(file)) continue;
      const node = graph.nodeOf(file);
      files.set(
        file,
        node.imports.some((entry) => originals.has(entry[1]))
          ? { ...node, imports: this.redirected(node.imports) }
          : node,
      );
    }
    return files;
  }

  redirected(imports: Import[]): Import[] {
    return imports.map(([specifier, file, mode]) => [
      specifier,
      this.originalOf(file),
      mode,
    ]);
  }

  /** Notes that the result depends on the whole texts of these files, and of all that they lead to. */
  relyOn(files: string[]): void {
    for (const file of this.graph.closureOf(files, this.relied))
      this.disk.relyOnText(file);
  }

  /** Whether these files, and all that they lead to, are as they were in that run. It must be the same run each time. */
  isUnchanged(files: string[], run: number): boolean {
    const { graph, unchanged } = this;
    const closure = graph.closureOf(files, unchanged);
    if (closure.every((file) => graph.nodeOf(file).since <= run)) return true;
    for (const file of closure) unchanged.delete(file);
    return false;
  }
}

/** One version of a package may be installed twice. As in TypeScript, the copy that is reached first stands for the others. */
function originalsOf(
  files: string[],
  { packages }: Project,
  graph: FileGraph,
): Map<string, string> {
  const originals = new Map<string, string>();
  const installed = files.filter(
    (file) => file.includes("/node_modules/") && !isLibraryFile(file),
  );
  for (const alike of groupBy(
    installed,
    (file) => graph.nodeOf(file).hash,
  ).values()) {
    if (alike.length < 2) continue;
    for (const [first, ...copies] of groupBy(alike, (file) =>
      packages.identityOf(file),
    ).values())
      for (const copy of copies) originals.set(copy, first ?? copy);
  }
  return originals;
}

/** TypeScript's own order for its libraries. */
function rankOf(file: string): number {
  const name = file.slice(`${libraryFolder}/lib.`.length, -".d.ts".length);
  if (name === "" || name === "es6") return 0;
  return ts.libs.indexOf(name) + 1 || ts.libs.length + 2;
}
