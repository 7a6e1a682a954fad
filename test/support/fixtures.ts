import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { generate, linkPackage, read, repository } from "./project.js";
import { build } from "./typescript.js";

/** Links and builds a fixture's workspace packages. Their names put each after those that it needs. */
export async function buildPackagesOf(folder) {
  const packages = path.join(folder, "packages");
  for (const name of fs.existsSync(packages)
    ? fs.readdirSync(packages).sort()
    : []) {
    const each = path.join(packages, name);
    const manifest = JSON.parse(read(each, "package.json"));
    linkPackage(folder, manifest.name, each);
    expect(build(each)).toEqual([]);
    if (manifest.scripts?.build.includes("--library"))
      await generate(each, { library: true });
  }
}

export function fixturesIn(group) {
  const folder = path.join(repository, "fixtures", group);
  return fs.readdirSync(folder).map((name) => [name, path.join(folder, name)]);
}
