// Where frameworks keep the code that must stay on the server.
import type { Disk } from "../disk/disk.js";
import { isRecord, parseJsonLeniently } from "../support/json.js";
import {
  absolutePath,
  foldersUpFrom,
  isInside,
  relativePath,
} from "../support/paths.js";

const beside = /(^|\/)\.server\/|\.server\.[^/.]+$/;

/** By the package that a project on the framework depends on. The paths start from the project's `package.json`. */
const serverPaths = new Map([
  ["@sveltejs/kit", /^(?!src\/routes\/)(.+\/)?server\/|[/.+]server\.[^/]+$/],
  ["nuxt", /^(src\/|(layers|modules)\/.+\/)?server\//],
  ["@react-router/dev", beside],
  ["@remix-run/dev", beside],
]);

/** Besides `server-only` itself, these cannot be loaded in a browser. */
export const serverModules: ReadonlySet<string> = new Set([
  "server-only",
  "next/headers",
  "$app/server",
  "$app/env/private",
  "$env/static/private",
  "$env/dynamic/private",
]);

/** Tells whether a file lies in a server-only place of the project's framework. */
export function serverFilesOf(
  root: string,
  disk: Disk,
): (file: string) => boolean {
  const home = foldersUpFrom(root).find((each) =>
    disk.isFile(absolutePath(each, "package.json")),
  );
  if (home === undefined) return () => false;
  const json = parseJsonLeniently(
    disk.readText(absolutePath(home, "package.json")) ?? "",
  );
  const names = (
    isRecord(json) ? [json.dependencies, json.devDependencies] : []
  )
    .filter(isRecord)
    .flatMap(Object.keys);
  const patterns = names.flatMap((name) => serverPaths.get(name) ?? []);
  return (file) =>
    isInside(home, file) &&
    patterns.some((each) => each.test(relativePath(home, file)));
}
