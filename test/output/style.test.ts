// The generated module as a file: its imports, its style, and that it never varies.
import fs from "node:fs";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import fc from "fast-check";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { styles } from "../../packages/codegen/test/random-code.js";
import {
  createProject,
  faultsOf,
  generate,
  generateAndRun,
  read,
  repository,
  source,
  writeFiles,
} from "../support/project.js";
import { sources } from "../support/random-services.js";
import { build } from "../support/typescript.js";

function services(extension) {
  return {
    "src/data/db.ts": source("export class Db implements WeakSingleton {}"),
    "src/app.ts": source(`import type { Db } from "./data/db${extension}";
      export class App implements Injectable { constructor(readonly db: Db, readonly other: Db) {} }`),
    "src/main.ts": `import { Dependencies } from "./dependencies.gen${extension}";
      console.log(Dependencies.global.app().db === Dependencies.global.db());`,
  };
}

describe("import specifiers", () => {
  const bundler = { module: "esnext", moduleResolution: "bundler" };
  const commonJs = {
    module: "commonjs",
    moduleResolution: "node10",
    ignoreDeprecations: "6.0",
    verbatimModuleSyntax: false,
  };

  test.each([
    ["nodenext", {}, ".js", "module"],
    [
      "nodenext with .ts imports",
      { rewriteRelativeImportExtensions: true },
      ".ts",
      "module",
    ],
    ["a bundler's resolution with .js imports", bundler, ".js", "module"],
    ["CommonJS under node10", commonJs, "", "commonjs"],
  ])("run under %s", async (_, options, extension, type) => {
    const folder = createProject(
      { ...services(extension), "package.json": { type } },
      options,
    );
    expect(await generate(folder)).toContain(`from "./data/db${extension}";`);
    expect(await generateAndRun(folder)).toBe("true\n");
  });

  test("have no extension for a bundler, if the project's own have none", async () => {
    const folder = createProject(services(""), {
      ...bundler,
      allowImportingTsExtensions: true,
      noEmit: true,
    });
    expect(await generate(folder)).toContain('from "./data/db";');
  });

  test("follow importExtension", async () => {
    const folder = createProject({
      ...services(".js"),
      "di-gen.config.json": { importExtension: ".ts" },
    });
    expect(await generate(folder)).toContain('from "./data/db.ts";');
  });

  test("start from the output, wherever it is", async () => {
    const main = services(".js")["src/main.ts"].replace(
      "dependencies.gen",
      "new/folder/di",
    );
    const folder = createProject({ ...services(".js"), "src/main.ts": main });
    expect(await generateAndRun(folder, { out: "src/new/folder/di.ts" })).toBe(
      "true\n",
    );
  });

  test("name the runtime as the project does", async () => {
    const folder = createProject({
      "src/db.ts": source(
        "export class Db implements WeakSingleton {}",
      ).replace("@di-gen", "di-gen"),
    });
    expect(await generate(folder)).toContain('from "di-gen/runtime";');
  });
});

describe("style", () => {
  // `generate` checks that prettier would change nothing.
  test.each([
    [
      ".prettierrc",
      '{ "semi": false, "singleQuote": true }',
      "from './app.js'\n",
    ],
    [
      "prettier.config.js",
      "export default { useTabs: true };",
      "\tstatic global",
    ],
    [
      ".editorconfig",
      "[*]\nindent_style = space\nindent_size = 4\n",
      "\n    static global",
    ],
    [
      "package.json",
      '{ "type": "module", "prettier": { "printWidth": 30 } }',
      "new App(\n",
    ],
  ])("follows %s", async (file, content, expected) => {
    const folder = createProject({ ...services(".js"), [file]: content });
    expect(await generate(folder)).toContain(expected);
    expect(await generateAndRun(folder)).toBe("true\n");
  });

  test.each([
    { semi: false, singleQuote: true, printWidth: 120, trailingComma: "none" },
    {
      useTabs: true,
      tabWidth: 4,
      bracketSpacing: false,
      arrowParens: "avoid",
      trailingComma: "es5",
      printWidth: 60,
      endOfLine: "crlf",
    },
    { objectWrap: "collapse", printWidth: 100 },
  ])("is prettier's for every feature under %j", async (options) => {
    for (const name of [
      "scopes",
      "names",
      "async",
      "lookups",
      "property-circles",
      "start-and-dispose",
      "relatives",
    ]) {
      const files = {
        "src/services.ts": read(
          repository,
          `fixtures/working/${name}/src/services.ts`,
        ),
        ".prettierrc": options,
      };
      await generate(createProject(files, { experimentalDecorators: true }));
    }
  });

  test("is prettier's for very long names too", async () => {
    const long = "VeryLongName".repeat(7);
    const folder = createProject({
      "src/main.ts":
        source(`import { Dependencies } from "./dependencies.gen.js";
        export class A${long} implements Singleton {}
        export class B${long} implements WeakSingleton { constructor(readonly a: A${long}) {} }
        export class C implements Injectable { constructor(readonly b: B${long}, readonly x: Assisted<Map<A${long}, B${long}>>) {} }
        console.log(Dependencies.global.c(new Map()).b.a instanceof A${long});`),
    });
    expect(await generateAndRun(folder)).toBe("true\n");
  });

  test("is prettier's for random projects in random styles", async () => {
    let all = "";
    const property = fc.asyncProperty(sources, styles, async (text, style) => {
      const cwd = createProject({
        "src/services.ts": source(text),
        ".prettierrc": style,
      });
      const { files, diagnostics } = await compile({ cwd });
      expect(diagnostics.filter(({ code }) => code !== "weak-pinned")).toEqual(
        [],
      );
      const [{ text: output }] = files;
      expect(output).toBe(
        await prettier.format(output, { ...style, parser: "typescript" }),
      );
      all += output;
    });
    await fc.assert(property, {
      seed: 1,
      numRuns: Number(process.env.ORACLE_RUNS ?? 15),
      endOnFailure: true,
    });
    for (const helper of "lazy isolated gather distinct WeakRef closeCircle guard resume share relate byName ifDefined consumed".split(
      " ",
    ))
      expect(all).toContain(`${helper}(`);
  });

  test("is the default when the configuration is broken", async () => {
    const folder = createProject({
      ...services(".js"),
      ".prettierrc.json": "{",
    });
    expect(await faultsOf(folder)).toEqual([
      expect.stringMatching(/^unformatted-output/),
    ]);
  });
});

test("the bytes depend neither on the folder, the order of files nor the previous output", async () => {
  const files = {
    ...services(".js"),
    "src/job.ts": source(`import { Dependencies } from "./dependencies.gen.js";
    export class Job implements Injectable { constructor(readonly db = Dependencies.global.db()) {} }`),
  };
  const first = createProject(files);
  const text = await generate(first);
  expect(text.split("\n")[0]).toContain("Generated by di-gen");
  expect(await generate(first)).toBe(text);

  const second = createProject({}, {}, "other (copy)/ünïcode");
  const tsconfig = JSON.parse(
    fs.readFileSync(path.join(second, "tsconfig.json"), "utf8"),
  );
  writeFiles(second, {
    ...files,
    "tsconfig.json": {
      ...tsconfig,
      include: [],
      files: Object.keys(files).reverse(),
    },
  });
  writeFiles(second, {
    "src/dependencies.gen.ts": `${text}\nexport class Stale implements Singleton {`,
  });
  expect(await generate(second)).toBe(text);
});

test("a project without services gets an empty container", async () => {
  const main =
    'import { Dependencies } from "./dependencies.gen.js"; console.log(Dependencies.global instanceof Dependencies);';
  expect(await generateAndRun(createProject({ "src/main.ts": main }))).toBe(
    "true\n",
  );
});

test("the output is erasable, declares its types, and needs no library past ES2020", async () => {
  const files = {
    "src/db.ts": source(
      "export class Db implements WeakSingleton {}\nexport class Log implements Singleton {}",
    ),
    "src/main.ts":
      'import { Dependencies } from "./dependencies.gen.js"; Dependencies.global.db();',
  };
  const options = {
    erasableSyntaxOnly: true,
    isolatedDeclarations: true,
    target: "es2020",
    lib: ["es2020"],
    types: [],
    skipLibCheck: false,
  };
  expect(await generateAndRun(createProject(files, options))).toBe("");
});

test("types that are not exported are found without strict mode too", async () => {
  const services = read(
    repository,
    "fixtures/working/unexported-signatures/src/services.ts",
  );
  const folder = createProject(
    { "src/services.ts": services },
    {
      strict: false,
      exactOptionalPropertyTypes: false,
      noUncheckedIndexedAccess: false,
    },
  );
  await generate(folder);
  expect(build(folder)).toEqual([]);
});

test("a type that is not laid out has one alias, which hides no class", async () => {
  const generic = "<T>(value:T,  key: Key) => T";
  const folder = createProject({
    "src/main.ts": source(`import { Dependencies } from "./dependencies.gen.js";
      export interface Key { id: string }
      export class Type1 implements Injectable {
        constructor(readonly first: Assisted<${generic}>, readonly second: Assisted<(${generic})[]>) {}
      }
      console.log(Dependencies.global.type1((value) => value, []).first(1, { id: "" }) + 1);`),
  });
  expect(await generateAndRun(folder)).toBe("2\n");
  expect(read(folder).match(/^\/\/ prettier-ignore\n.*/gm)).toEqual([
    expect.stringContaining(generic),
  ]);
});

test("a collection of classes alone is a plain array", async () => {
  const folder = createProject({
    "src/rules.ts": source(`export interface Rule { name: string }
      export class Short implements Singleton, Rule { name = "short"; }
      export class Rules implements Factories { static long(): Rule { return { name: "long" }; } }
      export class Form implements Injectable { constructor(readonly rules: All<Rule>) {} }`),
  });
  expect(await generate(folder)).toContain(
    "new Form([this.short(), this.rule()])",
  );
});
