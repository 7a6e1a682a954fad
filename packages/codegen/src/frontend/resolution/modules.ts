import { pathToFileURL } from "node:url";
import type { Disk } from "../../disk/disk.js";
import type { ModuleReference } from "../../model/facts/facts.js";
import type { Layout } from "../../project/layout.js";
import { runtimeNames } from "../../project/packages.js";
import { digestOf } from "../../scan/digest-of.js";
import type { Tsconfig } from "../../scan/settings/tsconfig.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { Memo, once } from "../../support/collections.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
  isTypeScriptFile,
  joinRelative,
} from "../../support/paths.js";
import { DenoTargets } from "./deno.js";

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
  private readonly denoTargets?: DenoTargets;

  constructor(
    private readonly layout: Layout,
    private readonly disk: Disk,
  ) {
    const { tsconfigs, root, deno, packages } = layout;
    this.denoTargets = deno && new DenoTargets(deno, packages, disk);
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
    const url = this.denoTargets?.of(specifier, from)?.url;
    if (url !== undefined && !isTypeScriptFile(found?.resolvedFileName ?? ""))
      return unreadModuleAt(url);
    if (!found) return undefined;

    const file = found.resolvedFileName;
    if (!isTypeScriptFile(file)) return { kind: "untyped" };
    if (this.isOutput(file)) return { kind: "output", file };
    const isPackage =
      found.isExternalLibraryImport === true &&
      !ts.isExternalModuleNameRelative(specifier);
    const runtime = this.runtimeNameOf(file);
    // The output never names a registry's di-gen, which would have Deno fetch it.
    return runtime
      ? {
          kind: "runtime",
          specifier: isPackage && url === undefined ? specifier : runtime,
        }
      : { kind: "file", file, isPackage };
  }

  /** The common case at a glance: a relative import of a `.ts` file that a tsconfig lists, which is TypeScript's first choice too. */
  listedSourceOf(specifier: string, from: string): string | undefined {
    if (!specifier.startsWith("./") && !specifier.startsWith("../"))
      return undefined;
    if (this.denoTargets) {
      const path = this.denoTargets.of(specifier, from)?.local?.specifier;
      return path !== undefined && this.layout.tsconfigs.listed.has(path)
        ? path
        : undefined;
    }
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
    written: string,
    importer: string,
    mode: TS.ResolutionMode,
  ): (TS.ResolvedModuleFull & { isBuilt?: boolean }) | undefined {
    const target = this.denoTargets?.of(written, importer);
    if (target && !target.local) return undefined;
    const { specifier = written, from = importer } = target?.local ?? {};
    const tsconfig = this.tsconfigOf(importer);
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

  /** Whether the import map leads the output's import of this file to another. */
  isReplaced(file: string): boolean {
    if (!this.denoTargets) return false;
    const { href } = pathToFileURL(file);
    return this.layout.deno?.importMap.resolve(href, this.outsider) !== href;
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
    if (!/\/(?!(http|react)\.)[\w-]+\.d\.ts$/.test(file)) return undefined;
    const folder = folderOf(file);
    const copy = this.mappedRuntimes().get(folder);
    if (copy !== undefined || !/\/(esm|cjs)$/.test(folder)) return copy;
    return runtimeNames.get(this.layout.packages.holding(file)?.name ?? "");
  }

  /** Under Deno the runtime may be a copy of its folder, in no package. Gives the specifiers by those folders. */
  private readonly mappedRuntimes = once(
    (): Map<string, string> =>
      new Map(
        (this.denoTargets ? [...runtimeSpecifiers] : []).flatMap(
          (specifier) => {
            const file = this.findFromOutput(specifier)?.resolvedFileName;
            return file === undefined ? [] : [[folderOf(file), specifier]];
          },
        ),
      ),
  );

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

/** To take a copy of the runtime for any other module would hide every marker. */
function unreadModuleAt(url: string): ResolvedModule | undefined {
  return /[:/@]di-gen\b/.test(url) ? undefined : { kind: "opaque", url };
}

export type ResolvedModule =
  | { kind: "file"; file: string; isPackage: boolean }
  | { kind: "runtime"; specifier: string }
  /** One that Deno fetches or has built in, and whose types are not on the disk. */
  | { kind: "opaque"; url: string }
  /** JavaScript without declarations. */
  | { kind: "untyped" }
  /** The module that this run generates. */
  | { kind: "output"; file: string };
