// Lets a Node that cannot run TypeScript load a `prettier.config.ts`, so that every Node gives the same output.
import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import type { Disk } from "../../disk/disk.js";
import {
  absolutePath,
  folderOf,
  isTypeScriptFile,
} from "../../support/paths.js";
import { stripTypes } from "./strip-types.js";

/** A hook lasts as long as the process, which may be a bundler's. So it answers only for the files that it is given. */
const hook = `
const known = new Map();
export function initialize(entries) {
  for (const [url, loaded] of entries) known.set(url, loaded);
}
export function load(url, context, next) {
  return known.has(url) ? { ...known.get(url), shortCircuit: true } : next(url, context);
}`;

const prepared = new Set<string>();

/** Prepares those of the scripts that are TypeScript, and the TypeScript files that they import by path. */
export async function allowTypeScript(
  scripts: string[],
  disk: Disk,
): Promise<void> {
  if (Reflect.get(process.features, "typescript")) return;
  const entries = new Map<string, { format: string; source: string }>();
  const files = new Set(scripts.filter(isTypeScriptFile));
  for (const file of files) {
    const url = pathToFileURL(disk.realPath(file)).href;
    const text = disk.readText(file);
    if (prepared.has(url) || text === undefined) continue;
    const { source, isModule } = await stripTypes(text);
    entries.set(url, { format: isModule ? "module" : "commonjs", source });
    for (const [, path = ""] of source.matchAll(
      /["'](\.[^"'\n]*\.[cm]?ts)["']/g,
    ))
      files.add(absolutePath(folderOf(file), path));
  }
  if (entries.size === 0) return;
  nodeModule.register(`data:text/javascript,${encodeURIComponent(hook)}`, {
    data: [...entries],
  });
  for (const url of entries.keys()) prepared.add(url);
}
