// The web's import maps, which Deno follows.
import { pathToFileURL } from "node:url";
import type { Mappings } from "../../scan/settings/deno-json.js";

interface Entry {
  /** The URL of the importing file, or of a folder around it. Empty for every file. */
  scope: string;
  key: string;
  /** Absent if the specifier is forbidden. */
  target?: string;
}

export class ImportMap {
  /** The most specific first: by scope, and then by key. */
  private readonly entries: Entry[] = [];

  /** `file` is where the mappings are written, and `scope` is as it is written there. */
  add(mappings: Mappings, file: string, scope?: string): void {
    const base = pathToFileURL(file).href;
    const within = scope === undefined ? "" : urlOf(scope, base);
    if (within === undefined) return;
    for (const [key, target] of Object.entries(mappings))
      this.entries.push({
        scope: within,
        key: asUrl(key, base) ?? key,
        target: target === null ? undefined : asUrl(target, base),
      });
    this.entries.sort(
      (a, b) => b.scope.length - a.scope.length || b.key.length - a.key.length,
    );
  }

  /** The URL that an import leads to. `undefined` for a bare specifier that is not mapped, and `null` for a forbidden one. */
  resolve(specifier: string, from: string): string | null | undefined {
    const base = pathToFileURL(from).href;
    const url = asUrl(specifier, base);
    const wanted = url ?? specifier;
    const entry = this.entries.find(
      ({ scope, key }) =>
        (scope === "" || covers(scope, base)) && covers(key, wanted),
    );
    if (!entry) return url;
    return entry.target === undefined
      ? null
      : entry.target + wanted.slice(entry.key.length);
  }
}

/** In a deno.json, an entry for a registry's package stands for its subpaths too. */
export function withSubpaths(mappings: Mappings): Mappings {
  const prefixes = Object.entries(mappings).flatMap(
    ([key, target]): [string, string][] =>
      !key.endsWith("/") && target !== null && /^(npm|jsr):/.test(target)
        ? [[`${key}/`, `${target}/`]]
        : [],
  );
  return { ...Object.fromEntries(prefixes), ...mappings };
}

function covers(key: string, text: string): boolean {
  return key.endsWith("/") ? text.startsWith(key) : text === key;
}

/** `undefined` for a bare specifier. A registry's has one form, with its range of versions as it is written. */
function asUrl(specifier: string, base: string): string | undefined {
  if (/^(npm|jsr):/.test(specifier)) return specifier.replace(/:\//, ":");
  return /^\.{0,2}\//.test(specifier)
    ? urlOf(specifier, base)
    : urlOf(specifier);
}

function urlOf(text: string, base?: string): string | undefined {
  return URL.canParse(text, base) ? new URL(text, base).href : undefined;
}
