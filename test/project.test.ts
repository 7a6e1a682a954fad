// Which files are read, and what in them blocks generation.
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { describe, expect, test } from "vitest";
import { configurationKeys } from "../packages/codegen/src/project/configuration.js";
import {
  createProject,
  faultsOf,
  generate,
  read,
  repository,
  source,
  strictOptions,
} from "./support/project.js";

const service = (name) =>
  source(`export class ${name} implements Singleton {}`);
const files = {
  "src/a.ts": service("A"),
  "src/old/b.ts": service("B"),
  "tools/c.ts": service("C"),
};
const accessorsIn = (text) =>
  Array.from(text.matchAll(/^ {2}([a-z])\(/gm), (match) => match[1]).join("");

describe("configuration", () => {
  test.each([
    [{}, "ab"],
    [{ exclude: ["src/old"] }, "a"],
    [{ exclude: ["**/old/**"] }, "a"],
    [{ include: ["src/old/**"] }, "b"],
    [{ include: ["src", "tools/*.ts"], exclude: ["**/b.ts"] }, "ac"],
  ])("%j scans %s", async (configuration, expected) => {
    expect(
      accessorsIn(
        await generate(
          createProject({ ...files, "di-gen.config.json": configuration }),
        ),
      ),
    ).toBe(expected);
  });

  test("project and out are relative to the file, and flags win", async () => {
    const folder = createProject({
      ...files,
      "tools/tsconfig.json": { compilerOptions: strictOptions },
      "di-gen.config.json":
        '{ "$schema": "x", /* comments are fine */ "project": "tools", "out": "gen/di.ts", }',
    });
    const [configured] = (await compile({ cwd: path.join(folder, "src/old") }))
      .files;
    expect([configured.path, accessorsIn(configured.text)]).toEqual([
      path.join(folder, "gen/di.ts"),
      "c",
    ]);
    const [flagged] = (
      await compile({ cwd: folder, project: "tsconfig.json", out: "di.ts" })
    ).files;
    expect([flagged.path, accessorsIn(flagged.text)]).toEqual([
      path.join(folder, "di.ts"),
      "ab",
    ]);
  });

  test("without a src folder the output is beside the tsconfig", async () => {
    const folder = createProject({
      "tsconfig.json": {},
      "lib/a.ts": service("A"),
    });
    expect((await compile({ cwd: folder })).files[0].path).toBe(
      path.join(folder, "dependencies.gen.ts"),
    );
  });

  test("the schema has exactly the keys that are read", () => {
    const { properties } = JSON.parse(
      read(repository, "packages/cli/schema.json"),
    );
    expect(Object.keys(properties)).toEqual(["$schema", ...configurationKeys]);
  });

  test.each(["[]", "{", '{ "out": "di.js" }', '{ "__proto__": 1 }'])(
    "%s is refused",
    async (text) => {
      expect(
        await faultsOf(createProject({ ...files, "di-gen.config.json": text })),
      ).toEqual([expect.stringMatching(/^invalid-config/)]);
    },
  );
});

describe("faults elsewhere", () => {
  test.each([
    ["a type error", 'export const n: number = "text";'],
    [
      "an import that no service needs",
      'import { x } from "./nowhere.js"; export class Plain { y = x; }',
    ],
    ["a syntax error where no service can be", "export function f( {"],
  ])("%s does not block generation", async (_, text) => {
    expect(
      accessorsIn(
        await generate(createProject({ ...files, "src/other.ts": text })),
      ),
    ).toBe("ab");
  });

  test("a syntax error in a barrel that a service is reached through does", async () => {
    const folder = createProject({
      ...files,
      "src/index.ts": 'export * from "./a.js";\nexport {',
      "src/app.ts": source(
        'import type { A } from "./index.js"; export class App implements Singleton { constructor(a: A) {} }',
      ),
    });
    expect(await faultsOf(folder)).toEqual([
      expect.stringMatching(/^syntax-error/),
    ]);
  });

  test("independent faults are all reported in one run", async () => {
    const folder = createProject({
      "src/a.ts": source(`interface Gone {}
        export class A implements Singleton { constructor(gone: Gone) {} }
        export class Loop implements Singleton { constructor(loop: Loop) {} }
        class Hidden implements Singleton {}`),
    });
    expect(
      (await faultsOf(folder)).map((fault) => fault.split(":")[0]),
    ).toEqual(["missing-binding", "cycle", "not-exported"]);
  });

  test("an import of the output that TypeScript drops is no import cycle", async () => {
    const project = {
      "src/base.ts":
        'import { Dependencies } from "./dependencies.gen.js"; export class Base { container?: Dependencies }',
      "src/child.ts": source(
        'import { Base } from "./base.js"; export class Child extends Base implements Singleton {}',
      ),
    };
    expect(
      await faultsOf(createProject(project, { verbatimModuleSyntax: false })),
    ).toEqual([]);
    expect(await faultsOf(createProject(project))).toEqual([
      expect.stringMatching(/^import-cycle/),
    ]);
  });

  test("code nested past the parser's depth is an error, not a crash", async () => {
    const folder = createProject({
      "src/a.ts": `${service("A")}\nconst x = ${"[".repeat(50_000)}${"]".repeat(50_000)};`,
    });
    expect(await faultsOf(folder)).toEqual([
      expect.stringMatching(/^limit-exceeded/),
    ]);
  });
});
