import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  createProject,
  diGen,
  read,
  temporaryFolder,
  writeFiles,
} from "../../../test/support/project.js";
import { addScripts } from "../src/commands/package-scripts.js";

test("adds the scripts, generates, says what is next, and is harmless to repeat", () => {
  const manifest = {
    type: "module",
    scripts: { dev: "vite", build: "tsc", prebuild: "clean" },
    devDependencies: { vite: "8" },
  };
  const folder = createProject({
    "package.json": `${JSON.stringify(manifest, undefined, 4)}\n`,
    "src/main.ts": "export {};",
  });
  const first = diGen(path.join(folder, "src"), "init");
  expect(first).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(
      /prebuild is yours[^]*0 services[^]*implements Singleton[^]*@di-gen\/cli\/vite/,
    ),
  });
  const scripts = {
    ...manifest.scripts,
    generate: "di-gen",
    "generate:watch": "di-gen --watch",
    predev: "di-gen",
  };
  const expected = `${JSON.stringify({ ...manifest, scripts }, undefined, 4)}\n`;
  expect([read(folder, "package.json"), read(folder)]).toEqual([
    expected,
    expect.stringContaining("class Dependencies"),
  ]);

  expect(diGen(folder, "init").stdout).toMatch(/needs no change[^]*up to date/);
  expect(read(folder, "package.json")).toBe(expected);
});

test("a project without sources gets its first step, and a library its own scripts", () => {
  const fresh = createProject({});
  expect(diGen(fresh, "init")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("mark a class"),
  });

  const library = createProject({
    "package.json": {
      name: "mail",
      type: "module",
      scripts: { test: "node di-gen.test.js" },
    },
    "src/index.ts": "export {};",
  });
  expect(diGen(library, "--library", "--check").status).toBe(1);
  expect(diGen(library, "--library").status).toBe(0);
  expect(diGen(library, "--library", "--check").status).toBe(0);
  expect(diGen(library, "init").status).toBe(0);
  expect(JSON.parse(read(library, "package.json")).scripts).toEqual({
    test: "node di-gen.test.js",
    generate: "di-gen --library",
    pretest: "di-gen --library",
  });
});

test("leaves a package.json alone that is not UTF-8", () => {
  const folder = createProject({ "src/main.ts": "export {};" });
  const [file, bytes] = [
    path.join(folder, "package.json"),
    Buffer.from('{ "type": "module", "description": "café" }', "latin1"),
  ];
  fs.writeFileSync(file, bytes);
  expect([diGen(folder, "init").stderr, fs.readFileSync(file)]).toEqual([
    expect.stringContaining("UTF-8"),
    bytes,
  ]);
});

test("warns of an output that a new src folder has left behind", () => {
  const folder = createProject({
    "tsconfig.json": {},
    "index.ts": "export {};",
  });
  diGen(folder, "init");
  writeFiles(folder, { "src/a.ts": "export {};" });
  expect(diGen(folder)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^dependencies.gen.ts:1:1 - warning stale-output/,
    ),
  });
  fs.rmSync(path.join(folder, "dependencies.gen.ts"));
  expect(diGen(folder).stderr).toBe("");
});

test("changes nothing without a project, and no file that it cannot read", () => {
  const empty = temporaryFolder();
  writeFiles(empty, { "package.json": "{}" });
  expect([diGen(empty, "init").status, read(empty, "package.json")]).toEqual([
    2,
    "{}",
  ]);
  const broken = createProject({
    "package.json": '{ "type": "module", "scripts": [] }',
    "src/main.ts": "export {};",
  });
  expect([diGen(broken, "init").status, read(broken, "package.json")]).toEqual([
    2,
    '{ "type": "module", "scripts": [] }',
  ]);
});

test.each([
  [
    "tabs, CRLF and a byte-order mark",
    '\uFEFF{\r\n\t"files": [ "a" ],\r\n\t"scripts": {\r\n\t\t"generate": "mine"\r\n\t}\r\n}',
    '\uFEFF{\r\n\t"files": [ "a" ],\r\n\t"scripts": {\r\n\t\t"generate": "mine",\r\n\t\t"generate:watch": "di-gen --watch"\r\n\t}\r\n}',
  ],
  [
    "no scripts",
    '{\n  "files": ["a"]\n}\n',
    '{\n  "files": ["a"],\n  "scripts": {\n    "generate": "di-gen",\n    "generate:watch": "di-gen --watch"\n  }\n}\n',
  ],
  [
    "one line",
    '{"scripts":{"generate":"di-gen","build":"di-gen && tsc"}}',
    '{"scripts":{"generate":"di-gen","build":"di-gen && tsc","generate:watch":"di-gen --watch"}}',
  ],
  [
    "scripts on one line",
    '{\n  "scripts": { "generate": "x" }\n}',
    '{\n  "scripts": { "generate": "x", "generate:watch": "di-gen --watch" }\n}',
  ],
])("keeps the formatting of a package.json with %s", (_, before, after) => {
  expect(addScripts(before, "di-gen").text).toBe(after);
});
