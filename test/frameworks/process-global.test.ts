// `"global": "process"`, with each bundle holding its own copy of the classes and of the runtime.
import path from "node:path";
import * as esbuild from "esbuild";
import { expect, test } from "vitest";
import {
  createProject,
  generate,
  runNode,
  source,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const services = `export class Clock implements Singleton { now = 1; }
export class Report implements Injectable { constructor(readonly clock: Clock) {} }
export interface Visit extends Scope {}
export class Basket implements Scoped<Visit> {}
export class Widget { basket!: Inject<Basket>; }`;

async function application(
  {
    name = "shop",
    text = services,
    configuration = { global: "process" },
  } = {},
  folderName = "project",
) {
  const folder = createProject(
    {
      "package.json": { name: name || undefined, type: "module" },
      "di-gen.config.json": configuration,
      "src/services.ts": source(text),
      "src/index.ts": `export * from "./services.js"; export * from "./dependencies.gen.js";
        export { withDependencies } from "@di-gen/runtime/node";`,
    },
    {},
    folderName,
  );
  await generate(folder);
  await esbuild.build({
    absWorkingDir: folder,
    entryPoints: { a: "src/index.ts", b: "src/index.ts" },
    outdir: "bundles",
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
  });
  return folder;
}

function runWith([first, second], script) {
  const bundle = (folder, name) =>
    JSON.stringify(path.join(folder, `bundles/${name}.js`));
  writeFiles(first, {
    "run.js": `import * as a from ${bundle(first, "a")}; import * as b from ${bundle(second ?? first, "b")};
      console.log(JSON.stringify(await (async () => { ${script} })()));`,
  });
  return JSON.parse(runNode(first, "run.js"));
}

const isShared = "return a.Dependencies.global === b.Dependencies.global;";

test("every copy of the module works on the one container", async () => {
  const folder = await application();
  expect(build(folder)).toEqual([]);
  expect(
    runWith(
      [folder],
      `const app = a.Dependencies.global;
      const visit = b.Dependencies.global.visit();
      const traced = [];
      const trace = b.trace(app, ({ accessor }) => traced.push(accessor));
      const lookup = b.getInstance(b.Clock) === app.clock();
      trace.restore();
      const fake = b.override(app, { clock: () => ({ now: 2 }) });
      const faked = app.report().clock.now;
      fake.restore();
      const other = new a.Dependencies();
      const inside = await a.withDependencies(other, async () => (await 0, b.Dependencies.global === other));
      const outside = b.Dependencies.global === app;
      const injected = b.injectInto(new b.Widget(), visit).basket === visit.basket();
      let refusal;
      try { b.injectInto(new b.Widget()); } catch ({ message }) { refusal = message; }
      b.Dependencies.global = other;
      return { lookup, traced, faked, restored: app.report().clock.now, inside, outside, injected, refusal,
        assigned: a.Dependencies.global === other, isContainer: [visit, {}, null].map((each) => each instanceof b.Dependencies) };`,
    ),
  ).toEqual({
    lookup: true,
    traced: ["clock"],
    faked: 2,
    restored: 1,
    inside: true,
    outside: true,
    injected: true,
    refusal: expect.stringContaining("pass an open Visit"),
    assigned: true,
    isContainer: [true, false, false],
  });
});

test("a container that needs inputs is assigned in one copy, for all", async () => {
  const folder = await application({
    text: `export interface Settings extends Inputs { url: string }
      export class Client implements Singleton { constructor(readonly url: Named<string, "url">) {} }`,
  });
  expect(build(folder)).toEqual([]);
  expect(
    runWith(
      [folder],
      `let early;
      try { b.Dependencies.global; } catch ({ message }) { early = message; }
      a.Dependencies.global = new a.Dependencies({ url: "here" });
      return [early, b.Dependencies.global.client().url];`,
    ),
  ).toEqual([expect.stringContaining("before it was assigned"), "here"]);
});

test.each([
  ["their packages' names", [{}], [{ name: "admin" }]],
  [
    "their wiring",
    [{}],
    [{ text: `${services}\nexport class More implements Singleton {}` }],
  ],
  [
    "their folders, if they have no names",
    [{ name: "" }, "shop"],
    [{ name: "" }, "admin"],
  ],
])("two applications are told apart by %s", async (_, first, second) => {
  expect(
    runWith(
      [await application(...first), await application(...second)],
      isShared,
    ),
  ).toBe(false);
});

test.each([
  [{}, false],
  [{ targets: [{ out: "src/dependencies.gen.ts", global: "process" }] }, true],
  [{ global: "process", targets: [{ out: "src/dependencies.gen.ts" }] }, true],
  [
    {
      global: "process",
      targets: [{ out: "src/dependencies.gen.ts", global: "module" }],
    },
    false,
  ],
])("with %j, sharing is %s", async (configuration, expected) => {
  expect(runWith([await application({ configuration })], isShared)).toBe(
    expected,
  );
});
