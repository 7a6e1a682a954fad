// The files that a checker may see, and how they lead to one another. Both checkers get all of it from here,
// so they see what `Disk` saw, and modules resolve as they do for the linker.
import type { Disk } from "../../../disk/disk.js";
import type { Dependencies } from "../../../model/facts/digests.js";
import { digestOf } from "../../../scan/digest-of.js";
import { ts, type TS } from "../../../scan/typescript/typescript.js";
import { Memo } from "../../../support/collections.js";
import {
  absolutePath,
  folderOf,
  isLibraryFile,
  isTypeScriptFile,
  libraryFolder,
} from "../../../support/paths.js";
import type { Project } from "../../project.js";
import { Neighbours } from "./neighbours.js";

/** Plain JSON. */
export interface FileNode {
  /** Of its text. `null` if it cannot be read. */
  hash: string | null;
  /** The `type` in the nearest package.json. */
  format?: string;
  isAmbient?: true;
  isGarbled?: true;
  imports: Import[];
  /** The files that its `/// <reference />` lines name. */
  references: string[];
  /** The number of the run that first saw it like this. */
  since: number;
}

/** Without a mode, it holds for every mode that has no entry of its own. */
export type Import = [specifier: string, file: string, mode?: TS.ModuleKind];

/** What the last run that asked the checker left. */
export interface StoredGraph {
  run: number;
  nodes: Record<string, FileNode>;
  /** Only the contents of TypeScript files have changed since, so modules resolve as they did. */
  isResolved: boolean;
}

/** The hash of an output. The checker sees it empty, so that it never depends on its previous content. */
export const emptied = "output";

export class FileGraph {
  readonly stored: StoredGraph;
  private readonly formats = new Memo<string, string | undefined>();
  private readonly found = new Memo<string, string | undefined>();
  private readonly neighbours: Neighbours;

  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
    private readonly earlier?: StoredGraph,
  ) {
    this.stored = { run: (earlier?.run ?? 0) + 1, nodes: {}, isResolved: true };
    this.neighbours = new Neighbours(disk);
  }

  nodeOf(file: string): FileNode {
    return (this.stored.nodes[file] ??= this.examine(file));
  }

  /** The files that these lead to, and themselves. Those in `known` are left out, and the others are added to it. */
  closureOf(starts: Iterable<string>, known = new Set<string>()): string[] {
    const found: string[] = [];
    const add = (file: string): void => {
      if (known.size < known.add(file).size) found.push(file);
    };
    for (const file of starts) add(file);
    for (const file of found) {
      const { imports, references } = this.nodeOf(file);
      for (const entry of imports) add(entry[1]);
      references.forEach(add);
    }
    return found;
  }

  importsOf(
    file: string,
    { modules, asImport, asRequire }: Dependencies,
  ): Import[] {
    const imports: Import[] = [];
    const { ESNext, CommonJS } = ts.ModuleKind;
    for (const specifier of [...modules, ...this.implicitImportsOf(file)]) {
      const usual = this.find(specifier, file);
      if (usual !== undefined) imports.push([specifier, usual]);
      for (const mode of [ESNext, CommonJS] as const) {
        if (!(mode === ESNext ? asImport : asRequire).includes(specifier))
          continue;
        const other = this.find(specifier, file, mode);
        if (other !== undefined && other !== usual)
          imports.push([specifier, other, mode]);
      }
    }
    return imports;
  }

  private examine(file: string): FileNode {
    const hash =
      isTypeScriptFile(file) && this.project.modules.isOutput(file)
        ? emptied
        : (this.disk.recordOf(file)?.hash ?? null);
    const before = this.earlier?.nodes[file];
    if (before?.hash === hash && this.earlier?.isResolved) return before;

    const node: FileNode = {
      hash,
      format: isLibraryFile(file) ? undefined : this.formatIn(folderOf(file)),
      ...(hash === null || hash === emptied || file.endsWith(".json")
        ? { imports: [], references: [] }
        : this.linksOf(file)),
      since: before?.since ?? 0,
    };
    const isSame = before && JSON.stringify(before) === JSON.stringify(node);
    return isSame ? before : { ...node, since: this.stored.run };
  }

  private linksOf(
    file: string,
  ): Pick<FileNode, "isAmbient" | "isGarbled" | "imports" | "references"> {
    const dependencies = digestOf("dependencies", file, this.disk);
    const { paths, types, libs } = dependencies;
    const references = [
      ...paths.map((path) => referencedFile(folderOf(file), path)),
      ...types.flatMap((name) =>
        this.project.modules.typesFile(
          name,
          file,
          this.project.tsconfigs.of(file),
        ),
      ),
      ...libs.flatMap((name) => {
        const library = ts.libMap.get(name.toLowerCase());
        return library === undefined ? [] : `${libraryFolder}/${library}`;
      }),
    ];
    return {
      isAmbient: dependencies.isAmbient || undefined,
      isGarbled: dependencies.isGarbled || undefined,
      imports: this.importsOf(file, dependencies),
      references,
    };
  }

  private implicitImportsOf(file: string): string[] {
    if (!/\.[jt]sx$/.test(file)) return [];
    const { options } = this.project.tsconfigs.of(file);
    const base = ts.getJSXImplicitImportBase(options);
    return [ts.getJSXRuntimeImport(base, options) ?? []].flat();
  }

  private find(
    specifier: string,
    from: string,
    mode?: TS.ResolutionMode,
  ): string | undefined {
    const { modules, tsconfigs } = this.project;
    const isInstalled = from.includes("/node_modules/");
    const plain = mode
      ? undefined
      : isInstalled
        ? this.neighbours.find(
            specifier,
            from,
            this.formatIn(folderOf(from)),
            tsconfigs.around(modules.outsider),
          )
        : modules.listedSourceOf(specifier, from);
    if (plain !== undefined) return plain;
    const find = (): string | undefined => {
      const found = mode
        ? modules.find(specifier, from, mode)
        : modules.findFrom(specifier, from);
      if (!found) return undefined;
      const file = found.resolvedFileName;
      const isRead =
        isTypeScriptFile(file) ||
        file.endsWith(".json") ||
        (!found.isExternalLibraryImport &&
          ts.getAllowJSCompilerOption(tsconfigs.of(from).options));
      return isRead ? file : undefined;
    };
    // The files of one folder and kind in a package resolve alike.
    return isInstalled
      ? this.found.get(
          `${mode} ${from.slice(-4)} ${specifier} ${folderOf(from)}`,
          find,
        )
      : find();
  }

  private formatIn(folder: string): string | undefined {
    return this.formats.get(folder, () => {
      const manifest = absolutePath(folder, "package.json");
      if (!this.disk.isFile(manifest))
        return folderOf(folder) === folder
          ? undefined
          : this.formatIn(folderOf(folder));
      const { type } = ts.readJson(manifest, this.project.modules.host);
      return typeof type === "string" ? type : undefined;
    });
  }
}

function referencedFile(folder: string, path: string): string {
  const file = absolutePath(folder, path);
  return /\.\w+$/.test(path) ? file : `${file}.d.ts`;
}
