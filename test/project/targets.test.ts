// Targets by folder, and what a browser's target may load.
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  createProject,
  diagnosticsOf,
  faultsOf,
  generate,
  generateAndRun,
  read,
  source,
} from "../support/project.js";

const server = { out: "src/dependencies.gen.ts" };
const browser = { out: "src/browser.gen.ts", platform: "browser" };
const accessorsIn = (folder, file) =>
  Array.from(
    read(folder, file).matchAll(/^ {2}(\w+)\(.*\): (?!Promise<void>)/gm),
    ([, name]) => name,
  );

const files = {
  "src/shared/services.ts":
    source(`export interface Host extends Inputs { token: string }
    export class Clock implements Singleton { now = 1; }
    export class Unused implements Singleton {}
    export class Repo<T> implements Singleton { items: T[] = []; }`),
  "src/server/store.ts": source(`import { hostname } from "node:os";
    import type { Repo } from "../shared/services.js";
    export class Store implements Singleton { secret = "s3cr3t" + hostname(); constructor(readonly token: Named<string, "token">, readonly repo: Repo<URL>) {} }`),
  "src/client/store.ts":
    source(`import type { Clock } from "../shared/services.js";
    export class Store implements Singleton { constructor(readonly clock: Clock) {} }`),
};
const projectWith = (target, more = {}) =>
  createProject({
    ...files,
    "di-gen.config.json": { targets: [server, { ...browser, ...target }] },
    ...more,
  });

describe("a target's roots", () => {
  test.each([
    [{ include: ["src/client"] }, ["clientStore", "clock"]],
    [{ exclude: ["src/server"] }, ["clientStore", "clock", "unused"]],
    [{ exclude: ["**/server/*.ts"], roots: ["Clock"] }, ["clock"]],
  ])(
    "are those of %j, under the names that they have in the whole",
    async (target, expected) => {
      const folder = projectWith(target, {
        "src/main.ts":
          'import { Dependencies } from "./browser.gen.js"; console.log(Dependencies.global.clock().now);',
      });
      expect(await generateAndRun(folder)).toBe("1\n");
      expect(accessorsIn(folder, browser.out)).toEqual(expected);
    },
  );

  test("leave the server's secret out of the browser's bundle", async () => {
    const folder = projectWith({ exclude: ["src/server"] });
    await generate(folder);
    const bundleOf = ({ out }) =>
      buildSync({
        entryPoints: [path.join(folder, out)],
        bundle: true,
        write: false,
        platform: "node",
      }).outputFiles[0].text;
    expect(bundleOf(server)).toContain("s3cr3t");
    expect(bundleOf(browser)).not.toContain("s3cr3t");
  });

  test("must lie in the target, unless they are the top level's", async () => {
    const target = { include: ["src/client"] };
    expect(
      await faultsOf(projectWith({ ...target, roots: ["Unused"] })),
    ).toEqual(['invalid-config: the root "Unused" lies outside its target']);
    const shared = {
      roots: ["Unused", "clientStore"],
      targets: [{ ...browser, ...target }],
    };
    expect(
      await faultsOf(projectWith({}, { "di-gen.config.json": shared })),
    ).toEqual([]);
  });

  test.each([
    ["a parameter", "constructor(store: Secret) {}"],
    ["a provider", "constructor(store?: () => Secret) {}"],
    ["a collection", "constructor(all: All<Secret>) {}"],
    ["a property", "store!: Inject<Secret>;"],
  ])("cannot reach an excluded service through %s", async (_, member) => {
    const folder = projectWith(
      { exclude: ["src/server"] },
      {
        "src/client/page.ts": source(
          `import type { Store as Secret } from "../server/store.js";\nexport class Page implements Singleton { ${member} }`,
        ),
      },
    );
    expect(await faultsOf(folder)).toEqual([
      "excluded-service: this target excludes Store, but Page needs it",
    ]);
  });

  test("cannot be wrapped by an excluded service", async () => {
    const folder = projectWith(
      { include: ["src/shared"], exclude: ["src/server"] },
      {
        "src/server/wrappers.ts":
          source(`import type { Clock } from "../shared/services.js";
          export class Wrappers implements Singletons { static audited(inner: Clock): Clock { return inner; } }`),
      },
    );
    expect(await faultsOf(folder)).toEqual([
      "excluded-service: this target excludes Wrappers.audited, but Clock needs it",
    ]);
  });
});

describe("a browser's target", () => {
  const loading = (imports, more = {}, dependencies = {}, options = {}) =>
    createProject(
      {
        "package.json": { type: "module", dependencies },
        "di-gen.config.json": {
          targets: [server, { ...browser, include: ["src/page.ts"] }],
        },
        "src/page.ts": source(
          `${imports}\nexport class Page implements Singleton {}`,
        ),
        ...more,
      },
      options,
    );
  const barrel = {
    "src/index.ts": 'export * from "./files.js";',
    "src/files.ts": 'export { readFile } from "fs";',
  };
  const secret = "export const key = 1; export interface Key {}";
  const kit = { "@sveltejs/kit": "2" };

  test.each([
    [
      "a built-in behind a barrel",
      'import "./index.js";',
      barrel,
      {},
      "src/files.ts",
    ],
    ["server-only", 'import "server-only";', {}, {}, "src/page.ts"],
    [
      "a file that is imported later",
      'void import("./index.js");',
      barrel,
      {},
      "src/files.ts",
    ],
    [
      "an import that stays for its side effects",
      'import { type readFile } from "./index.js";',
      barrel,
      {},
      "src/files.ts",
    ],
    [
      "the server's module",
      'import "./dependencies.gen.js";',
      {},
      {},
      "src/page.ts",
    ],
    [
      "SvelteKit's folder",
      'import "./lib/server/key.js";',
      { "src/lib/server/key.ts": secret },
      kit,
      "src/page.ts",
    ],
    [
      "SvelteKit's suffix",
      'import "./key.server.js";',
      { "src/key.server.ts": secret },
      kit,
      "src/page.ts",
    ],
    [
      "Nuxt's folder",
      'import "../server/key.js";',
      { "server/key.ts": secret },
      { nuxt: "4" },
      "src/page.ts",
    ],
  ])("may not load %s", async (_, imports, more, dependencies, file) => {
    const diagnostics = await diagnosticsOf(
      loading(imports, more, dependencies),
    );
    expect(diagnostics.map((each) => [each.code, each.file])).toEqual([
      ["server-code-in-browser", file],
    ]);
  });

  test("may not have a service from a framework's folder", async () => {
    const folder = loading(
      'import type { Db } from "./lib/server/db.js";\nexport class List implements Singleton { constructor(db: Db) {} }',
      {
        "src/lib/server/db.ts": source(
          "export class Db implements Singleton {}",
        ),
      },
      kit,
    );
    expect(await faultsOf(folder)).toEqual([
      "server-code-in-browser: the browser's module would load Db, which lies where the framework keeps server code",
    ]);
  });

  test.each([
    ["a type", 'import type { readFile } from "./index.js";', barrel, {}],
    [
      "an import that is erased",
      'import { readFile } from "./index.js";\nexport type Read = typeof readFile;',
      barrel,
      { verbatimModuleSyntax: false },
    ],
    [
      "a built-in that it asks for at run time",
      'if (!("window" in globalThis)) void import("node:fs");',
      {},
      {},
    ],

    [
      "a folder that no framework reserves",
      'import "../server/key.js";',
      { "server/key.ts": secret },
      {},
    ],
    [
      "an installed package with a built-in's name",
      'import "buffer";',
      {
        "node_modules/buffer/package.json": { name: "buffer" },
        "node_modules/buffer/index.d.ts": "export {};",
      },
      {},
    ],
  ])("may have %s", async (_, imports, more, options) => {
    const { diagnostics, files } = await compile({
      cwd: loading(imports, more, {}, options),
    });
    expect([diagnostics, files.length]).toEqual([[], 2]);
  });
});

describe("a browser's target and what it excludes", () => {
  const pay = source(
    'export class Pay implements Singleton { static key = "s3cr3t"; }',
  );
  const projectOf = (cart, more = {}, target = {}) =>
    createProject({
      "di-gen.config.json": {
        targets: [server, { ...browser, exclude: ["src/server"], ...target }],
      },
      "src/server/pay.ts": pay,
      "src/cart.ts": source(cart),
      ...more,
    });
  const cartUsing = (from, name = "key") =>
    `import { ${name} } from "${from}"; export class Cart implements Singleton { held = ${name}; }`;

  test.each([
    [cartUsing("./server/pay.js", "Pay"), "this target excludes"],
    [cartUsing("./server/plain.js"), "this target excludes"],
    [
      'import type { Pay } from "./server/pay.js"; export class Cart implements Pay, Singleton, Env<"browser"> {}',
      "load Pay, which this target excludes",
    ],
    [cartUsing("./server/files.js"), "built-in module"],
    [cartUsing("@di-gen/runtime/node", "run"), "only a server may load"],
  ])("may not load it: %s", async (cart, reason) => {
    const folder = projectOf(
      cart,
      {
        "src/server/plain.js": 'export const key = "s3cr3t";',
        "src/server/files.ts":
          'import { hostname } from "node:os"; export const key = hostname();',
      },
      { env: "browser" },
    );
    expect(await faultsOf(folder)).toEqual([
      expect.stringMatching(new RegExp(`^server-code-in-browser: .*${reason}`)),
    ]);
  });

  test.each([
    ["./server/actions.js", '"use server"; import "node:os";', "next"],
    ["./data.remote.js", 'import "$app/server";', "@sveltejs/kit"],
  ])("may call %s remotely", async (from, head, framework) => {
    const folder = projectOf(cartUsing(from), {
      "package.json": { type: "module", devDependencies: { [framework]: "*" } },
      [path.join("src", from.replace(/js$/, "ts"))]:
        `${head} export const key = async () => 1;`,
    });
    expect(await faultsOf(folder)).toEqual([]);
  });

  test.each(["src/sever", "/src/server"])(
    "is warned of if %s is mistyped",
    async (pattern) => {
      const folder = projectOf(
        "export class Cart implements Singleton {}",
        {},
        { exclude: [pattern, "**/*.server.ts"] },
      );
      expect(await faultsOf(folder)).toEqual([
        `invalid-config: a target for the browser excludes "${pattern}", which does not exist`,
      ]);
    },
  );

  test("stays so when a flag names its file", async () => {
    const folder = projectOf("export class Cart implements Singleton {}");
    expect(await generate(folder, { out: browser.out })).not.toContain("Pay");
  });
});
