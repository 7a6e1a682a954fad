// While only sources are edited, a cache keeps links and the type checker's answers. They must never be out of date.
import { Cache, compile } from "@di-gen/codegen";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Checker } from "../../packages/codegen/src/frontend/checker/checker.js";
import { Modules } from "../../packages/codegen/src/link/names/modules.js";
import { createProject, source, writeFiles } from "../support/project.js";

const lean = { lib: ["es5"], types: [] };

/** Imports each name from the file that it is listed under. */
const using = (imports, text) =>
  source(
    Object.entries(imports)
      .map(([file, names]) => `import { ${names} } from "./${file}.js";\n`)
      .join("") + text,
  );
const consumer = (name, imports, parameters) =>
  using(
    imports,
    `export class ${name} implements Injectable { constructor(${parameters}) {} }`,
  );

/**
 * Each file's versions, the first being where it starts. An edit changes what other files come to, and most results are
 * reached by two files, so that the second finds them remembered.
 */
const versions = {
  a: [
    source("export class A implements Singleton {}"),
    'import type { Singleton } from "di-gen/runtime";\nexport class A implements Singleton {}',
    "export class A {}",
  ],
  stores: [
    source(
      "export class One implements Singleton {}\nexport class Two implements Singleton {}",
    ),
    source(
      "\nexport class Two implements Injectable {}\nexport class One implements WeakSingleton {}",
    ),
    source(
      "/** @accessor first */ export class One<T = string> implements Singleton {}\nexport class Two {}",
    ),
    source("export class One implements Singleton {}\nexport class Two {"),
  ],
  inner: [
    'export { One as Store } from "./stores.js";',
    'export { Two as Store } from "./stores.js";',
    'export * from "./outer.js";',
  ],
  outer: ['export * from "./inner.js";\nexport * from "./a.js";'],
  aliases: ["Store", "() => Store", "Lazy<Store>"].map((type) =>
    using({ outer: "Store" }, `export type Alias = ${type};`),
  ),
  marker: ["Singleton", "Injectable", "Scoped<Call>"].map((marker) =>
    using({ scope: "Call" }, `export interface Service extends ${marker} {}`),
  ),
  scope: ["", "id: string"].map((member) =>
    source(`export interface Call extends Scope { ${member} }`),
  ),
  port: [
    "export interface Port {}",
    "/** @accessor door */ export interface Port {}",
    'import { Top } from "./top.js";\nexport interface Port extends Top {}',
  ],
  top: [
    "export interface Top {}",
    source("export interface Top extends Startable {}"),
  ],
  base: ["", "constructor(store: Store) {}", "store!: Inject<Store>;"].map(
    (member) =>
      using(
        { outer: "Store", marker: "Service" },
        `export abstract class Base implements Service { ${member} }`,
      ),
  ),
  middle: [
    using({ base: "Base" }, "export abstract class Middle extends Base {}"),
    "export abstract class Middle {}",
  ],
  left: [
    using(
      { middle: "Middle", port: "Port" },
      "export class Left extends Middle implements Port {}",
    ),
  ],
  right: [using({ middle: "Middle" }, "export class Right extends Middle {}")],
  module: [
    using(
      { stores: "One" },
      'export abstract class Shared implements Factories { static text(one: One): Named<string, "t"> { return ""; } }',
    ),
  ],
  submodule: [
    "export {};",
    using({ module: "Shared" }, "export class Own extends Shared {}"),
  ],
  view: [
    using(
      { outer: "Store" },
      "export class View<T> { store!: Inject<Store>; }",
    ),
  ],
  subview: [
    using({ view: "View" }, "export class Page extends View<string> {}"),
    "export class Page {}",
  ],
  plain: ["", "one: One"].map((parameter) =>
    using(
      { stores: "One" },
      `export class Plain { constructor(${parameter}) {} }`,
    ),
  ),
  make: ["Date", "Error"].map(
    (type) => `export const make = () => new ${type}();`,
  ),
  inferred: ["", "static more() { return new RegExp(''); }"].map((method) =>
    using(
      { make: "make" },
      `export class Made implements Factories { static made() { return make(); } ${method} }`,
    ),
  ),
  early: [
    "export {};",
    source(
      "export class Early implements Factories { static list() { return [1]; } }",
    ),
  ],
  options: [
    "store: Store",
    "plain?: Plain; one: One",
    "a: Named<string, 'a'>",
  ].map((members) =>
    using(
      { outer: "Store", plain: "Plain", stores: "One" },
      `export interface Options { ${members} }`,
    ),
  ),
  create: [
    "export function create({}: Options) { return { a: 1 }; }",
    "export const create = async ({}: Options) => ({ a: 1 });",
    "export function create(_: Options) { return { a: 1 }; }",
    "export const create = (): Set<Options> => new Set();",
    "export const create = 1;",
  ].map((text) => using({ options: "Options" }, text)),
  functions: ["Singletons", "Factories, Fallback"].map((markers) =>
    using(
      { create: "create" },
      `export class Functions implements ${markers} { static created = create; }`,
    ),
  ),
  host: ["", " extends Inputs"].map((clause) =>
    source(`export interface Host${clause} { a: string }`),
  ),
  user1: [
    consumer(
      "User1",
      { aliases: "Alias", port: "Port", plain: "Plain" },
      "a?: Alias, port?: Port, plain?: Plain",
    ),
  ],
  user2: [
    consumer(
      "User2",
      { aliases: "Alias", outer: "Store", plain: "Plain" },
      "a?: Alias, store?: Store, plain?: Plain",
    ),
  ],
  user3: [
    consumer("User3", { outer: "Store" }, "store?: Store"),
    consumer("User3", { "../far": "Far" }, "far: Far"),
  ],
  "../far": [source("export class Far implements Singleton {}")],
};

const filesOf = (edits) =>
  Object.fromEntries(edits.map(([name, text]) => [`src/${name}.ts`, text]));
const start = filesOf(
  Object.entries(versions).map(([name, [first]]) => [name, first]),
);
const resultOf = ({ files, diagnostics }) => ({ files, diagnostics });

test("after any edits to sources, kept work gives what a cold run gives", async () => {
  const edit = fc.constantFrom(
    ...Object.entries(versions)
      .filter(([, texts]) => texts.length > 1)
      .flatMap(([name, texts]) => texts.map((text) => [name, text])),
  );
  const outputs = new Set();
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 20, maxLength: 20 }),
    fc.constantFrom({}, { implicit: "singleton" }),
    async (edits, configuration) => {
      const cwd = createProject(
        { ...start, "di-gen.config.json": configuration },
        lean,
      );
      const [cache, told] = [new Cache(), new Cache()];
      let saved;
      for (const edit of [[], ...edits.map((each) => [each])]) {
        writeFiles(cwd, filesOf(edit));
        const cold = resultOf(await compile({ cwd }));
        const loaded = new Cache(saved);
        const edited = Object.keys(filesOf(edit));
        for (const options of [
          { cache },
          { cache: told, edited },
          { cache: loaded },
        ])
          expect(resultOf(await compile({ cwd, ...options }))).toEqual(cold);
        saved = loaded.save() ?? saved;
        outputs.add(cold.files[0]?.text);
      }
    },
  );
  await fc.assert(property, {
    seed: 3,
    numRuns: Number(process.env.ORACLE_RUNS ?? 6),
    endOnFailure: true,
  });
  expect(outputs.size).toBeGreaterThan(40);
});

function spyOn(owner, method) {
  const spy = vi.spyOn(owner.prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test("an edit links again only the files that it can affect, and those that ask the checker, name a scope or declare options", async () => {
  const cwd = createProject(start, lean);
  const cache = new Cache();
  await compile({ cwd, cache });
  const linked = spyOn(Modules, "sitesOf");
  writeFiles(cwd, { "src/port.ts": versions.port[2] });
  await compile({ cwd, cache });
  expect(
    linked.mock.calls
      .map(([file]) => file)
      .filter((file) => file.startsWith(cwd))
      .map((file) => file.slice(`${cwd}/src/`.length, -3)),
  ).toEqual(["a", "inferred", "left", "port", "scope", "user1", "options"]);
});

test("a saved cache answers for the checker, until a file that an answer can depend on is edited", async () => {
  const cwd = createProject(start, lean);
  let cache = new Cache();
  await compile({ cwd, cache });
  const asked = spyOn(Checker, "infer");
  const questionsAfter = async (name, text = versions[name][1]) => {
    asked.mockClear();
    writeFiles(cwd, filesOf([[name, text]]));
    await compile({ cwd, cache: (cache = new Cache(cache.save())) });
    return asked.mock.calls.length;
  };
  expect({
    elsewhere: await questionsAfter("base"),
    imported: await questionsAfter("make"),
    newModule: await questionsAfter("new", "export {};"),
    otherQuestion: await questionsAfter("early"),
    global: await questionsAfter("new", "interface Date { more: 1 }"),
  }).toEqual({
    elsewhere: 0,
    imported: 1,
    newModule: 0,
    otherQuestion: 1,
    global: 2,
  });
});

test("a large cache writes its annex once, reads it only after an edit, and survives its loss", async () => {
  const service = (index, marker) => ({
    [`src/s${index}.ts`]: source(
      `export class S${index} implements ${marker} {}`,
    ),
  });
  const cwd = createProject(
    Object.assign(
      {},
      ...Array.from({ length: 250 }, (_, index) => service(index, "Singleton")),
    ),
  );
  let saved, bytes;
  const run = async (edit = {}) => {
    writeFiles(cwd, edit);
    const uses = [];
    const cache = new Cache(saved, {
      read: () => (uses.push("read"), bytes),
      write: (written) => (uses.push("write"), (bytes = Buffer.from(written))),
    });
    expect(resultOf(await compile({ cwd, cache }))).toEqual(
      resultOf(await compile({ cwd })),
    );
    saved = cache.save() ?? saved;
    return uses.join();
  };
  expect(await run()).toBe("write");
  expect(await run()).toBe("");
  expect(await run(service(1, "Injectable"))).toBe("read");
  bytes.write("X", bytes.indexOf('"S7"') + 1);
  expect(await run(service(2, "Injectable"))).toBe("read,write");
  bytes = undefined;
  expect(await run(service(3, "Injectable"))).toBe("read,write");
});

test("a syntax error stays reported while other files are edited", async () => {
  const cwd = createProject(
    { ...start, "src/broken.ts": "export class Broken {" },
    lean,
  );
  const cache = new Cache();
  await compile({ cwd, cache });
  writeFiles(cwd, { "src/port.ts": versions.port[1] });
  expect((await compile({ cwd, cache })).diagnostics).toMatchObject([
    { code: "syntax-error", file: "src/broken.ts" },
  ]);
});

test("what is kept holds on to no run's linker, also after a file has lost its class", async () => {
  const linkers = [];
  const { sitesOf } = Modules.prototype;
  onTestFinished(() => void (Modules.prototype.sitesOf = sitesOf));
  // A spy would hold them itself.
  Modules.prototype.sitesOf = function (file) {
    linkers.push(new WeakRef(this));
    return sitesOf.call(this, file);
  };
  const cwd = createProject(start, lean);
  const cache = new Cache();
  for (const edit of [
    {},
    { "src/port.ts": versions.port[1] },
    { "src/right.ts": "export {};" },
  ]) {
    writeFiles(cwd, edit);
    await compile({ cwd, cache });
  }
  await vi.waitFor(() => {
    gc();
    expect(linkers.map((each) => each.deref() === undefined)).not.toContain(
      false,
    );
  });
  expect([linkers.length > 0, cache.save().length > 0]).toEqual([true, true]);
});
