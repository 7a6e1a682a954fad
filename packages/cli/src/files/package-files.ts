// Files that ship with the command. This module lies directly in `dist`, in both packages that hold it.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { nearestEntry } from "./nearest-entry.js";

export function assetPath(name: string): string {
  return fileURLToPath(new URL(`./assets/${name}`, import.meta.url));
}

export function readAsset(name: string): string {
  return readFileSync(assetPath(name), "utf8");
}

/** `@di-gen/cli`, or `di-gen` for the package that holds everything. */
export function ownPackage(): { name: string; version: string } {
  const manifest: unknown = JSON.parse(
    readFileSync(new URL("../package.json", import.meta.url), "utf8"),
  );
  const field = (key: string): string =>
    manifest instanceof Object ? String(Reflect.get(manifest, key)) : "";
  return { name: field("name"), version: field("version") };
}

/** The script that starts the command. */
export function commandFile(): string {
  return fileURLToPath(new URL("../bin/di-gen.js", import.meta.url));
}

/** The runtime's files for Deno, and the specifier that they are for. A package of their own is looked for from `start` and from here. */
export function denoRuntime(
  start: string,
): { specifier: string; folder: string } | undefined {
  const here = fileURLToPath(new URL(".", import.meta.url));
  if (ownPackage().name === "di-gen")
    return {
      specifier: "di-gen/runtime",
      folder: path.join(here, "runtime/deno"),
    };
  const specifier = "@di-gen/runtime";
  const entry = `node_modules/${specifier}/dist/deno`;
  const folder = nearestEntry(start, entry) ?? nearestEntry(here, entry);
  return folder === undefined ? undefined : { specifier, folder };
}
