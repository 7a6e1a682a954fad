// Projects as people really have them.
import fs from "node:fs";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { describe, expect, test } from "vitest";
import { relativeSpecifier } from "../../packages/codegen/src/emit/specifiers.js";
import { relativePath } from "../../packages/codegen/src/support/paths.js";
import {
  createProject,
  faultsOf,
  generate,
  source,
  strictOptions,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const db = source("export class Db implements Singleton {}");
/** Optional, so that a wire that is overlooked shows in the output and not as an error. */
const app = (specifier) =>
  source(
    `import type { Db } from "${specifier}";\nexport class App implements Injectable { constructor(readonly db?: Db) {} }`,
  );
const wired = "new App(this.db())";
const bundler = {
  ...strictOptions,
  module: "esnext",
  moduleResolution: "bundler",
};
const tsconfig = (compilerOptions, rest = { include: ["src"] }) => ({
  compilerOptions,
  ...rest,
});

describe("a tsconfig with", () => {
  test.each([
    [
      "a list of bases, one from a package",
      "@/db",
      {
        "node_modules/@acme/tsconfig/package.json": { name: "@acme/tsconfig" },
        "node_modules/@acme/tsconfig/tsconfig.json": {
          compilerOptions: bundler,
        },
        "config/paths.json": {
          compilerOptions: { paths: { "@/*": ["../src/*"] } },
        },
        "tsconfig.json": {
          extends: ["@acme/tsconfig/tsconfig.json", "./config/paths.json"],
          include: ["src"],
        },
      },
    ],
    [
      "paths and baseUrl",
      "~db",
      {
        "tsconfig.json": tsconfig({
          ...bundler,
          ignoreDeprecations: "6.0",
          baseUrl: "src",
          paths: { "~*": ["*"] },
        }),
      },
    ],
    [
      "baseUrl alone",
      "src/db",
      {
        "tsconfig.json": tsconfig({
          ...bundler,
          ignoreDeprecations: "6.0",
          baseUrl: ".",
        }),
      },
    ],
    [
      "package imports",
      "#db",
      { "package.json": { type: "module", imports: { "#*": "./src/*.ts" } } },
    ],
    [
      "package imports that name built files",
      "#db",
      {
        "package.json": { type: "module", imports: { "#*": "./dist/*.js" } },
        "tsconfig.json": tsconfig({
          ...strictOptions,
          rootDir: "src",
          outDir: "dist",
        }),
      },
    ],
    [
      "rootDirs",
      "./db.js",
      {
        "src/db.ts": undefined,
        "more/db.ts": db,
        "tsconfig.json": tsconfig(
          { ...strictOptions, rootDirs: ["src", "more"] },
          { include: ["src", "more"] },
        ),
      },
    ],
    [
      "only an entry file",
      "./db.js",
      {
        "tsconfig.json": tsconfig(strictOptions, {
          files: ["src/app.ts", "src/dependencies.gen.ts"],
        }),
      },
    ],
    [
      "node10",
      "./db",
      {
        "tsconfig.json": tsconfig({
          strict: true,
          module: "commonjs",
          moduleResolution: "node10",
          ignoreDeprecations: "6.0",
        }),
      },
    ],
    [
      "a .tsx file",
      "./db.js",
      {
        "src/db.ts": undefined,
        "src/db.tsx": `${db}\nexport const view = <T,>(x: T): T => x;`,
        "tsconfig.json": tsconfig({ ...strictOptions, jsx: "react" }),
      },
    ],
    ["a .mts file", "./db.mjs", { "src/db.ts": undefined, "src/db.mts": db }],
    [
      "a .cts file",
      "./db.cjs",
      {
        "src/db.ts": undefined,
        "src/db.cts": db,
        "tsconfig.json": tsconfig({
          ...strictOptions,
          verbatimModuleSyntax: false,
        }),
      },
    ],
  ])("%s", async (_, specifier, files) => {
    const folder = createProject({
      "src/db.ts": db,
      "src/app.ts": app(specifier),
      ...files,
    });
    expect(await generate(folder)).toContain(wired);
    expect(build(folder)).toEqual([]);
  });

  test("only references, each with options of its own", async () => {
    const folder = createProject({
      "tsconfig.json": {
        files: [],
        references: [
          { path: "./tsconfig.node.json" },
          { path: "./tsconfig.app.json" },
        ],
      },
      "tsconfig.node.json": tsconfig(strictOptions, {
        include: ["vite.config.ts"],
      }),
      "tsconfig.app.json": tsconfig({
        ...bundler,
        experimentalDecorators: true,
        paths: { "@/*": ["./src/*"] },
      }),
      "vite.config.ts": "export default {};",
      "src/db.ts": db,
      "src/app.ts": app("@/db")
        .replace(
          "import type { Injectable }",
          "import { Inject, type Injectable }",
        )
        .replace("readonly", "@Inject readonly"),
    });
    expect(await generate(folder)).toMatch(
      /from "\.\/db";[^]*new App\(this.db\(\)\)/,
    );
    writeFiles(folder, {
      "tsconfig.json": { files: [], references: [{ path: "./gone" }] },
    });
    expect(await faultsOf(folder)).toEqual([
      "invalid-tsconfig: the tsconfig refers to gone/tsconfig.json, which cannot be read",
    ]);
  });

  test.each([
    { target: "es2026", lib: undefined },
    { lib: ["es2026", "dom"] },
    { module: "node26", aFutureOption: true },
  ])("settings that only a newer TypeScript knows: %j", async (options) => {
    const module = source(
      "export class Db {}\nexport class M implements Singletons { static async db() { return new Db(); } }",
    );
    expect(
      await generate(createProject({ "src/db.ts": module }, options)),
    ).toContain("async db(): Promise<Db>");
  });
});

describe("the same bytes as from a clean project", () => {
  const clean = {
    "src/db.ts": db,
    "src/app.ts": app("./db.js"),
    "src/skipped.ts": source("export class Skipped implements Singleton {}"),
    "tsconfig.json": JSON.stringify(tsconfig(strictOptions), undefined, 2),
    "package.json": '{\n  "type": "module"\n}',
    "di-gen.config.json": '{\n  "exclude": ["src/skipped.ts"]\n}',
  };
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

  test.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["UTF-16, little-endian", utf16],
    ["UTF-16, big-endian", (text) => utf16(text).swap16()],
    [
      "comments and trailing commas",
      (text, name) =>
        /config\.json$/.test(name)
          ? `// é\n${text.replace(/\n}$/, ", /* x */\n}")}`
          : text,
    ],
  ])("with %s", async (_, save) => {
    const saved = Object.fromEntries(
      Object.entries(clean).map(([name, text]) => [name, save(text, name)]),
    );
    const { files, diagnostics } = await compile({ cwd: createProject(saved) });
    expect([files[0]?.text, diagnostics]).toEqual([
      await generate(createProject(clean)),
      [],
    ]);
  });

  test.each([
    "with space",
    "(group)",
    "[id]",
    "{a,b}",
    "проект/日本語",
    "it's $&",
  ])("in the folder %s, also from a subfolder or a link", async (name) => {
    const expected = await generate(createProject(clean));
    const folder = createProject(clean, {}, name);
    fs.symlinkSync(folder, path.join(folder, "../link"));
    for (const cwd of [
      folder,
      path.join(folder, "src"),
      path.join(folder, "../link"),
    ])
      expect(await generate(cwd)).toBe(expected);
  });
});

test("odd folder names inside the project stay text in specifiers", async () => {
  const folder = createProject({
    "src/(shop)/[id]/it's ü/db.ts": db,
    "src/app.ts": app("./(shop)/[id]/it's ü/db.js"),
  });
  expect(await generate(folder)).toContain(wired);
  expect(build(folder)).toEqual([]);
});

test("loops of links end", async () => {
  const folder = createProject({
    "src/db.ts": db,
    "src/app.ts": app("./db.js"),
  });
  fs.symlinkSync("..", path.join(folder, "src/up"));
  fs.symlinkSync("self.ts", path.join(folder, "src/self.ts"));
  fs.symlinkSync(".", path.join(folder, "src/here"));
  expect(await generate(folder)).toContain(wired);
});

test("an import in a comment does not bring a file in", async () => {
  const files = {
    "src/a.ts": '// import "../old/db.js";\nexport {};',
    "old/db.ts": db,
  };
  expect(await generate(createProject(files))).not.toContain("new Db");
});

test("no source of the project is ever run", async () => {
  const trap =
    'import { writeFileSync } from "node:fs";\nwriteFileSync(new URL("ran", import.meta.url), "");\n';
  const folder = createProject({
    "src/db.ts":
      trap +
      source(
        "export class M implements Singletons { static date() { return new Date(); } }",
      ),
  });
  await generate(folder);
  expect(fs.readdirSync(path.join(folder, "src"))).toEqual([
    "db.ts",
    "dependencies.gen.ts",
  ]);
});

test.each([
  ["C:\\app\\src\\data\\db.ts", ".js", "./data/db.js"],
  ["c:\\app\\shared\\view.tsx", ".js", "../shared/view.js"],
  ["C:\\app\\src\\.hidden\\db.mts", "", "./.hidden/db.mjs"],
  ["C:\\app\\src\\types.d.cts", ".ts", "./types.cjs"],
  ["C:\\app\\src\\db.ts", ".ts", "./db.ts"],
])("the Windows path %s with %j gives %s", (file, style, expected) => {
  expect(
    relativeSpecifier(relativePath("C:\\app\\src", file, path.win32), style),
  ).toBe(expected);
});
