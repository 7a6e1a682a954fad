import type { Disk } from "../../disk/disk.js";
import type { ModuleReference } from "../../model/facts/facts.js";
import type { Layout } from "../../project/layout.js";
import { runtimeNames } from "../../project/packages.js";
import { digestOf } from "../../scan/digest-of.js";
import type { Tsconfig } from "../../scan/settings/tsconfig.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { Memo } from "../../support/collections.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
  isTypeScriptFile,
  joinRelative,
} from "../../support/paths.js";

const runtimeSpecifiers = new Set(runtimeNames.values());

/** Finds modules as `tsc` does, except that the outputs always exist and a project's built files lead to their sources. */
export class ModuleResolver {
  readonly host: TS.ModuleResolutionHost;
  /** A file in the place of the first output, for asking what generated code can import. */
  readonly outsider: string;
  private readonly outputs: string[];
  private readonly caches = new Memo<Tsconfig, TS.ModuleResolutionCache>();
  private readonly formats = new Memo<string, TS.ResolutionMode>();
  private readonly resolved = new Memo<string, ResolvedModule | undefined>();
  private readonly redirects: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly disk: Disk,
  ) {
    const { tsconfigs, root } = layout;
    const outputs = (this.outputs = layout.outputs.map(({ file }) => file));
    const outputFolders = new Set(
      outputs.flatMap((file) => foldersUpFrom(folderOf(file))),
    );
    this.outsider = outputs[0] ?? absolutePath(root, "index.ts");
    this.redirects = tsconfigs.all.length > 1;
    this.host = {
      fileExists: (file) =>
        tsconfigs.listed.has(file) ||
        outputs.includes(file) ||
        disk.isFile(file) ||
        this.sourceOf(file) !== undefined,
      directoryExists: (folder) =>
        outputFolders.has(folder) ||
        disk.isFolder(folder) ||
        (this.redirects && tsconfigs.willExist(folder)),
      readFile: disk.readText,
      realpath: disk.realPath,
      getCurrentDirectory: () => root,
      getDirectories: (folder) => disk.list(folder).directories,
    };
  }

  resolve(
    { specifier, mode }: Pick<ModuleReference, "specifier" | "mode">,
    from: string,
  ): ResolvedModule | undefined {
    if (runtimeSpecifiers.has(specifier)) return { kind: "runtime", specifier };
    const listed =
      mode === undefined ? this.listedSourceOf(specifier, from) : undefined;
    if (listed !== undefined)
      return this.isOutput(listed)
        ? { kind: "output", file: listed }
        : { kind: "file", file: listed, isPackage: false };
    return this.resolved.get(`${mode} ${specifier} ${from}`, () =>
      this.resolveFully(specifier, mode, from),
    );
  }

  private resolveFully(
    specifier: string,
    mode: ModuleReference["mode"],
    from: string,
  ): ResolvedModule | undefined {
    const format =
      mode === "import"
        ? ts.ModuleKind.ESNext
        : mode === "require"
          ? ts.ModuleKind.CommonJS
          : this.modeOf(from);
    const found = this.find(specifier, from, format);
    if (!found) return undefined;

    const file = found.resolvedFileName;
    if (!isTypeScriptFile(file)) return { kind: "untyped" };
    if (this.isOutput(file)) return { kind: "output", file };
    const isPackage =
      found.isExternalLibraryImport === true &&
      !ts.isExternalModuleNameRelative(specifier);
    const runtime = this.runtimeNameOf(file);
    return runtime
      ? { kind: "runtime", specifier: isPackage ? specifier : runtime }
      : { kind: "file", file, isPackage };
  }

  /** The common case at a glance: a relative import of a `.ts` file that a tsconfig lists, which is TypeScript's first choice too. */
  listedSourceOf(specifier: string, from: string): string | undefined {
    if (!specifier.startsWith("./") && !specifier.startsWith("../"))
      return undefined;
    const { options, followsNode } = this.tsconfigOf(from);
    const stem = specifier.endsWith(".js")
      ? specifier.slice(0, -3)
      : followsNode || /\.[^/.]*$|\/$/.test(specifier)
        ? undefined
        : specifier;
    const file =
      stem === undefined || options.moduleSuffixes
        ? undefined
        : `${joinRelative(folderOf(from), stem)}.ts`;
    return file !== undefined && this.layout.tsconfigs.listed.has(file)
      ? file
      : undefined;
  }

  /** TypeScript's own answer, with a built file replaced by its source. */
  find(
    specifier: string,
    from: string,
    mode: TS.ResolutionMode,
  ): (TS.ResolvedModuleFull & { isBuilt?: boolean }) | undefined {
    const tsconfig = this.tsconfigOf(from);
    const { options, followsNode } = tsconfig;
    const found =
      ts.resolveModuleName(
        specifier,
        from,
        options,
        this.host,
        this.cacheOf(tsconfig),
        undefined,
        mode,
      ).resolvedModule ??
      // Before version 6, TypeScript's default took no notice of a package's `exports`.
      (options.moduleResolution === undefined && !followsNode
        ? ts.resolveModuleName(
            specifier,
            from,
            { ...options, moduleResolution: ts.ModuleResolutionKind.Node10 },
            this.host,
          ).resolvedModule
        : undefined);
    const source = found && this.sourceOf(found.resolvedFileName);
    return source === undefined
      ? found
      : {
          ...found,
          resolvedFileName: source,
          extension: source.slice(source.lastIndexOf(".")),
          isBuilt: true,
        };
  }

  /** The file that a `types` entry or reference names, if there is one. */
  typesFile(name: string, from: string, { options }: Tsconfig): string[] {
    const file = ts.resolveTypeReferenceDirective(
      name,
      from,
      options,
      this.host,
    ).resolvedTypeReferenceDirective?.resolvedFileName;
    return file === undefined ? [] : [file];
  }

  /** One that this run writes, or that another configuration wrote. */
  isOutput(file: string): boolean {
    if (this.outputs.includes(file)) return true;
    return (
      !isDeclarationFile(file) &&
      digestOf("summary", file, this.disk).isGenerated
    );
  }

  /** Whether the file is compiled as CommonJS by Node's rules. */
  isCommonJs(file: string): boolean {
    return (
      this.tsconfigOf(file).followsNode &&
      this.modeOf(file) === ts.ModuleKind.CommonJS
    );
  }

  /** The `http` and `react` entries hold no markers, and count as an ordinary package. */
  runtimeNameOf(file: string): string | undefined {
    if (!/\/(esm|cjs)\/(?!(http|react)\.)[\w-]+\.d\.ts$/.test(file))
      return undefined;
    return runtimeNames.get(this.layout.packages.holding(file)?.name ?? "");
  }

  mayUseRuntime(file: string): boolean {
    if (!file.includes("/node_modules/")) return true;
    const { packages, joined } = this.layout;
    const found = packages.holding(file);
    return (
      joined.some((each) => each.package.folder === found?.folder) ||
      (found?.dependencies.some((name) => runtimeNames.has(name)) ?? false)
    );
  }

  findFromOutput(specifier: string): ReturnType<ModuleResolver["find"]> {
    return this.findFrom(specifier, this.outsider);
  }

  /** What an `import` statement in the file would find. */
  findFrom(
    specifier: string,
    file: string,
  ): ReturnType<ModuleResolver["find"]> {
    return this.find(specifier, file, this.modeOf(file));
  }

  private tsconfigOf(file: string): Tsconfig {
    const { tsconfigs } = this.layout;
    // Whether an output is listed yet must not matter.
    if (this.outputs.includes(file)) return tsconfigs.around(file);
    return (
      tsconfigs.listed.get(file) ??
      tsconfigs.around(file.includes("/node_modules/") ? this.outsider : file)
    );
  }

  private sourceOf(file: string): string | undefined {
    return this.redirects && isDeclarationFile(file)
      ? this.layout.tsconfigs.sourceOf(file)
      : undefined;
  }

  private cacheOf(tsconfig: Tsconfig): TS.ModuleResolutionCache {
    return this.caches.get(tsconfig, () =>
      ts.createModuleResolutionCache(
        this.layout.root,
        (file) => file,
        tsconfig.options,
      ),
    );
  }

  /** Whether the file's `import` statements are resolved as imports or as `require` calls. */
  private modeOf(file: string): TS.ResolutionMode {
    const tsconfig = this.tsconfigOf(file);
    const { module, moduleResolution } = tsconfig.options;
    if (
      moduleResolution !== undefined &&
      moduleResolution < ts.ModuleResolutionKind.Node16
    )
      return undefined;
    if (file.endsWith(".mts")) return ts.ModuleKind.ESNext;
    if (file.endsWith(".cts") || module === ts.ModuleKind.CommonJS)
      return ts.ModuleKind.CommonJS;
    if (!tsconfig.followsNode) return ts.ModuleKind.ESNext;
    return this.formats.get(folderOf(file), () =>
      ts.getImpliedNodeFormatForFile(
        file,
        this.cacheOf(tsconfig).getPackageJsonInfoCache(),
        this.host,
        tsconfig.options,
      ),
    );
  }
}

export type ResolvedModule =
  | { kind: "file"; file: string; isPackage: boolean }
  | { kind: "runtime"; specifier: string }
  /** JavaScript without declarations. */
  | { kind: "untyped" }
  /** The module that this run generates. */
  | { kind: "output"; file: string };
