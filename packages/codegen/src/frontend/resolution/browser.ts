// Finds modules as a bundler for the browser does, where that differs from TypeScript.
import type { Disk } from "../../disk/disk.js";
import {
  browserTargetsIn,
  namesBrowser,
  placesOf,
} from "../../project/package-targets.js";
import { targetsIn, type PackageScope } from "../../project/packages.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isJavaScriptFile,
  isTypeScriptFile,
  sourceNamesOf,
} from "../../support/paths.js";
import type { Project } from "../project.js";
import {
  fillOf,
  filled,
  keyOf,
  withoutExtension,
} from "./package-specifiers.js";

export type BrowserModule =
  /** A `file` may be of any kind, and need not exist. */
  | {
      kind: "file" | "output";
      file: string;
      /** A `browser` field replaces it, but not every bundler applies that entry. */
      isDisputed?: boolean;
    }
  /** An entry of di-gen's runtime or a name that leads to no file. */
  | { kind: "runtime" | "unknown"; specifier: string };

interface Entry {
  scope: PackageScope;
  /** Those that a browser may get. */
  targets: string[];
  /** Of all platforms. */
  everyTarget: string[];
  isForBrowser: boolean;
}

/** How an import reaches a file: through `imports` or `exports`, by the name that it is compiled to, or by its own. */
type Way = "entry" | "compiled name" | "name";

/** Where bundlers differ, it gives what any of them would take. */
export class BrowserResolver {
  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
  ) {}

  resolve(specifier: string, from: string): BrowserModule[] {
    const scope = this.project.packages.scopeOf(from);
    const replacement = specifier.startsWith(".")
      ? undefined
      : scope?.browser.get(specifier);
    return scope && replacement !== undefined
      ? this.replacementAt(replacement, scope, from)
      : this.find(specifier, from);
  }

  /** For a file that the output imports by its path. */
  resolveFile(file: string): BrowserModule[] {
    return this.replaced(this.moduleAt(file), "compiled name");
  }

  private find(specifier: string, from: string): BrowserModule[] {
    const typed = this.typed(specifier, from);
    const entry =
      typed.kind === "runtime" ? undefined : this.entryOf(specifier, from);
    if (!entry)
      return this.replaced(
        typed,
        isJavaScriptFile(specifier) ? "compiled name" : "name",
      );

    const { scope, targets, everyTarget, isForBrowser } = entry;
    const found = targets.flatMap((target) =>
      target.startsWith("./")
        ? this.replaced(this.targetAt(target, scope), "entry")
        : // An entry of `imports` may name a package, but no other such entry.
          specifier.startsWith("#") && !target.startsWith("#")
          ? this.find(target, from)
          : [],
    );
    const isSettled =
      isForBrowser ||
      (found.length > 0 &&
        found.every(
          (each) => !("file" in each) || isTypeScriptFile(each.file),
        )) ||
      ("file" in typed &&
        everyTarget.some(
          (each) => this.targetAt(each, scope).file === typed.file,
        ));
    // Otherwise a target may be a bundle of the sources that TypeScript sees.
    return isSettled && !this.isMapped(specifier, from)
      ? found
      : [...found, ...this.replaced(typed, "entry")];
  }

  private typed(specifier: string, from: string): BrowserModule {
    const { modules } = this.project;
    if (specifier.startsWith("node:")) return { kind: "unknown", specifier };
    const found = modules.resolve({ specifier }, from);
    // An import map may give a built-in another name.
    if (found?.kind === "opaque")
      return {
        kind: "unknown",
        specifier: found.url.startsWith("node:") ? found.url : specifier,
      };
    if (found && found.kind !== "untyped") return found;
    const file = found
      ? modules.findFrom(specifier, from)?.resolvedFileName
      : specifier.startsWith(".") && absolutePath(folderOf(from), specifier);
    return file ? { kind: "file", file } : { kind: "unknown", specifier };
  }

  /** What a `package.json` says of a specifier. */
  private entryOf(specifier: string, from: string): Entry | undefined {
    const { packages, tsconfigs } = this.project;
    const own = packages.scopeOf(from);
    let [scope, subpath] = [own, specifier];
    if (!specifier.startsWith("#")) {
      const [name] = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier) ?? [];
      if (name === undefined) return undefined;
      const found =
        own?.name === name
          ? packages.holding(from)
          : packages.installed(name, folderOf(from));
      [scope, subpath] = [found, `.${specifier.slice(name.length)}`];
      if (found && !found.hasExports) {
        const main = subpath === "." ? found.browserMain : undefined;
        return main === undefined
          ? undefined
          : {
              scope: found,
              targets: [main],
              everyTarget: [main],
              isForBrowser: true,
            };
      }
    }
    const key = scope && keyOf(subpath, scope.targets.keys());
    if (!scope || key === undefined) return undefined;
    const entry = scope.targets.get(key);
    const fill = (target: string): string =>
      filled(target, fillOf(key, subpath) ?? "*");
    const { customConditions = [] } = tsconfigs.of(from).options;
    return {
      scope,
      targets: browserTargetsIn(entry, customConditions).map(fill),
      everyTarget: targetsIn(entry, /^types/).map(fill),
      isForBrowser: namesBrowser(entry),
    };
  }

  /** A bundler that reads a tsconfig's `paths` tries them first. */
  private isMapped(specifier: string, from: string): boolean {
    const { paths = {} } = this.project.tsconfigs.of(from).options;
    return (keyOf(specifier, Object.keys(paths)) ?? "*") !== "*";
  }

  /** Applies the `browser` field of the file's own package. */
  private replaced(module: BrowserModule, way: Way): BrowserModule[] {
    if (!("file" in module)) return [module];
    const { file } = module;
    const { packages, tsconfigs } = this.project;
    const scope = packages.scopeOf(file);
    if (!scope) return [module];
    const stem = withoutExtension(file);
    for (const [key, replacement] of scope.browser) {
      // A bare word is the name of a package.
      if (!/[./]/.test(key)) continue;
      const index = placesOf(`./${key}`, scope, tsconfigs)
        .map(withoutExtension)
        .findIndex((place) => place === stem || `${place}/index` === stem);
      if (index < 0) continue;
      const found = this.replacementAt(replacement, scope, file);
      return this.isApplied(key, index > 0, file, way)
        ? found
        : [...found, { ...module, isDisputed: true }];
    }
    return [module];
  }

  /** esbuild compares a key with the import as it is written, and webpack with the file's real name. */
  private isApplied(
    key: string,
    isBuilt: boolean,
    file: string,
    way: Way,
  ): boolean {
    const { packages, modules, framework } = this.project;
    // The project itself may be bundled from its sources.
    if (
      isBuilt &&
      packages.scopeOf(file) === packages.scopeOf(modules.outsider)
    )
      return false;
    if (framework.bundler.isVite) return true;
    if (way === "entry") return false;
    const isSource = isTypeScriptFile(file) && !isDeclarationFile(file);
    return isBuilt || !isSource || (way === "name" && !isJavaScriptFile(key));
  }

  private replacementAt(
    replacement: string | false,
    scope: PackageScope,
    from: string,
  ): BrowserModule[] {
    if (replacement === false) return [];
    const local = this.targetAt(`./${replacement}`, scope);
    return replacement.startsWith(".") || this.disk.isFile(local.file)
      ? [local]
      : [this.typed(replacement, from)];
  }

  /** The source of a target, or else the target itself. */
  private targetAt(
    target: string,
    scope: PackageScope,
  ): BrowserModule & { file: string } {
    const { tsconfigs, modules } = this.project;
    const source = placesOf(target, scope, tsconfigs)
      .flatMap((place) => [place, `${place}/index`].flatMap(sourceNamesOf))
      .find((file) => modules.host.fileExists(file));
    return this.moduleAt(source ?? absolutePath(scope.folder, target));
  }

  private moduleAt(file: string): BrowserModule & { file: string } {
    const isOutput =
      isTypeScriptFile(file) && this.project.modules.isOutput(file);
    return { kind: isOutput ? "output" : "file", file };
  }
}
