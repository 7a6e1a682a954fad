// A diagnostic's edits remove it and leave a project that compiles. A fix without edits works once it is typed.
import fs from "node:fs";
import path from "node:path";
import { Cache, compile } from "@di-gen/codegen";
import { describe, expect, test } from "vitest";
import { withEdits } from "../../packages/codegen/src/fixes/edits.js";
import { Disk } from "../../packages/codegen/src/disk/disk.js";
import { loadProject } from "../../packages/codegen/src/load/load.js";
import {
  createProject,
  diagnosticsOf,
  diGen,
  read,
  repository,
  source,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

/** As an editor would. */
function apply(folder, edits) {
  for (const {
    file,
    line,
    column,
    endLine,
    endColumn,
    newText,
  } of edits.toReversed()) {
    const [, mark, text] = /^(\uFEFF?)([^]*)$/.exec(read(folder, file));
    const lines = text.split(/(?<=\n)/);
    const offset = (row, at) =>
      lines.slice(0, row - 1).join("").length + at - 1;
    writeFiles(folder, {
      [file]:
        mark +
        text.slice(0, offset(line, column)) +
        newText +
        text.slice(offset(endLine, endColumn)),
    });
  }
}

const typeErrorsOf = (folder) => build(folder, undefined, { noEmit: true });

/** Generates without a diagnostic, and type-checks with the output. */
async function expectWorking(folder) {
  const { files, diagnostics } = await compile({ cwd: folder });
  expect(diagnostics).toEqual([]);
  writeFiles("/", { [files[0].path]: files[0].text });
  expect(typeErrorsOf(folder)).toEqual([]);
}

const project = (files, options) =>
  createProject(
    typeof files === "string" ? { "src/a.ts": source(files) } : files,
    { types: [], ...options },
  );

const needs = (type, marker = "Singleton") =>
  `export class App implements ${marker} { constructor(readonly it: ${type}) {} }`;
const consumer = (type = "Db") =>
  source(`import type { Db } from "./a.js";\n${needs(type)}`);
const request =
  "export interface Request extends Scope { user: User }\nexport interface User { id: 1 }";
const detail =
  "export class Detail implements Injectable { constructor(readonly id: Assisted<string>) {} }";
const slow =
  "export class Db implements Singleton, Initializable { async initialize() {} }";
const rules =
  "export interface Rule { a?: 1 }\nexport class One implements Singleton, Rule {}";
const disk =
  'export class Disks implements Singletons { static disk(): Named<Date, "primary"> { return new Date(); } }';

describe("the errors' fixtures", () => {
  const fixtures = path.join(repository, "fixtures");
  const identity = ({ code, message, file }) => `${code} ${file} ${message}`;
  const countOf = (diagnostics, wanted) =>
    diagnostics.filter((each) => identity(each) === identity(wanted)).length;
  const withoutPlace = (error) => error.replace(/\(\d+,\d+\)/, "");

  test("lose each diagnostic that has edits, and gain no type error", async () => {
    const root = temporaryFolder();
    fs.symlinkSync(
      path.join(fixtures, "node_modules"),
      path.join(root, "node_modules"),
    );
    for (const name of ["package.json", "tsconfig.strict.json"])
      fs.cpSync(path.join(fixtures, name), path.join(root, name));
    const mended = new Set();
    for (const name of fs.readdirSync(path.join(fixtures, "errors"))) {
      const original = path.join(fixtures, "errors", name);
      if (fs.existsSync(path.join(original, "arguments.txt"))) continue;
      let diagnostics = await diagnosticsOf(original);
      if (!diagnostics.some(({ edits }) => edits)) continue;

      const folder = path.join(root, "errors", name);
      fs.cpSync(original, folder, { recursive: true });
      const errorsNow = () =>
        build(folder, undefined, { noEmit: true, types: [] }).map(withoutPlace);
      const before = errorsNow();
      for (let next; (next = diagnostics.find(({ edits }) => edits));) {
        apply(folder, next.edits);
        const after = await diagnosticsOf(folder);
        expect(countOf(after, next), `${name}: ${next.message}`).toBeLessThan(
          countOf(diagnostics, next),
        );
        diagnostics = after;
        mended.add(next.code);
      }
      expect(
        errorsNow().filter((error) => !before.includes(error)),
        name,
      ).toEqual([]);
    }
    expect([...mended]).toEqual(
      expect.arrayContaining([
        "invalid-assisted",
        "invalid-async",
        "invalid-config",
        "missing-binding",
        "not-exported",
      ]),
    );
  });
});

/** Each case is a folder of one project, so that one run of the type checker serves them all. */
function together(cases, mend) {
  return async () => {
    const all = {};
    for (const [index, each] of cases.entries()) {
      const folder = project(each[1]);
      await mend(folder, each);
      const { files, diagnostics } = await compile({ cwd: folder });
      expect(diagnostics, each[0]).toEqual([]);
      writeFiles("/", { [files[0].path]: files[0].text });
      for (const file of fs.readdirSync(path.join(folder, "src")))
        all[`src/${index}/${file}`] = read(folder, `src/${file}`);
    }
    expect(typeErrorsOf(project(all))).toEqual([]);
  };
}

const marking = (text) => ({ "src/a.ts": text, "src/app.ts": consumer() });
const runtime = 'import type { Singleton } from "@di-gen/runtime";';

test(
  "edits give a project that works",
  together(
    [
      [
        "a marker",
        marking("/** The database. */\nexport class Db {}"),
        `${runtime}\n\n/** The database. */\nexport class Db implements Singleton {}`,
      ],
      [
        "a header",
        marking('/// <reference lib="es2022" />\nexport class Db {}'),
        `/>\n${runtime}\n`,
      ],
      [
        "a directive",
        marking("'use client'\nexport class Db {}"),
        "'use client'\nimport type { Singleton } from '@di-gen/runtime'\n",
      ],
      [
        "a byte-order mark, CRLF, emoji and tabs",
        marking(
          "\uFEFFimport {\r\n\tInject,\r\n} from '@di-gen/runtime'\r\n/* 😀 */ export class Db extends Error { mark = Inject }\r\n",
        ),
        "\uFEFFimport {\r\n\tInject,\r\n\ttype Singleton,\r\n} from '@di-gen/runtime'\r\n/* 😀 */ export class Db extends Error implements Singleton {",
      ],
      [
        "type parameters",
        marking("export class Db<T extends Array<1> = Array<1>> { item?: T }"),
        "Array<1>> implements Singleton {",
      ],
      [
        "a name clash",
        marking(
          "export interface Singleton { a?: 1 }\nexport class Db implements Singleton {}",
        ),
        "implements Singleton, Singleton2 {",
      ],
      [
        "a namespace import",
        marking(
          'import type * as di from "@di-gen/runtime";\nexport class Db {}\nexport type L = di.Lazy<Db>;',
        ),
        "implements di.Singleton {",
      ],
      [
        "a decorated class that is not exported",
        `const tag = (..._: unknown[]) => {};\n@tag class Db {}\n${needs("Db")}`,
        "@tag export class Db implements Singleton {}",
      ],
      [
        "assisted parameters",
        `export class Db { constructor(readonly id: Assisted<string>) {} }\n${needs("(id: string) => Db")}`,
        "class Db implements Injectable {",
      ],
      [
        "a scope",
        {
          "src/a.ts":
            'import type { User } from "./scope.js";\nexport class Db { constructor(readonly user: User) {} }',
          "src/scope.ts": source(request),
          "src/app.ts": source(
            `import type { Db } from "./a.js";\n${needs("Db", "Injectable")}`,
          ),
        },
        "class Db implements Scoped<Request> {",
      ],
      [
        "a namespace",
        "namespace A.B { export interface Db { a?: 1 } }\nnamespace C { class Db implements Singleton {} }\nexport type D = A.B.Db;",
        "export namespace C { export class Db",
      ],
      [
        "a type export",
        "class Db implements Singleton {}\ninterface B {}\nexport type { Db, B };",
        "export { Db, type B };",
      ],
      [
        "a type argument",
        `interface Row { a: 1 }\nexport class Repo<T> implements Singleton { row?: T }\n${needs("Repo<Row>")}`,
        "export interface Row",
      ],
      [
        "a readonly array",
        `${rules}\n${needs("readonly Rule[]")}`,
        "it: All<Rule>",
      ],
      [
        "an interface",
        {
          "src/a.ts": source(
            "export class SqlDb implements Singleton { query() {} }\nexport class GraphDb implements Singleton {}",
          ),
          "src/db.ts": "export interface Db { query(): void }",
          "src/app.ts": consumer().replace("./a.js", "./db.js"),
        },
        "class SqlDb implements Singleton, Db {",
      ],
      [
        "a collection",
        `export interface Handler<T> { handle?(event: T): void }\nexport class Dates implements Singleton, Handler<Date> {}\n${needs("All<Handler<unknown>>")}`,
        "All<Handler<any>>",
      ],
      ["a primitive", needs("string", "Injectable"), "it: Assisted<string>"],
      [
        "an array, for every consumer",
        `${rules}\n${needs("Rule[]")}\nexport class B implements Singleton { constructor(private all: Array<Rule>) {} count() { return this.all.length; } }`,
        "private all: All<Rule>",
      ],
      [
        "a name",
        `${disk}\n${needs("Lazy<Named<Date, 'primray'>>")}`,
        "Named<Date, 'primary'>",
      ],
      [
        "a Lazy",
        `${slow}\n${needs("Lazy<Db> | undefined")}`,
        "Lazy<Promise<Db>> | undefined",
      ],
      [
        "a provider that is awaited",
        `${slow}\nexport class App implements Singleton { constructor(private db: () => Db) {} async run() { await this.db(); } }`,
        "() => Promise<Db>",
      ],
      [
        "a factory, with its imports",
        {
          "src/a.ts": consumer().replace("./a.js", "./db.js"),
          "src/options.ts": "export default interface Options { a: 1 }",
          "src/db.ts": source(`import type Options from "./options.js";
            export interface Page { a: 1 }
            export class Db implements Injectable, Initializable {
              constructor(readonly page: Assisted<Page[]> = [], readonly options: Assisted<Options>) {}
              async initialize() {}
            }`),
        },
        "it: (page: Page[], options: Options) => Promise<Db>",
      ],
      [
        "a factory's parameters",
        `${detail}\n${needs("(id: number, more: Date) => Detail")}`,
        "it: (id: string) => Detail",
      ],
      [
        "a marker's import",
        { "src/a.ts": "export class Db implements Singleton {}" },
        runtime,
      ],
      [
        "an extension",
        {
          "src/a.ts": consumer().replace("./a.js", "./db"),
          "src/db.ts": source("export class Db implements Singleton {}"),
        },
        '"./db.js"',
      ],
    ],
    async (folder, [name, , expected]) => {
      const [{ edits }] = await diagnosticsOf(folder);
      expect(edits, name).toBeDefined();
      apply(folder, edits);
      expect(read(folder, "src/a.ts"), name).toContain(expected);
    },
  ),
);

test.each([
  [{ root: ["App"] }, { roots: ["App"] }],
  [
    {
      targets: [{ out: "src/a.gen.ts", roots: ["Application", "Aplication"] }],
    },
    {
      targets: [{ out: "src/a.gen.ts", roots: ["Application", "Application"] }],
    },
  ],
])("the configuration %j is corrected", async (configuration, expected) => {
  const folder = project("export class Application implements Singleton {}");
  writeFiles(folder, { "di-gen.config.json": configuration });
  apply(folder, (await diagnosticsOf(folder))[0].edits);
  expect(JSON.parse(read(folder, "di-gen.config.json"))).toEqual(expected);
});

test.each([
  [
    "two classes could serve",
    `export interface Db {}\nexport class A implements Db {}\nexport class B implements Db {}\n${needs("Db")}`,
  ],
  [
    "the class takes a primitive",
    `export class Db { constructor(readonly url: string) {} }\n${needs("Db")}`,
  ],
  [
    "the class needs its consumer",
    `export class Db { constructor(readonly app: App) {} }\n${needs("Db")}`,
  ],
  [
    "the class would be captive",
    `${request}\nexport class Db { constructor(readonly user: User) {} }\n${needs("Db")}`,
  ],
  [
    "the class would make another type ambiguous",
    `${rules}\nexport class Db implements Rule {}\n${needs("Db")}\nexport class B implements Singleton { constructor(readonly rule: Rule) {} }`,
  ],
  [
    "two services have the interface's shape",
    `export interface Db {}\nexport class SqlDb implements Singleton {}\nexport class GraphDb implements Singleton {}\n${needs("Db")}`,
  ],
  ["a singleton takes a primitive", needs("string")],
  [
    "the holder of a primitive is injected",
    `${needs("string", "Injectable")}\nexport class B implements Singleton { constructor(readonly app: App) {} }`,
  ],
  [
    "the array is changed",
    `${rules}\n${needs("Rule[]")}\nexport const add = (app: App) => app.it.push({});`,
  ],
  ["the name is far from any", `${disk}\n${needs('Named<Date, "replica">')}`],
  [
    "the result is used without await",
    `${slow}\n${needs("() => Db")}\nexport const use = (app: App): Db => app.it();`,
  ],
  [
    "the wrapper is behind an alias",
    `${slow}\ntype Later = Lazy<Db>;\n${needs("Later")}`,
  ],
  [
    "the user calls the constructor",
    `${detail}\n${needs("Detail")}\nexport const app = new App(new Detail(""));`,
  ],
  [
    "the name may be the user's own",
    { "src/a.ts": source(needs("Scop")).replace("Scop", "Scope") },
  ],
  [
    "the key is set already",
    {
      "src/a.ts": "export {};",
      "di-gen.config.json": { out: "a.ts", output: "b.ts" },
    },
  ],
])("there are no edits where %s", async (_, files) => {
  const diagnostics = await diagnosticsOf(project(files));
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0]).not.toHaveProperty("edits");
});

test.each([
  ["All<Handler>", ["any"], "All<Handler<any>>"],
  [
    "Lazy<All<Handler<unknown, Date>>>",
    ["any", undefined],
    "Lazy<All<Handler<any, Date>>>",
  ],
  ["All<Handler<Event>>", ["any"], undefined],
  ["Handlers", ["any"], undefined],
])("the type arguments in %s are set to %j", (type, args, expected) => {
  const text = `import type { Event, Handler, Handlers } from "./b.js";\n${needs(type)}`;
  const folder = project({ "src/a.ts": text });
  const start = text.lastIndexOf(type);
  const span = { file: `${folder}/src/a.ts`, start, end: start + type.length };
  const disk = new Disk();
  const loaded = loadProject(folder, {}, disk, () => {});
  const [{ edits }] = withEdits(
    [
      {
        fix: "",
        remedy: { kind: "set type arguments", span, name: "Handler", args },
      },
    ],
    loaded.project,
    disk,
  );
  expect(
    edits?.map(
      (edit) =>
        text.slice(start, edit.span.start) +
        edit.text +
        text.slice(edit.span.end, span.end),
    )[0],
  ).toBe(expected);
});

test("a span is replaced only in the user's own files", () => {
  const folder = project({
    "src/a.ts": "export {};",
    "node_modules/x/index.ts": "export {};",
  });
  const disk = new Disk();
  const loaded = loadProject(folder, {}, disk, () => {});
  const remedies = ["src/a.ts", "node_modules/x/index.ts"].map((file) => ({
    kind: "replace",
    span: { file: `${folder}/${file}`, start: 7, end: 9 },
    text: "{ a }",
  }));
  const problems = remedies.map((remedy) => ({ fix: "", remedy }));
  expect(
    withEdits(problems, loaded.project, disk).map(({ edits }) => edits),
  ).toEqual([[{ span: remedies[0].span, text: "{ a }" }], undefined]);
});

const made = "export interface Made {}";
const maker = (marker, parameters) =>
  `export class Makers implements ${marker} { static made(${parameters}): Made { return {}; } }`;

test(
  "a fix works when it is typed",
  together(
    [
      [
        "a choice among generic classes",
        `export interface Store<T> { item?: T }
        export class A<T> implements Singleton, Store<T> {}
        export class B<T> implements Singleton, Store<T> {}
        ${needs("Store<Date>")}`,
        /in a Factories module: (.*)/,
        (text, method) =>
          `${source("export class Choices implements Factories {")} ${method} }\n${text}`,
      ],
      [
        "a choice among named, scoped and assisted classes",
        `${request}\n${made}
        export class A implements Injectable, Named<Made, "x"> { constructor(readonly id: Assisted<string>) {} }
        export class B implements Scoped<Request>, Named<Made, "x"> {}
        ${needs('Named<Made, "x">', "Injectable")}`,
        /in a Factories module: (.*)/,
        (text, method) =>
          `${source("export class Choices implements Factories {")} ${method} }\n${text}`,
      ],
      [
        "a cycle through a method with a third party's type",
        `${needs('Named<Date, "now">')}
        export class Clock implements Singletons { static now(_: App): Named<Date, "now"> { return new Date(); } }`,
        /ask for .* or (.*) here/,
        (text, type) => text.replace('it: Named<Date, "now">', `it: ${type}`),
      ],
      [
        "a cycle through an async collection",
        `${made}\n${needs("All<Made>")}
        export class Db implements Singleton, Initializable, Made { constructor(readonly app: App) {} async initialize() {} }`,
        /ask for .* or (.*) here/,
        (text, type) => text.replace("it: All<Made>", `it: ${type}`),
      ],
      [
        "a weak method",
        `${made}\n${maker("WeakSingletons", "")}\n${needs("Made")}`,
        /ask for (.*) and keep/,
        (text, type) => text.replace("it: Made", `it: ${type}`),
      ],
      [
        "a captive method",
        `${request}\n${made}\n${maker("Singletons", "_: User")}`,
        /move Makers.made to a (\S+) or/,
        (text, marker) =>
          text
            .replace("implements Singletons", `implements ${marker}`)
            .replace("Singletons", "ScopedBindings"),
      ],
      [
        "a method that returns a subtype",
        `${made}\nexport class Sub implements Made {}\n${needs("Made")}
        export class Makers implements Factories { static sub(): Sub { return new Sub(); } }`,
        /Factories module: (.*)/,
        (text, method) => text.replace("static sub", `${method} static sub`),
      ],
      [
        "a primitive in a singleton",
        needs("number"),
        /write (\S+) and make App Injectable/,
        (_, type) => source(needs(type, "Injectable")),
      ],
      [
        "an unmarked class with assisted parameters",
        `export class Db { constructor(readonly id: Assisted<string>) {} }\n${needs("Db")}`,
        /add Injectable to the implements list of Db, and ask for (.*)/,
        (text, type) =>
          source(
            text
              .replace("class Db", "class Db implements Injectable")
              .replace("it: Db", `it: ${type}`)
              .replace(/^.*\n/, ""),
          ),
      ],
    ],
    async (folder, [name, , pattern, type]) => {
      const [{ fix }] = await diagnosticsOf(folder);
      expect(fix, name).toMatch(pattern);
      writeFiles(folder, {
        "src/a.ts": type(read(folder, "src/a.ts"), pattern.exec(fix)[1]),
      });
    },
  ),
);

test("a fix names the imports that it needs, also where it has no edits", async () => {
  const folder = project({
    "src/a.ts": source(
      "export interface Page { a: 1 }\nexport class Db implements Injectable { constructor(readonly page: Assisted<Page>) {} }",
    ),
    "src/app.ts": `${consumer()}\nexport const use = (app: App) => app.it;`,
  });
  const [{ fix, edits }] = await diagnosticsOf(folder);
  expect([fix, edits]).toEqual([
    'ask for a factory: (page: Page) => Db, and import Page from "./a.js"',
    undefined,
  ]);
});

test("edits are in --json, and a kept run follows a change that only moves them", async () => {
  const folder = project(marking("export class Db {}"));
  const cache = new Cache();
  await compile({ cwd: folder, cache });
  writeFiles(folder, {
    "src/a.ts": "// The database.\n\nexport   class Db {}",
  });
  const [{ edits }] = (await compile({ cwd: folder, cache })).diagnostics;
  expect(
    JSON.parse(diGen(folder, "--json").stdout).diagnostics[0].edits,
  ).toEqual(edits);
  apply(folder, edits);
  await expectWorking(folder);
});

test("a parameter's type is not edited while a test passes it by hand, through a barrel too", async () => {
  const files = {
    "src/a.ts": source(`export class Db { d = 1; }
   export class M implements Singletons { static async db(): Promise<Db> { return new Db(); } }
   export class Users implements Singleton { constructor(readonly db: () => Db) {} }`),
    "src/index.ts": 'export * from "./a.js";',
  };
  const editsWith = async (more) =>
    (await diagnosticsOf(project({ ...files, ...more })))[0].edits;
  expect(await editsWith({})).toHaveLength(1);
  expect(
    await editsWith({
      "src/a.test.ts":
        'import { Db, Users } from "./index.js";\nnew Users(() => new Db());',
    }),
  ).toBeUndefined();
});
