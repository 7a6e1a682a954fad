// Patterns in `exports` with text around the `*`. Node runs each application, so it judges the specifiers.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  createProject,
  faultsOf,
  generate,
  generateAndRun,
  linkPackage,
  read,
  source,
  strictOptions,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const db = source("export class Db implements Singleton {}");

function workspace(
  exports: Record<string, unknown>,
  files: Record<string, string>,
): { app: string; library: string } {
  const app = createProject({
    "../data/package.json": { name: "data", type: "module", exports },
    "../data/tsconfig.json": {
      compilerOptions: {
        ...strictOptions,
        composite: true,
        rootDir: "src",
        outDir: "dist",
      },
      include: ["src"],
    },
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        `../data/src/${name}`,
        text,
      ]),
    ),
    "di-gen.config.json": { packages: ["data"] },
    "src/main.ts":
      'import { Dependencies } from "./dependencies.gen.js"; console.log(Dependencies.global.db().constructor.name);',
  });
  linkPackage(app, "data", "../data");
  return { app, library: path.join(app, "../data") };
}

describe.each([
  ["./*", "./dist/*/index.js", { "sql/index.ts": db }, "sql"],
  ["./x/*.js", "./dist/db-*.impl.js", { "db-sql.impl.ts": db }, "x/sql.js"],
  ["./*", "./dist/*/*.js", { "sql/sql.ts": db }, "sql"],
  [
    "./*",
    "./dist/*/index.js",
    { "a/b/index.ts": 'export * from "../../db.js";', "db.ts": db },
    "a/b",
  ],
])("%s to %s", (key, target, files, subpath) => {
  test("works from source and through a manifest", async () => {
    const { app, library } = workspace({ [key]: target }, files);
    const before = await generate(app);
    expect(before).toContain(`from "data/${subpath}";`);
    expect(build(library)).toEqual([]);
    await generate(library, { library: true });
    expect(
      JSON.parse(read(library, "di-gen.manifest.json")).exports,
    ).toMatchObject([{ from: `./${subpath}`, path: ["Db"] }]);
    for (const name of ["src", "tsconfig.json"])
      fs.rmSync(path.join(library, name), { recursive: true });
    expect(await generateAndRun(app)).toBe("Db\n");
  });
});

test("a pattern may lead to sources", async () => {
  const { app, library } = workspace(
    { "./*": "./src/*/index.ts" },
    { "sql/index.ts": db },
  );
  expect(await generate(app)).toContain('from "data/sql";');
  expect(await generate(library, { library: true })).toContain('"./sql"');
});

test("what a closer pattern hides is not exported", async () => {
  const { app, library } = workspace(
    { "./*": "./dist/*/index.js", "./internal/*": null },
    { "internal/sql/index.ts": db, "open/index.ts": "export {};" },
  );
  const hidden = [expect.stringMatching(/^not-exported/)];
  expect(await faultsOf(app)).toEqual(hidden);
  expect(await faultsOf(library, { library: true })).toEqual(hidden);
});
