// The native checker and ts-morph's must give the same output, also under settings that TypeScript 7 has dropped.
import fs from "node:fs";
import path from "node:path";
import { Cache, compile } from "@di-gen/codegen";
import ts from "typescript";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { Checker } from "../../packages/codegen/src/frontend/checker/checker.js";
import { createProject, repository, source } from "../support/project.js";

afterEach(() => void vi.unstubAllEnvs());

/** The result, every answer on the way to it, and the notices. */
async function run(cwd, checker) {
  vi.stubEnv("DI_GEN_CHECKER", checker);
  const spies = ["infer", "constructorsOf", "evaluate"].map((method) =>
    vi.spyOn(Checker.prototype, method),
  );
  const restore = () => spies.forEach((spy) => spy.mockRestore());
  onTestFinished(restore);
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const { files, diagnostics } = await compile({ cwd, onNotice });
  const answers = spies.flatMap(({ mock }) => mock.results);
  restore();
  return { result: { files, diagnostics, answers }, notices };
}

test("every fixture that asks the checker gets the same from both", async () => {
  let compared = 0;
  for (const group of ["working", "scenarios", "errors"]) {
    const folder = path.join(repository, "fixtures", group);
    for (const name of fs.readdirSync(folder)) {
      const cwd = path.join(folder, name);
      // Other tests build these in place.
      if (fs.existsSync(path.join(cwd, "packages"))) continue;
      const native = await run(cwd, "");
      if (native.result.answers.length === 0) continue;
      expect(native.notices, name).toEqual([]);
      expect((await run(cwd, "ts-morph")).result, name).toEqual(native.result);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(4);
});

const right = "export declare class Right { right: 1 }\n";
const maker = `${right}export declare function make(): Right;`;
const wrong =
  "export declare class Wrong { wrong: 1 }\nexport declare function make(): Wrong;";
const importing = (specifier) => `import { make } from "${specifier}";`;
const old = { module: "commonjs", moduleResolution: "node10" };
const conditional = {
  "node_modules/dual/package.json": {
    name: "dual",
    exports: { import: "./esm.d.mts", require: "./cjs.d.cts" },
  },
  "node_modules/dual/esm.d.mts": wrong,
  "node_modules/dual/cjs.d.cts": maker,
};
const copy = (folder) => ({
  [`${folder}/package.json`]: { name: "twice", version: "1.0.0" },
  [`${folder}/index.d.ts`]: "export declare class Token { private id }",
});

/** In each, `make()` gives a `Right`. */
test.each([
  [
    "baseUrl",
    importing("lib/make"),
    { ...old, baseUrl: "src" },
    { "src/lib/make.d.ts": maker },
  ],
  [
    "node10, which ignores exports",
    importing("deep/lib/make"),
    old,
    {
      "node_modules/deep/package.json": {
        name: "deep",
        exports: { "./lib/make": "./other.js" },
      },
      "node_modules/deep/lib/make.d.ts": maker,
      "node_modules/deep/other.d.ts": wrong,
    },
  ],
  [
    "automatic @types",
    "",
    { types: undefined, typeRoots: ["types"] },
    {
      "types/global/index.d.ts":
        "declare class Right { right: 1 }\ndeclare function make(): Right;",
    },
  ],
  [
    "an old target and module system",
    importing("./make"),
    { ...old, module: "amd", target: "es5", lib: undefined },
    { "src/make.d.ts": maker },
  ],
  [
    "strict turned off",
    `${right}const make = () => (Date.now() ? new Right() : null);`,
    { strict: false, exactOptionalPropertyTypes: false },
    {},
  ],
  [
    "UTF-16, a byte-order mark and emoji",
    `// 😀😀\n${importing("./bom.js")}`,
    {},
    {
      "src/bom.ts": '\uFEFF/* 😀 */\nexport * from "./wide.js";',
      "src/wide.ts": Buffer.from(`\uFEFF// é😀\n${maker}`, "utf16le"),
    },
  ],
  [
    "a package's side for require",
    'import dual = require("dual");\nconst { make } = dual;',
    {},
    { ...conditional, "src/other.ts": 'export { make } from "dual";' },
  ],
  [
    "two formats in one folder",
    importing("./side.cjs"),
    {},
    {
      ...conditional,
      "src/side.cts": 'export { make } from "dual";',
      "src/other.ts": 'export { make } from "dual";',
    },
  ],
  [
    "imports among comments and regular expressions",
    `// import "adds";
    const quote = /\\/*/;
    declare const load: typeof import(/* ! */ "./make.js").make;
    const make = () => load();`,
    {},
    {
      "src/make.ts": maker,
      "node_modules/adds/index.d.ts":
        'export {};\ndeclare module "../../src/make.js" { function make(): Date }',
    },
  ],
  [
    "JSON and JavaScript",
    importing("./pick.js"),
    { allowJs: true, resolveJsonModule: true },
    {
      "src/data.json": { size: 1 },
      "src/right.ts": `${right}export declare function by<T>(value: T): 0 extends 1 & T ? Date : Right;`,
      "src/pick.js":
        'import data from "./data.json" with { type: "json" };\nimport { by } from "./right.js";\nexport const make = () => by(data.size);',
    },
    /reads JavaScript otherwise/,
  ],
  [
    "JSON",
    `import data from "./data.json" with { type: "json" };
    ${right}declare function by<T>(value: T): 0 extends 1 & T ? Date : Right;
    const make = () => by(data.size);`,
    { resolveJsonModule: true },
    { "src/data.json": { size: 1 } },
  ],
  [
    "a package that is installed twice",
    `import { Token } from "twice";
    import type { Theirs } from "user";
    ${right}declare function make(): Theirs extends Token ? Right : Date;`,
    {},
    {
      ...copy("node_modules/twice"),
      ...copy("node_modules/user/node_modules/twice"),
      "node_modules/user/package.json": { name: "user", version: "1.0.0" },
      "node_modules/user/index.d.ts":
        'export { Token as Theirs } from "twice";',
    },
  ],
  [
    "esModuleInterop turned off",
    'import * as make from "./make.cjs";',
    { ...old, esModuleInterop: false },
    {
      "src/right.d.ts": right,
      "src/make.d.cts":
        'import { Right } from "./right";\ndeclare function make(): Right;\ndeclare namespace make {}\nexport = make;',
    },
    /cannot turn off esModuleInterop/,
  ],
])("both follow %s", async (_, imports, options, files, notice) => {
  const cwd = createProject(
    {
      "src/module.ts": source(
        `${imports}\nexport class Module implements Singletons { static made() { return make(); } }`,
      ),
      ...files,
    },
    { lib: ["es5"], types: [], ...options },
  );
  const native = await run(cwd, "");
  expect(native.result.answers[0].value.path).toEqual(["Right"]);
  expect(native.result.diagnostics).toEqual([]);
  expect(native.notices).toEqual(notice ? [expect.stringMatching(notice)] : []);
  expect((await run(cwd, "ts-morph")).result).toEqual(native.result);
});

test("the checkers are given the files and resolutions that TypeScript itself finds in a real back end", async () => {
  const cwd = path.join(repository, "fixtures/working/back-end");
  const cache = new Cache();
  await compile({ cwd, cache });
  const installed = (file) =>
    file.includes("/.pnpm/") && !file.includes("/typescript/lib/");
  const ours = Object.entries(cache.lastRun.transcripts.graph.nodes)
    .filter(([file]) => installed(file))
    .flatMap(([from, { imports }]) => [
      from,
      ...imports.map(([name, file]) => `${from} ${name} ${file}`),
    ]);

  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    path.join(cwd, "tsconfig.json"),
    {},
    ts.sys,
  );
  const program = ts.createProgram(fileNames, options);
  const theirs = program
    .getSourceFiles()
    .map(({ fileName }) => fileName)
    .filter(installed);
  program.forEachResolvedModule(({ resolvedModule }, name, _, from) => {
    if (installed(from) && /\.[cm]?ts$/.test(resolvedModule?.extension))
      theirs.push(`${from} ${name} ${resolvedModule.resolvedFileName}`);
  });
  expect(theirs.length).toBeGreaterThan(3000);
  // Ours also resolves the names that a script declares as modules, which nothing then looks up.
  const isDeclared = (line) => /\/@types\/node\/\S+ buffer /.test(line);
  const sorted = (lines) =>
    [...new Set(lines)].filter((line) => !isDeclared(line)).sort();
  expect(sorted(ours)).toEqual(sorted(theirs));
});
