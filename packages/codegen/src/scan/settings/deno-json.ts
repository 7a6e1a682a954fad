// What one deno.json says by itself.
import { malformedDenoJson } from "../../diagnostics/messages/deno.js";
import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { isRecord } from "../../support/json.js";
import { parseJson } from "./json.js";

/** Specifiers, and what they stand for. `null` forbids one. */
export type Mappings = Record<string, string | null>;

export interface DenoJson {
  file: string;
  compilerOptions?: Record<string, unknown>;
  exclude: string[];
  imports?: Mappings;
  scopes?: Record<string, Mappings>;
  importMap?: { path: string; span: Span };
  /** The folders of its workspace's members, which may be patterns. */
  members: string[];
  /** The folders of packages that stand in for those of a registry. */
  links: string[];
  name?: string;
  /** By subpath: `.` or `./sub`. */
  exports: Mappings;
  /** `node_modules` is the user's to fill, as it is by default beside a package.json. */
  isManual: boolean;
  hasVendorFolder: boolean;
  problems: Problem[];
}

interface Form<Value> {
  text: string;
  fits: (value: unknown) => value is Value;
}

const string: Form<string> = {
  text: "a string",
  fits: (value) => typeof value === "string",
};
const strings: Form<string[]> = {
  text: "a list of strings",
  fits: (value): value is string[] =>
    Array.isArray(value) && value.every(string.fits),
};
const object: Form<Record<string, unknown>> = {
  text: "an object",
  fits: isRecord,
};
const mappings: Form<Mappings> = {
  text: "an object of strings",
  fits: (value): value is Mappings =>
    isRecord(value) &&
    Object.values(value).every((each) => each === null || string.fits(each)),
};
const scopes: Form<Record<string, Mappings>> = {
  text: "an object that holds an object of strings for each folder",
  fits: (value): value is Record<string, Mappings> =>
    isRecord(value) && Object.values(value).every(mappings.fits),
};
const workspace: Form<string[] | { members: string[] }> = {
  text: strings.text,
  fits: (value): value is string[] | { members: string[] } =>
    strings.fits(isRecord(value) ? value.members : value),
};
const exported: Form<string | Mappings> = {
  text: `${string.text} or ${mappings.text}`,
  fits: (value) => string.fits(value) || mappings.fits(value),
};

/** It reads a separate import map too, which has a part of the same keys. A key with a problem counts as absent. */
export function readDenoJson(file: string, disk: Disk): DenoJson {
  const json = parseJson(file, disk.readText(file));
  const problems =
    "error" in json
      ? [malformedDenoJson(json.error, spanIn(file, json.range))]
      : [];
  const entries = new Map(
    ("entries" in json ? json.entries : []).map((each) => [each.key, each]),
  );
  const spanOf = (key: string): Span =>
    spanIn(file, entries.get(key)?.range ?? { start: 0, end: 0 });
  const get = <Value>(key: string, form: Form<Value>): Value | undefined => {
    const value = entries.get(key)?.value ?? undefined;
    if (value === undefined || form.fits(value)) return value;
    problems.push(
      malformedDenoJson(`"${key}" must be ${form.text}`, spanOf(key)),
    );
    return undefined;
  };

  const importMap = get("importMap", string);
  const members = get("workspace", workspace) ?? [];
  const exports = get("exports", exported) ?? {};
  return {
    file,
    compilerOptions: get("compilerOptions", object),
    exclude: get("exclude", strings) ?? [],
    imports: get("imports", mappings),
    scopes: get("scopes", scopes),
    importMap:
      importMap === undefined
        ? undefined
        : { path: importMap, span: spanOf("importMap") },
    members: Array.isArray(members) ? members : members.members,
    links: get("links", strings) ?? get("patch", strings) ?? [],
    name: get("name", string),
    exports: typeof exports === "string" ? { ".": exports } : exports,
    isManual: entries.get("nodeModulesDir")?.value === "manual",
    hasVendorFolder: entries.get("vendor")?.value === true,
    problems,
  };
}
