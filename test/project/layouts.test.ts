// Projects as frameworks and monorepos lay them out: what is scanned, where the output goes, and how its imports end.
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { describe, expect, test } from "vitest";
import {
  createProject,
  diagnosticsOf,
  generate,
  source,
  strictOptions,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const service = (name) =>
  source(`export class ${name} implements Singleton {}`);
const tsconfig = (options, rest) => ({
  compilerOptions: { ...strictOptions, outDir: "dist", ...options },
  ...rest,
});

describe("the default output", () => {
  const inLib = {
    "tsconfig.json": tsconfig({ rootDir: "lib" }, { include: ["lib"] }),
    "lib/app.ts": service("App"),
  };
  const outputOf = async (cwd) =>
    path.relative(cwd, (await compile({ cwd })).files[0].path);

  test.each([
    ["under rootDir", inLib, "lib/dependencies.gen.ts"],
    [
      "where a composite project lists it",
      {
        ...inLib,
        "tsconfig.json": tsconfig({ composite: true }, { include: ["lib"] }),
      },
      "lib/dependencies.gen.ts",
    ],
    [
      "in the sources' module format",
      { "package.json": {}, "src/app.mts": service("App") },
      "src/dependencies.gen.mts",
    ],
  ])("lies %s, and stays there", async (_, files, expected) => {
    const folder = createProject(files);
    await generate(folder);
    expect(await outputOf(folder)).toBe(expected);
    expect(build(folder)).toEqual([]);
  });

  test("stays where a project already has it, or imports it from", async () => {
    const importing = createProject({
      ...inLib,
      "lib/main.ts": 'import "../dependencies.gen.js";',
    });
    expect(await outputOf(importing)).toBe("dependencies.gen.ts");
    const having = createProject(inLib);
    await generate(having, { out: "dependencies.gen.ts" });
    expect(await outputOf(having)).toBe("dependencies.gen.ts");
  });

  test("compiles in a composite project once files lists it, as the warning says", async () => {
    const withFiles = (...files) => ({
      "tsconfig.json": tsconfig({ composite: true }, { files }),
    });
    const folder = createProject({
      ...withFiles("src/app.ts"),
      "src/app.ts": service("App"),
    });
    expect((await diagnosticsOf(folder)).map(({ fix }) => fix)).toEqual([
      'add "src/dependencies.gen.ts" to "files"',
    ]);
    writeFiles(folder, withFiles("src/app.ts", "src/dependencies.gen.ts"));
    await generate(folder);
    expect(build(folder)).toEqual([]);
  });
});

describe("the output's extensions", () => {
  const bundler = {
    module: "esnext",
    moduleResolution: "bundler",
    paths: { "@/*": ["./src/*"] },
  };
  const projectWith = (imports, generated) =>
    createProject({
      "tsconfig.json": tsconfig(bundler, {
        include: ["src", ".next/types/**/*.ts"],
      }),
      "src/app.ts": service("App"),
      "src/page.ts": imports,
      ".next/types/validator.ts": generated,
    });

  test("do not follow what a framework has generated", async () => {
    const folder = projectWith("export {};", 'import "../../src/page.js";');
    expect(await generate(folder)).toContain('from "./app";');
  });

  test("follow imports through an alias", async () => {
    const folder = projectWith('import "@/app.js";', "export {};");
    expect(await generate(folder)).toContain('from "./app.js";');
  });
});

describe("what is scanned", () => {
  const scanned = async (folder) =>
    (await generate(folder)).match(/(?<=new )(?!Dependencies)\w+/g);

  test.each([".next", "./.next/", "**/.next", "**/types"])(
    "leaves out the folder %s",
    async (pattern) => {
      const folder = createProject({
        "tsconfig.json": tsconfig(
          {},
          { include: ["src", ".next/types/**/*.ts"] },
        ),
        "di-gen.config.json": { exclude: [pattern] },
        "src/app.ts": service("App"),
        ".next/types/copy.ts": service("Copy"),
      });
      expect(await scanned(folder)).toEqual(["App"]);
    },
  );

  test("follows the exclude of a referenced tsconfig, unless another lists the file", async () => {
    const folder = createProject({
      "tsconfig.json": {
        files: [],
        references: [
          { path: "tsconfig.app.json" },
          { path: "tsconfig.tools.json" },
        ],
      },
      "tsconfig.app.json": tsconfig(
        {},
        { include: ["src"], exclude: ["src/old", "src/tools"] },
      ),
      "tsconfig.tools.json": tsconfig({}, { include: ["src/tools"] }),
      "di-gen.config.json": { include: ["src"] },
      "src/app.ts": service("App"),
      "src/old/old.ts": service("Old"),
      "src/tools/tool.ts": service("Tool"),
    });
    expect(await scanned(folder)).toEqual(["App", "Tool"]);
  });
});

test.each([
  [{ extends: "./.svelte-kit/tsconfig.json" }, "svelte-kit sync"],
  [{ extends: "./.nuxt/tsconfig.json" }, "nuxt prepare"],
  [
    { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] },
    "nuxt prepare",
  ],
])(
  "a tsconfig that a framework has yet to generate is told from a broken one: %j",
  async (json, command) => {
    const folder = createProject({
      "tsconfig.json": json,
      "src/app.ts": service("App"),
    });
    expect((await diagnosticsOf(folder)).map(({ fix }) => fix)).toEqual([
      `run ${command} before di-gen, since that generates the missing tsconfig`,
    ]);
  },
);
