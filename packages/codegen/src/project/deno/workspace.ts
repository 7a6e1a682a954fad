// The deno.json files that bear on a project: its own, those of its workspace, and those of linked packages.
import { unreadableImportMap } from "../../diagnostics/messages/deno.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { readDenoJson, type DenoJson } from "../../scan/settings/deno-json.js";
import { denoTsconfig } from "../../scan/settings/deno-tsconfig.js";
import { matchFiles, type Tsconfig } from "../../scan/settings/tsconfig.js";
import { isRecord, parseJsonLeniently } from "../../support/json.js";
import { absolutePath, folderOf, foldersUpFrom } from "../../support/paths.js";
import { ImportMap, withSubpaths } from "./import-map.js";

/** In the order that Deno prefers. */
const denoJsonNames = ["deno.json", "deno.jsonc"];

export function isDenoJson(file: string): boolean {
  return /\/deno(\.[\w.-]+)?\.jsonc?$/.test(file);
}

export function denoJsonIn(folder: string, disk: Disk): string | undefined {
  return denoJsonNames
    .map((name) => absolutePath(folder, name))
    .find(disk.isFile);
}

/** A project without a workspace is one of its own, with no members. */
export class DenoWorkspace {
  readonly importMap = new ImportMap();
  /** The members and linked packages that can be imported by name. */
  readonly packages = new Map<string, DenoJson>();
  /** Whether a bare specifier that is not mapped may mean a package in `node_modules`. */
  readonly usesNodeModules: boolean;
  readonly problems: Problem[] = [];
  /** The deno.json whose imports hold for every member. */
  readonly rootFile: string;
  private readonly root: DenoJson;
  private readonly members: DenoJson[];

  /** `file` is the project's deno.json. */
  constructor(
    file: string,
    private readonly disk: Disk,
  ) {
    const root = (this.root = rootOf(file, disk));
    this.rootFile = root.file;
    const read = (each: string): DenoJson => readDenoJson(each, disk);
    this.members = membersOf(root, disk).map(read);
    const linked = denoJsonsAt(root, root.links, disk).map(read);
    this.addImports(root);
    for (const each of [...linked, ...this.members]) {
      this.addImports(each, "./");
      if (each.name !== undefined) this.packages.set(each.name, each);
    }
    if (root.name !== undefined) this.packages.set(root.name, root);
    this.usesNodeModules =
      root.isManual ||
      [root, ...this.members].some((each) =>
        disk.isFile(absolutePath(folderOf(each.file), "package.json")),
      );
  }

  /** `undefined` unless the file is the deno.json of the root or a member. */
  tsconfigOf(file: string): Tsconfig | undefined {
    const { root, members, disk } = this;
    const others = members.map((each) => each.file);
    if (file === root.file) return denoTsconfig(root, [root], others, disk);
    const member = members.find((each) => each.file === file);
    return member && denoTsconfig(member, [root, member], [], disk);
  }

  /** The imports of a member hold only in its folder, which `scope` then names. */
  private addImports(json: DenoJson, scope?: string): void {
    const isInline = json.imports !== undefined || json.scopes !== undefined;
    const source = isInline ? json : this.separateMapOf(json);
    this.problems.push(...json.problems);
    if (!source) return;
    const complete = isInline ? withSubpaths : structuredClone;
    const { file, imports = {}, scopes = {} } = source;
    for (const [within, mappings] of Object.entries(scopes))
      this.importMap.add(complete(mappings), file, within);
    this.importMap.add(complete(imports), file, scope);
  }

  private separateMapOf({ file, importMap }: DenoJson): DenoJson | undefined {
    if (!importMap) return undefined;
    const path = absolutePath(folderOf(file), importMap.path);
    if (this.disk.readText(path) === undefined) {
      this.problems.push(unreadableImportMap(importMap.path, importMap.span));
      return undefined;
    }
    const map = readDenoJson(path, this.disk);
    this.problems.push(...map.problems);
    return map;
  }
}

function rootOf(file: string, disk: Disk): DenoJson {
  for (const folder of foldersUpFrom(folderOf(file)).slice(1)) {
    const found = denoJsonIn(folder, disk);
    const json = found === undefined ? undefined : readDenoJson(found, disk);
    if (json && membersOf(json, disk).includes(file)) return json;
  }
  return readDenoJson(file, disk);
}

/** A package.json beside the root may list members too. */
function membersOf(root: DenoJson, disk: Disk): string[] {
  const json = parseJsonLeniently(
    disk.readText(absolutePath(folderOf(root.file), "package.json")),
  );
  const listed: unknown[] =
    isRecord(json) && Array.isArray(json.workspaces) ? json.workspaces : [];
  const patterns = listed.filter((each) => typeof each === "string");
  return denoJsonsAt(root, [...root.members, ...patterns], disk);
}

/** Those in the folders that the patterns name, other than the root's own. */
function denoJsonsAt(root: DenoJson, patterns: string[], disk: Disk): string[] {
  const base = folderOf(root.file);
  const isNegated = (pattern: string): boolean => pattern.startsWith("!");
  const include = patterns
    .filter((each) => !isNegated(each))
    .flatMap((each) =>
      denoJsonNames.map((name) => absolutePath(base, each, name)),
    );
  if (include.length === 0) return [];
  const exclude = patterns.filter(isNegated).map((each) => each.slice(1));
  const files = matchFiles(base, [".json", ".jsonc"], exclude, include, disk);
  return [...new Set(files.map(folderOf))]
    .filter((folder) => folder !== base)
    .flatMap((folder) => denoJsonIn(disk.realPath(folder), disk) ?? []);
}
