// Stale output is worse than slow output: whatever is edited, a run with a cache equals a run without.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { Cache, compile } from "@di-gen/codegen";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Generator } from "../../packages/cli/src/generate.js";
import { startProgress } from "../../packages/cli/src/report/progress.js";
import { watch } from "../../packages/cli/src/watch/watch.js";
import {
  command,
  createProject,
  diGen,
  read,
  source,
  writeFiles,
} from "../support/project.js";

const service = (name, marker = "Singleton", body = "") =>
  source(`export class ${name} implements ${marker} { ${body} }`);
const tsconfig = (paths, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      module: "esnext",
      moduleResolution: "bundler",
      lib: ["es5"],
      types: [],
      paths: { "@/*": [paths] },
    },
    include: ["src"],
    ...rest,
  });
const module = (body) =>
  source(
    `import type { Client } from "client";\nimport { make } from "./make";\nexport class M implements Singletons { client(): Client { return make(); }\n made() { ${body} } }`,
  );

/** Each file's versions, the first being where it starts. `undefined` is no file. Many have the same size on purpose. */
const versions = {
  "src/app.ts": ["Injectable", "Singleton "].map((marker) =>
    source(`import type { Db } from "./db";\nimport type { Log } from "@/log";\nimport type { Client } from "client";\nimport type { Store } from "./barrel";
      export class App implements ${marker} { constructor(db: Db, log: Log, store: Store, client?: Client, info?: Info) {} }`),
  ),
  "src/db/index.ts": [
    service("Db"),
    service("Db", "Singleton", "run() { return 1; }"),
    `\n\n${service("Db", "WeakSingleton")}`,
    service("Db", "WeakSingleton"),
    "export class Db {",
    undefined,
  ],
  // Shadows the folder.
  "src/db.ts": [undefined, service("Db", "Injectable"), "export class Db {}"],
  "src/barrel.ts": [
    'export { One as Store } from "./stores";',
    'export { Two as Store } from "./stores";',
    'export { Far as Store } from "../far";',
  ],
  "src/stores.ts": [
    `${service("One")}\nexport class Two implements Singleton {}`,
    `${service("Two")}\nexport class One implements Singleton {}`,
  ],
  "far.ts": [service("Far"), service("Far", "Injectable"), undefined],
  "src/a/log.ts": [service("Log")],
  "src/b/log.ts": [service("Log"), undefined],
  "src/new/deep/extra.ts": [
    undefined,
    service("Extra"),
    service("Extra", 'Singleton, Env<"test">'),
  ],
  "src/module.ts": [
    undefined,
    module("return make();"),
    module("return new Date();"),
    module("return new Error();"),
  ],
  "src/make.ts": [
    "export const make = () => new RegExp('');",
    "export const make = () => new Date(    );",
  ],
  "src/globals.d.ts": [
    "interface Info {}",
    'type Info = import("./stores").One;',
  ],
  "node_modules/client/package.json": [
    '{ "name": "client", "types": "a.d.ts" }',
    '{ "name": "client", "types": "b.d.ts" }',
    undefined,
  ],
  "node_modules/client/a.d.ts": [
    "export interface Client {}",
    "export type Client = Date;",
  ],
  "node_modules/client/b.d.ts": ["export type Client = Error;"],
  "tsconfig.json": [
    tsconfig("./src/a/*"),
    tsconfig("./src/b/*"),
    tsconfig("./src/a/*", { exclude: ["src/new"] }),
  ],
  "di-gen.config.json": [
    undefined,
    '{ "env": "test" }',
    '{ "roots": ["App"] }',
    '{ "implicit": "singleton" }',
  ],
  ".prettierrc": [undefined, '{ "tabWidth": 4 }', '{ "tabWidth": 8 }'],
};

const start = Object.fromEntries(
  Object.entries(versions).map(([name, [first]]) => [name, first]),
);

const editsOf = (names) =>
  fc.array(
    fc.constantFrom(...names).chain((name) =>
      fc.record({
        name: fc.constant(name),
        text: fc.constantFrom(...versions[name]),
        waits: fc.boolean(),
      }),
    ),
    { minLength: 10, maxLength: 10 },
  );

/** Keeps the modification time, as `cp -p`, `rsync` and some checkouts do. */
function apply(folder, { name, text }) {
  const file = path.join(folder, name);
  if (text === undefined)
    return fs.rmSync(
      name.includes("deep") ? path.join(folder, "src/new") : file,
      { force: true, recursive: true },
    );
  writeFiles(folder, { [name]: text });
  fs.utimesSync(file, 1e9, 1e9);
}

function createEditable() {
  const folder = createProject({});
  for (const [name, text] of Object.entries(start))
    apply(folder, { name, text });
  return folder;
}

const resultOf = ({ files, diagnostics }) => ({ files, diagnostics });

test("after any edits, a cache in memory and a saved one give what a cold run gives", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(
    editsOf(Object.keys(versions)),
    async (edits) => {
      const cwd = createEditable();
      const inMemory = new Cache();
      let saved;
      for (const edit of [undefined, ...edits]) {
        if (edit) apply(cwd, edit);
        // A file that has just changed is compared by content, an older one by its times.
        if (edit?.waits ?? true) await setTimeout(55);
        const cold = resultOf(await compile({ cwd }));
        const loaded = new Cache(saved);
        for (const cache of [inMemory, loaded])
          expect(resultOf(await compile({ cwd, cache }))).toEqual(cold);
        saved = loaded.save() ?? saved;
        for (const file of cold.files)
          writeFiles("/", { [file.path]: file.text });
        outcomes.add(cold.files[0]?.text);
      }
    },
  );
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.ORACLE_RUNS ?? 16),
    endOnFailure: true,
  });
  expect(outcomes.size).toBeGreaterThan(25);
});

test("after any edits, watch mode comes to what a cold run gives", async () => {
  const property = fc.asyncProperty(
    editsOf(Object.keys(versions)),
    async (edits) => {
      const cwd = createEditable();
      let last;
      const { stop } = watch(
        { cwd },
        { report: (report) => (last = report), onError: expect.unreachable },
      );
      onTestFinished(stop);
      for (const edit of edits) {
        apply(cwd, edit);
        if (!edit.waits) continue;
        const { files, diagnostics } = await compile({ cwd });
        await vi.waitFor(
          () =>
            expect([last.diagnostics, files.map(() => read(cwd))]).toEqual([
              diagnostics,
              files.map(({ text }) => text),
            ]),
          { timeout: 15_000, interval: 10 },
        );
      }
      await stop();
    },
  );
  await fc.assert(property, {
    seed: 2,
    numRuns: Number(process.env.ORACLE_RUNS ?? 8),
    endOnFailure: true,
  });
});

function createCached(files = {}) {
  const folder = createProject({
    ...files,
    "src/a.ts": service("A"),
    "node_modules/.keep": "",
  });
  expect(diGen(folder).status).toBe(0);
  const cache = path.join(folder, "node_modules/.cache/di-gen");
  return { folder, cache, file: path.join(cache, fs.readdirSync(cache)[0]) };
}

function typeScriptLoadedBy(folder, ...args) {
  const spy =
    'data:text/javascript,import{createRequire}from"node:module";process.on("exit",()=>console.log(Object.keys(createRequire("/").cache).join()))';
  return spawnSync(process.execPath, ["--import", spy, command, ...args], {
    cwd: folder,
    encoding: "utf8",
  }).stdout.match(/(typescript\.js|native-client\.cjs)\b/g);
}

test("a result that took the type checker is reused like any other", () => {
  const { folder } = createCached({
    "src/m.ts": source(
      "export class M implements Singletons { static now() { return new Date(); } }",
    ),
  });
  expect(typeScriptLoadedBy(folder)).toBe(null);
  expect(typeScriptLoadedBy(folder, "--no-cache")).toContain(
    "native-client.cjs",
  );
});

test("a run loads no type checker unless it must; one that finds nothing changed loads no TypeScript, and restores a deleted output", () => {
  const { folder } = createCached();
  const expected = read(folder);

  fs.rmSync(path.join(folder, "src/dependencies.gen.ts"));
  expect([
    typeScriptLoadedBy(folder),
    typeScriptLoadedBy(folder, "--check"),
    typeScriptLoadedBy(folder, "--no-cache"),
  ]).toEqual([null, null, ["typescript.js"]]);
  expect(read(folder)).toBe(expected);
});

test("--no-cache writes no cache", () => {
  const folder = createProject({
    "src/a.ts": service("A"),
    "node_modules/.keep": "",
  });
  expect(diGen(folder, "--no-cache").status).toBe(0);
  expect(fs.readdirSync(path.join(folder, "node_modules"))).toEqual([".keep"]);
});

test.each([
  [
    "damaged",
    ({ file }) =>
      fs.writeFileSync(
        file,
        fs.readFileSync(file, "utf8").replace("new A()", "new B()"),
      ),
  ],
  ["cut short", ({ file }) => fs.truncateSync(file, 300)],
  [
    "from another build",
    ({ file }) =>
      fs.writeFileSync(
        file,
        fs
          .readFileSync(file, "utf8")
          .replace("di-gen cache ", "di-gen cache x"),
      ),
  ],
  [
    "from another project",
    ({ file }) => {
      const other = createCached();
      writeFiles(other.folder, { "src/a.ts": service("B") });
      diGen(other.folder);
      fs.copyFileSync(other.file, file);
    },
  ],
  // Permissions do not stop root, but a file in the folder's place does.
  [
    "that cannot be written",
    ({ cache }) => (
      fs.rmSync(cache, { recursive: true }),
      fs.writeFileSync(cache, "")
    ),
  ],
])("a cache %s is ignored", (_, spoil) => {
  const project = createCached();
  spoil(project);
  expect(diGen(project.folder)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("up to date"),
  });
});

test("progress shows on a terminal alone, after two seconds, and is wiped", () => {
  const shownOn = (isTTY) => {
    const written = [];
    let now = 0;
    const progress = startProgress(
      { isTTY, write: (text) => written.push(text.replace("\r\u001b[K", "")) },
      () => now,
    );
    for (const [time, activity] of [
      [1999, "scanning 1"],
      [2000, "scanning 2"],
      [2001, "scanning 3"],
      [2002, "linking"],
    ]) {
      now = time;
      progress.show(activity);
    }
    progress.clear();
    return written;
  };
  expect(shownOn(true)).toEqual([
    "di-gen: scanning 2…",
    "di-gen: linking…",
    "",
  ]);
  expect(shownOn(false)).toEqual([]);
});

test("a diagnostic moves with its line when only what stands before it is edited", async () => {
  const text = source(
    "export interface Missing {}\nexport class A implements Singleton { constructor(missing: Missing) {} }",
  );
  const cwd = createProject({});
  const cache = new Cache();
  const lineAfter = async (prefix) => {
    writeFiles(cwd, { "src/a.ts": prefix + text });
    return (await compile({ cwd, cache })).diagnostics[0].line;
  };
  expect([await lineAfter(""), await lineAfter("\n\n")]).toEqual([3, 5]);
});

test.each([
  ["first runs on the known edits", { ".prettierrc": "{}" }, true],
  [
    "skips that run where its result could not be reused",
    { ".prettierrc.mjs": "export default { semi: !!process.pid };" },
    false,
  ],
])("after a save, watch mode %s", async (_, files, runsEarly) => {
  const cwd = createProject({ ...files, "src/a.ts": service("A") });
  const report = vi.fn();
  const { stop, settle } = watch(
    { cwd },
    { report, onError: expect.unreachable },
  );
  onTestFinished(stop);
  await settle();
  const run = vi.spyOn(Generator.prototype, "run");
  onTestFinished(() => run.mockRestore());
  writeFiles(cwd, { "src/a.ts": service("B") });
  await vi.waitFor(() => expect(read(cwd)).toContain("new B()"), {
    timeout: 15_000,
  });
  expect(run.mock.calls.some(([edited]) => edited)).toBe(runsEarly);
});
