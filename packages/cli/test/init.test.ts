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
