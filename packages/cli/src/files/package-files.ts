// Files that ship with the command. This module lies directly in `dist`, in both packages that hold it.
import { readFileSync } from "node:fs";

export function readAsset(name: string): string {
  return readFileSync(new URL(`./assets/${name}`, import.meta.url), "utf8");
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
