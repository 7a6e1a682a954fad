import { ts } from "ts-morph";
import type { Disk } from "../project/disk.js";
import { PackageFiles } from "../project/packages.js";
import { isGenerated } from "../project/generated.js";
import {
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
  isTypeScriptFile,
} from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { ModuleReference } from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import type { ResolvedModule } from "./frontend.js";

const runtimeNames = new Map([
  ["@di-gen/runtime", "@di-gen/runtime"],
  ["di-gen", "di-gen/runtime"],
]);

const runtimeSpecifiers = new Set(runtimeNames.values());

/** Finds modules as `tsc` does, except that the output always exists. */
export class ModuleResolver {
  readonly host: ts.ModuleResolutionHost;
  private readonly cache: ts.ModuleResolutionCache;
  private readonly formats = new Memo<string, ts.ResolutionMode>();
  private readonly packages: PackageFiles;
  private readonly options: ts.CompilerOptions;

  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {
    const outputs = project.outputs.map(({ file }) => file);
    const files = new Set([...project.tsconfig.files, ...outputs]);
    const outputFolders = new Set(
      outputs.flatMap((file) => foldersUpFrom(folderOf(file))),
    );
    this.host = {
      fileExists: (file) => files.has(file) || disk.isFile(file),
      directoryExists: (folder) =>
        outputFolders.has(folder) || disk.isFolder(folder),
      readFile: disk.readText,
      realpath: disk.realPath,
      getCurrentDirectory: () => project.root,
      getDirectories: (folder) => ts.sys.getDirectories(folder),
    };
    this.options = project.tsconfig.options;
    this.cache = ts.createModuleResolutionCache(
      project.root,
      (file) => file,
      this.options,
    );
    this.packages = new PackageFiles(disk);
  }

  resolve(
    { specifier, mode }: Pick<ModuleReference, "specifier" | "mode">,
    from: string,
  ): ResolvedModule | undefined {
    if (runtimeSpecifiers.has(specifier)) return { kind: "runtime", specifier };

    const format =
      mode === "import"
        ? ts.ModuleKind.ESNext
        : mode === "require"
          ? ts.ModuleKind.CommonJS
          : this.modeOf(from);
    const found = ts.resolveModuleName(
      specifier,
      from,
      this.options,
      this.host,
      this.cache,
      undefined,
      format,
    ).resolvedModule;
    if (!found) return undefined;
    if (!isTypeScriptFile(found.resolvedFileName)) return { kind: "untyped" };

    const file = found.resolvedFileName;
    if (this.isOutput(file)) return { kind: "output" };
    const isPackage =
      found.isExternalLibraryImport === true &&
      !ts.isExternalModuleNameRelative(specifier);
    const runtime = this.runtimeNameOf(file);
    if (runtime)
      return { kind: "runtime", specifier: isPackage ? specifier : runtime };
    return { kind: "file", file, isPackage };
  }

  /** One that this run writes, or that another configuration wrote. */
  isOutput(file: string): boolean {
    if (this.project.outputs.some((output) => output.file === file))
      return true;
    return (
      !isDeclarationFile(file) && isGenerated(this.disk.readText(file) ?? "")
    );
  }

  runtimeNameOf(file: string): string | undefined {
    if (!/\/(esm|cjs)\/[\w-]+\.d\.ts$/.test(file)) return undefined;
    return runtimeNames.get(this.packages.holding(file)?.name ?? "");
  }

  mayUseRuntime(file: string): boolean {
    if (!file.includes("/node_modules/")) return true;
    return (
      this.packages
        .holding(file)
        ?.dependencies.some((name) => runtimeNames.has(name)) ?? false
    );
  }

  /** Whether the file's `import` statements are resolved as imports or as `require` calls. */
  private modeOf(file: string): ts.ResolutionMode {
    const { module, moduleResolution } = this.options;
    if (
      moduleResolution !== undefined &&
      moduleResolution < ts.ModuleResolutionKind.Node16
    )
      return undefined;
    if (file.endsWith(".mts")) return ts.ModuleKind.ESNext;
    if (file.endsWith(".cts") || module === ts.ModuleKind.CommonJS)
      return ts.ModuleKind.CommonJS;
    if (!this.project.tsconfig.followsNode) return ts.ModuleKind.ESNext;
    return this.formats.get(folderOf(file), () =>
      ts.getImpliedNodeFormatForFile(
        file,
        this.cache.getPackageJsonInfoCache(),
        this.host,
        this.options,
      ),
    );
  }
}
