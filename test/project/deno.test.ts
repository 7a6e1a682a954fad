// Deno projects, without Deno. `test/stacks/deno.test.ts` has it check and run the output.
import fs from "node:fs";
import path from "node:path";
import { Cache, compile } from "@di-gen/codegen";
import { describe, expect, test } from "vitest";
import { startProcess } from "../support/processes.js";
import {
  command,
  createProject,
  diagnosticsOf,
  diGen,
  faultsOf,
  generate,
  read,
  repository,
  source,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";

type Files = Record<string, unknown>;
type DenoJson = { imports?: object } & Record<string, unknown>;

const runtime = path.join(repository, "packages/runtime/dist/deno/index.js");

const denoJson = (json: DenoJson = {}): DenoJson => ({
  ...json,
  imports: { "@di-gen/runtime": runtime, ...json.imports },
});

function denoProject(files: Files, json?: DenoJson): string {
  const folder = temporaryFolder();
  writeFiles(folder, { "deno.json": denoJson(json), ...files });
  return folder;
}

const service = (name: string, parameters = "", head = ""): string =>
  source(
    `${head}\nexport class ${name} implements Singleton { constructor(${parameters}) {} }`,
  );

const bindings = (head: string, members: string): string =>
  source(`${head}\nexport class M implements Singletons { ${members} }`);

const npmPackage = (at: string, name: string, version: string): Files => ({
  [`${at}/package.json`]: { name, version, types: "index.d.ts" },
  [`${at}/index.d.ts`]: "export declare class Pool { private size; }",
  [`${at}/extra.d.ts`]: "export declare class Extra { private size; }",
});

describe("the project", () => {
  test.each(["deno.json", "deno.jsonc"])(
    "is %s, also from a subfolder, and the output imports files by their real names",
    async (name) => {
      const folder = denoProject({
        "deno.json": undefined,
        [name]: `// comment\n${JSON.stringify(denoJson())}`,
        "src/types.d.ts": "export interface Port { port: number }",
        "src/a#1.tsx": service("A"),
        "src/m.ts": bindings(
          'import type { Port } from "./types.d.ts";',
          "port(): Port { return { port: 1 }; }",
        ),
      });
      const text = await generate(path.join(folder, "src"));
      expect(text).toContain('from "./a%231.tsx"');
      expect(text).toContain('import type { Port } from "./types.d.ts"');
      expect(text).toContain("// deno-fmt-ignore-file\n// deno-lint-ignore");
    },
  );

  test("stays the tsconfig beside a deno.json, unless that is named", async () => {
    const folder = createProject({
      "deno.json": denoJson(),
      "src/a.ts": service("A"),
    });
    expect(await generate(folder)).not.toContain("deno");
    expect(await generate(folder, { project: "deno.json" })).toContain("a.ts");
    writeFiles(folder, { "di-gen.config.json": { project: "deno.json" } });
    expect(await generate(folder)).toContain("a.ts");
  });

  test("stays a tsconfig above that compiles the folder of the deno.json", async () => {
    const folder = createProject({
      "src/published/deno.json": { name: "@acme/published" },
      "src/published/a.ts": service("A"),
      "edge/deno.json": denoJson(),
      "edge/b.ts": service("B"),
    });
    const denoJsonFrom = async (cwd: string) =>
      (await compile({ cwd: path.join(folder, cwd) })).deno?.file;
    expect(await denoJsonFrom("src/published")).toBeUndefined();
    expect(await denoJsonFrom("edge")).toBe(`${folder}/edge/deno.json`);
  });

  test("leaves out what Deno excludes, and its tests and benchmarks", async () => {
    const names = ["old/a", "vendor/b", "c_test", "test", "d.bench"];
    const folder = denoProject(
      {
        ...Object.fromEntries(
          names.map((n) => [`${n}.ts`, service("Unwanted")]),
        ),
        "old/kept.ts": service("Kept"),
        "latest.ts": service("Latest"),
      },
      { exclude: ["old/", "!old/kept.ts"], vendor: true },
    );
    const text = await generate(folder);
    expect(text).toMatch(/new Kept\(\)[^]*new Latest\(\)/);
    expect(text).not.toContain("Unwanted");
  });

  test("has the compilerOptions of deno.json, with Deno's own values", async () => {
    const files = {
      "a.ts": `/// <reference lib="deno.unstable" />
        import { Assisted, type Injectable } from "@di-gen/runtime";
        export class A implements Injectable { constructor(@Assisted name: string) {} }`,
    };
    expect((await faultsOf(denoProject(files))).join()).toMatch(/^decorators-/);
    const compilerOptions = {
      experimentalDecorators: true,
      lib: ["deno.window", "dom"],
      jsx: "precompile",
      types: ["npm:@types/node@22", "vite/client"],
    };
    await generate(denoProject(files, { compilerOptions }));
  });

  test.each([
    ['{\n"imports": [', /2 invalid-tsconfig/],
    [
      '{\n"imports": { "a": 1 } }',
      /2 .*"imports" must be an object of strings/,
    ],
    ['{\n"exclude": "a" }', /2 .*"exclude" must be a list/],
    ['{\n"workspace": 1 }', /2 .*"workspace" must be/],
    ['{\n"importMap": "no.json" }', /2 .*cannot read the import map no.json/],
    ['{ "compilerOptions": { "strict": 1 } }', /1 .*'strict'/],
  ])("reports %j at its line", async (text, expected) => {
    const found = await diagnosticsOf(denoProject({ "deno.json": text }));
    expect(
      found.map(
        (each) => `${each.file} ${each.line} ${each.code} ${each.message}`,
      ),
    ).toEqual([expect.stringMatching(expected)]);
  });
});

describe("the import map", () => {
  const stores = {
    "lib/db.ts": service("Db"),
    "lib/old.ts": source("export class Db implements Injectable {}"),
  };

  test("leads by exact entries, prefixes and scopes, the most specific first", async () => {
    const folder = denoProject(
      {
        ...stores,
        "a.ts": service("A", "db: Db", 'import { Db } from "db";'),
        "b.ts": service("B", "db: Db", 'import { Db } from "@/db.ts";'),
        "legacy/c.ts": service("C", "db: Db", 'import { Db } from "db";'),
      },
      {
        imports: { db: "./lib/db.ts", "@/": "./lib/" },
        scopes: { "./legacy/": { db: "./lib/old.ts" } },
      },
    );
    const text = await generate(folder);
    const given = (name: string) =>
      new RegExp(`new ${name}\\((.*)\\)\\)`).exec(text)?.[1];
    expect(given("A")).toBe(given("B"));
    expect(given("C")).toMatch(/old/i);
    expect(given("A")).not.toMatch(/old/i);
  });

  test("may be a file of its own, and may replace a source", async () => {
    const imports = { "../lib/old.ts": "../lib/db.ts" };
    const folder = denoProject({
      ...stores,
      "deno.json": { importMap: "maps/map.json" },
      "maps/map.json": denoJson({ imports }),
      "a.ts": service("A", "db: Db", 'import { Db } from "./lib/old.ts";'),
    });
    expect(await generate(folder)).not.toContain("old");
  });

  test("leads to the installed version of an npm package that fits", async () => {
    const store = "node_modules/.deno";
    const folder = denoProject(
      {
        ...npmPackage("node_modules/pg", "pg", "8.1.0"),
        ...npmPackage(`${store}/pg@7.2.0/node_modules/pg`, "pg", "7.2.0"),
        "m.ts": bindings(
          'import { Pool } from "pg"; import { Pool as Old } from "npm:pg@7"; import { Extra } from "pg/extra";',
          "current() { return new Pool(); } old() { return new Old(); } extra() { return new Extra(); }",
        ),
        "a.ts": service(
          "A",
          "a: Pool, b: Old, c: Extra",
          'import { Pool } from "npm:pg@^8.0.0"; import { Pool as Old } from "pg7"; import { Extra } from "npm:/pg/extra";',
        ),
      },
      { imports: { pg: "npm:pg@8", pg7: "npm:pg@~7.2" } },
    );
    expect(await generate(folder)).toMatch(
      /new A\(\s*this.current\(\),\s*this.old\(\),\s*this.extra\(\)/,
    );
  });

  test("says what to do about a specifier that it lacks", async () => {
    const folder = denoProject({
      "a.ts": service("A", "db: Db", 'import { Db } from "db";'),
    });
    expect(await diagnosticsOf(folder)).toMatchObject([
      {
        file: "a.ts",
        line: 2,
        message: 'cannot resolve the module "db" under Deno',
        fix: expect.stringContaining('"imports" in deno.json'),
      },
    ]);
  });

  test("of each member holds in its folder, and members import one another by name", async () => {
    const folder = denoProject(
      {
        "libs/core/deno.json": {
          name: "@acme/core",
          exports: { ".": "./mod.ts" },
          imports: { "~/": "./src/", log: "jsr:@acme/log@1" },
        },
        "libs/core/mod.ts": 'export * from "~/core.ts";',
        "libs/core/src/core.ts": bindings(
          'import { Log } from "log";',
          "log(): Log { return new Log(); }",
        ),
        "app/deno.json": { imports: { "~/": "./", log: "jsr:@other/log" } },
        "app/a.ts": service(
          "A",
          "log: Log",
          'import "@acme/core"; import { Log } from "jsr:@acme/log@1";',
        ),
      },
      { workspace: ["app", "libs/*"] },
    );
    const text = await generate(path.join(folder, "app"));
    expect(text).toContain('import { M } from "../libs/core/src/core.ts"');
    expect(text).toContain('import type { Log } from "jsr:@acme/log@1"');
    expect(await generate(folder)).toContain("new A(this.log())");
  });
});

describe("the runtime", () => {
  test.each([
    ["is not mapped", "di-gen/runtime", {}],
    ["is mapped to a registry", "di-gen/runtime", { "di-gen": "npm:di-gen" }],
    ["is imported from one", "npm:di-gen/runtime", {}],
  ])("is an error if it %s", async (_, specifier, imports) => {
    const folder = denoProject({
      "deno.json": { imports },
      "a.ts": service("A").replace("@di-gen/runtime", specifier),
    });
    const { files, diagnostics } = await compile({ cwd: folder });
    expect(files).toEqual([]);
    expect(diagnostics[0]?.fix).toContain('run "di-gen init"');
  });

  test("gets a warning for an entry that a source imports and nothing maps", async () => {
    const head = 'import "@di-gen/runtime/http";';
    const folder = denoProject({ "a.ts": service("A", "", head) });
    expect(await diagnosticsOf(folder)).toMatchObject([
      {
        severity: "warning",
        fix: expect.stringContaining("di-gen-runtime/http.js"),
      },
    ]);
  });

  test("is never imported by the output from a registry", async () => {
    const folder = createProject({
      "tsconfig.json": undefined,
      "deno.json": {},
      "a.ts": service("A").replace("@di-gen", "npm:@di-gen"),
    });
    expect(await generate(folder)).toContain('} from "@di-gen/runtime"');
  });
});

describe("a type that di-gen cannot read", () => {
  const head = 'import { Client, type Options, Sub } from "db";';
  const project = (members: string, rest: string, files: Files = {}): string =>
    denoProject(
      {
        "m.ts": bindings(`${head} import * as a from "./a.ts";`, members),
        "a.ts": source(`${head}\n${rest}`),
        ...files,
      },
      { imports: { db: "jsr:@acme/db@1" } },
    );
  const taking = (parameters: string, more = ""): string =>
    `${more}\nexport class A implements Singleton { constructor(${parameters}) {} }`;
  const client = "client(): Client { return new Client(); }";

  test("is a key by its module and its name", async () => {
    const folder = project(
      `${client} kv(): Promise<Deno.Kv> { return Deno.openKv(); }
       other(): import("https://example.test/db.ts").Client { throw 0; }
       stream(): import("node:stream").Readable { throw 0; }`,
      taking(
        'a: db.Client, b: Deno.Kv, c: Remote, d: Readable, e: Pick<Client, "end">',
        `import * as db from "jsr:@acme/db@1"; import { Readable } from "stream";
         import { Client as Remote } from "./deps.ts";`,
      ),
      { "deps.ts": 'export * from "https://example.test/db.ts";' },
    );
    const text = (await generate(folder)).replace(/\s/g, "");
    expect(text).toMatch(
      /consta=this.client\(\);constc=this.other\(\);constd=this.stream\(\);conste=this.client\(\);constb=awaitthis.kv\(\)/,
    );
    expect(text).toContain("Promise<Deno.Kv>");
  });

  test("can be implemented, and extended by a class with a constructor", async () => {
    const folder = project(
      "",
      taking(
        "a: Client, b: All<Options>",
        `export class Mine extends Client implements Singleton, Options, Initializable { constructor() { super(); } }
         export class Unmarked extends Sub {}`,
      ),
    );
    expect(await generate(folder)).toMatch(/mine\(\): Promise<Mine>/);
  });

  test.each([
    [
      "from another module",
      client,
      taking('c: import("db/sub").Client'),
      /^error missing-binding .*cannot read jsr:@acme\/db@1\/sub/,
    ],
    [
      "with other type arguments",
      client,
      taking("c: Client<string>"),
      /^error missing-binding .*cannot read jsr:/,
    ],
    [
      "as an inferred result",
      "kv() { return Deno.openKv(); }",
      "",
      /^error invalid-binding .*cannot resolve what is inferred/,
    ],
    [
      "as an inferred function's result",
      "static kv = a.open;",
      "export function open() { return Deno.openKv(); }\n" +
        taking("kv?: Deno.Kv"),
      /ignored-member|invalid-binding/,
    ],
    [
      "as an inferred type argument",
      "set() { return new Set([new Client()]); } map() { return new Map<string, Deno.Kv>(); }",
      "",
      /^error unresolved-type cannot resolve the type argument of this Map/m,
    ],
    [
      "as a member of an inferred object",
      "store() { const store = { open: () => Deno.openKv() }; return store; }",
      "",
      /^error invalid-binding M.store/,
    ],
    [
      "as the source of a constructor",
      "",
      "export class B extends Client implements Singleton {}",
      /^error unresolved-type cannot resolve the constructor of Client/,
    ],
    [
      "as an options object",
      "",
      taking("{ host }: Options"),
      /^error missing-binding nothing provides Options/,
    ],
    [
      "as the parent of one",
      client,
      taking(
        "{ client }: Own",
        "export interface Own extends Options { client: Client }",
      ),
      /^error missing-binding nothing provides Own/,
    ],
    [
      "as a part of one",
      client,
      taking(
        "{ client }: Own",
        "export type Own = Options & { client: Client };",
      ),
      /^error missing-binding nothing provides Own/,
    ],
    [
      "where an optional one may be provided",
      "sub(): Sub { throw 0; }",
      taking("c?: Client"),
      /^warning unmatched-optional .*whether Sub is also Client[^\n]*$/,
    ],
    [
      "where an optional one is provided by another module",
      client,
      taking('c?: import("db/sub").Client'),
      /^warning unmatched-optional[^\n]*$/,
    ],
    [
      "where a collection may lack it",
      `${client} sub(): Sub { throw 0; }`,
      taking("all: All<Client>"),
      /^warning incomplete-collection this leaves out M.sub/,
    ],
    [
      "behind several export *",
      client,
      taking('c: import("./deps.ts").Client'),
      /^error unresolved-type .*"export \*"/,
    ],
  ])("is reported %s", async (_, members, rest, expected) => {
    const folder = project(members, rest, {
      "deps.ts": 'export * from "jsr:@acme/log"; export * from "db";',
    });
    const lines = (await diagnosticsOf(folder)).map(
      ({ severity, code, message, notes }) =>
        [severity, code, message, ...notes.map((note) => note.message)].join(
          " ",
        ),
    );
    expect(lines.join("\n")).toMatch(expected);
  });
});

describe("an edit of deno.json", () => {
  const mapping = (name: string): DenoJson => ({
    imports: { db: `./${name}.ts` },
  });
  const project = (): string =>
    denoProject(
      {
        "one.ts": `${service("One")}\nexport { One as Db };`,
        "two.ts": `${service("Two")}\nexport { Two as Db };`,
        "src/a.ts": service("A", "db: Db", 'import { Db } from "db";'),
      },
      mapping("one"),
    );

  test("is seen through the cache", async () => {
    const folder = project();
    const first = new Cache();
    await generate(folder, { cache: first });
    const saved = first.save();
    writeFiles(folder, { "deno.json": denoJson(mapping("two")) });
    for (const cache of [first, new Cache(saved)])
      expect(await generate(folder, { cache })).toContain("A(this.two())");
  });

  test("is seen in watch mode", async () => {
    const folder = project();
    const { says } = startProcess(process.execPath, [command, "--watch"], {
      cwd: folder,
    });
    await says(/written/);
    writeFiles(folder, { "deno.json": denoJson(mapping("two")) });
    await says(/written[^]*written/);
    expect(read(folder)).toContain("A(this.two())");
  });
});

describe("init", () => {
  test("copies and maps the runtime, adds a task, and later only renews the copy", () => {
    const folder = denoProject({
      "deno.json": undefined,
      "deno.jsonc":
        '{\n\t// mine\n\t"tasks": {\n\t\t"dev": "deno run a.ts"\n\t}\n}\n',
      "src/a.ts": service("A"),
    });
    fs.symlinkSync(
      path.join(repository, "fixtures/node_modules"),
      path.join(folder, "../node_modules"),
    );
    expect(diGen(folder, "init")).toMatchObject({ status: 0, stderr: "" });
    const text = read(folder, "deno.jsonc");
    expect(text).toMatch(
      /\t\/\/ mine[^]*\t\t"di-gen": "deno run -A \S+di-gen.js -p deno.jsonc"/,
    );
    expect(text).toContain('"@di-gen/runtime": "./di-gen-runtime/index.js"');
    expect(diGen(folder, "init").stdout).toContain("needs no change");
    writeFiles(folder, { "di-gen-runtime/index.js": "// older" });
    expect(diGen(folder, "init").stdout).toContain("now holds the runtime");
    expect(read(folder, "di-gen-runtime/index.js")).toBe(read("/", runtime));
    expect(read(folder, "deno.jsonc")).toBe(text);
  });

  test("prints the line for a separate import map, which imports would turn off", () => {
    const folder = createProject({
      "tsconfig.json": undefined,
      "deno.json": { importMap: "map.json" },
      "map.json": {},
    });
    expect(diGen(folder, "init").stdout).toMatch(
      /in your import map.*"@di-gen\/runtime": "\.\/di-gen-runtime/,
    );
    expect(read(folder, "deno.json")).not.toContain("imports");
  });
});
