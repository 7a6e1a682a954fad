// Where Deno would look for a module.
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import type { Disk } from "../../disk/disk.js";
import type { DenoWorkspace } from "../../project/deno/workspace.js";
import type { PackageFiles } from "../../project/packages.js";
import { ts } from "../../scan/typescript/typescript.js";
import { attempt } from "../../support/attempt.js";
import { Memo } from "../../support/collections.js";
import { absolutePath, folderOf, foldersUpFrom } from "../../support/paths.js";

export interface DenoTarget {
  /** The import by which TypeScript finds the module, if it can be on the disk. */
  local?: { specifier: string; from: string };
  /** What a module that Deno fetches or has built in is known by. */
  url?: string;
}

/** The name by which TypeScript finds a package, and the file from which it does. */
interface Copy {
  name: string;
  from: string;
}

const inRegistry = /^(npm|jsr):((?:@[^/]+\/)?[^/@]+)(?:@([^/]*))?(.*)$/;

export class DenoTargets {
  private readonly known = new Memo<string, DenoTarget>();

  constructor(
    private readonly workspace: DenoWorkspace,
    private readonly packages: PackageFiles,
    private readonly disk: Disk,
  ) {}

  /** `undefined` where Node's rules hold, as they do in an npm package. */
  of(specifier: string, from: string): DenoTarget | undefined {
    if (!from.includes("/node_modules/"))
      return this.known.get(`${specifier} ${from}`, () =>
        this.find(specifier, from),
      );
    return isBuiltin(specifier)
      ? {
          local: { specifier, from },
          url: specifier.replace(/^(node:)?/, "node:"),
        }
      : undefined;
  }

  private find(specifier: string, from: string): DenoTarget {
    const url = this.workspace.importMap.resolve(specifier, from);
    if (url === null) return {};
    if (url === undefined) return this.bare(specifier, from);
    if (url.startsWith("file:"))
      return atPath(
        attempt(() => absolutePath(fileURLToPath(url))),
        from,
      );
    const [, registry, name = "", range = "*", subpath = ""] =
      inRegistry.exec(url) ?? [];
    if (registry === "npm") {
      const alias = /^(@[^/]+\/)?[^/:]+(?=\/|$)/.exec(specifier)?.[0] ?? name;
      const copy = this.installed(name, alias, range, folderOf(from));
      return {
        url,
        local: copy && { specifier: copy.name + subpath, from: copy.from },
      };
    }
    if (registry === "jsr") return this.member(name + subpath, from) ?? { url };
    return /^(https?|node|data):/.test(url) ? { url } : {};
  }

  private bare(specifier: string, from: string): DenoTarget {
    const member = this.member(specifier, from);
    if (member) return member;
    if (isBuiltin(specifier)) return { url: `node:${specifier}` };
    return this.workspace.usesNodeModules ? { local: { specifier, from } } : {};
  }

  /** `undefined` unless the specifier names a package of the workspace. */
  private member(specifier: string, from: string): DenoTarget | undefined {
    for (const [name, { file, exports }] of this.workspace.packages) {
      if (specifier !== name && !specifier.startsWith(`${name}/`)) continue;
      const path = exports[`.${specifier.slice(name.length)}`];
      return atPath(
        path ? absolutePath(folderOf(file), path) : undefined,
        from,
      );
    }
    return undefined;
  }

  /** A copy of a fitting version. Deno keeps those that have no link in `.deno`. */
  private installed(
    name: string,
    alias: string,
    range: string,
    start: string,
  ): Copy | undefined {
    const { packages, disk } = this;
    // A tag such as `latest` is no range.
    const versions = ts.VersionRange.tryParse(range);
    const fits = (each: string, folder: string): boolean => {
      const found = packages.installed(each, folder);
      const version = ts.Version.tryParse(found?.version ?? "");
      return (
        found?.name === name && (!version || (versions?.test(version) ?? true))
      );
    };
    const at = (each: string, folder: string): Copy => ({
      name: each,
      from: absolutePath(folder, "index.ts"),
    });
    const linked = [alias, name].find((each) => fits(each, start));
    if (linked !== undefined) return at(linked, start);

    const prefix = `${name.replace("/", "+")}@`;
    const newest = foldersUpFrom(start)
      .map((folder) => absolutePath(folder, "node_modules/.deno"))
      .filter(disk.isFolder)
      .flatMap((store) =>
        disk
          .list(store)
          .directories.filter((each) => each.startsWith(prefix))
          .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
          .map((each) => absolutePath(store, each)),
      )
      .find((folder) => fits(name, folder));
    return newest === undefined ? undefined : at(name, newest);
  }
}

function atPath(path: string | undefined, from: string): DenoTarget {
  return path === undefined ? {} : { local: { specifier: path, from } };
}
