// The check of a browser's target, against what bundlers put into the bundle.
import path from "node:path";
import { buildSync } from "esbuild";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import {
  createProject,
  diagnosticsOf,
  generate,
  linkPackage,
  source,
  writeFiles,
} from "../support/project.js";

const out = "src/browser.gen.ts";
const secret = 'import "node:os"; console.log("s3cr3t"); export const key = 1;';
const harmless = "export const key = 0;";

/** `src/page.ts` has the code and the browser's only service. The folder `lib` is a linked package. */
function projectOf(code, { files = {}, json = {}, uses = [], options } = {}) {
  const folder = createProject(
    {
      "package.json": {
        type: "module",
        devDependencies: Object.fromEntries(uses.map((name) => [name, "*"])),
        ...json,
      },
      "di-gen.config.json": {
        targets: [{ out, platform: "browser", include: ["src/page.ts"] }],
      },
      "src/page.ts": source(
        `${code}\nexport class Page implements Singleton {}`,
      ),
      "src/secret.ts": secret,
      "src/harmless.ts": harmless,
      ...files,
    },
    { module: "esnext", moduleResolution: "bundler", ...options },
  );
  if (files["lib/package.json"]) linkPackage(folder, "lib", "lib");
  return folder;
}

/** The fix of the only refusal, if there is one. */
async function refusalOf(folder) {
  const diagnostics = await diagnosticsOf(folder);
  expect(diagnostics.map(({ code }) => code)).toEqual(
    diagnostics.length > 0 ? ["server-code-in-browser"] : [],
  );
  return diagnostics[0]?.fix;
}

async function leaksWithVite(root, entry = "src/page.ts") {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    build: { write: false, rollupOptions: { input: path.join(root, entry) } },
  });
  return output.some(({ code }) => code.includes("s3cr3t"));
}

function leaksWithEsbuild(root) {
  return buildSync({
    entryPoints: [path.join(root, "src/page.ts")],
    bundle: true,
    write: false,
    external: ["node:*"],
    logLevel: "silent",
  }).outputFiles[0].text.includes("s3cr3t");
}

async function expectAsVite(folder, leaks) {
  expect({
    isRefused: (await refusalOf(folder)) !== undefined,
    leaks: await leaksWithVite(folder),
  }).toEqual({ isRefused: leaks, leaks });
}

describe("the browser's variant is checked, and not Node's", () => {
  const library = (json, node, web) => ({
    "lib/package.json": { name: "lib", type: "module", ...json },
    "lib/node.ts": node,
    "lib/web.ts": web,
  });
  const own = (json) => (node, web) => ({
    json,
    files: { "src/part/node.ts": node, "src/part/web.ts": web },
  });
  const linked = (json) => (node, web) => ({ files: library(json, node, web) });
  const [node, web] = ["./src/part/node.ts", "./src/part/web.ts"];
  const sides = { browser: "./web.ts", default: "./node.ts" };

  describe.each([
    [
      "imports",
      "#a",
      own({ imports: { "#a": { browser: web, default: node } } }),
    ],
    [
      "types and node",
      "#a",
      own({ imports: { "#a": { types: node, node, default: web } } }),
    ],
    [
      "nested conditions",
      "#a",
      own({
        imports: {
          "#a": { browser: { worker: node, import: [web] }, default: node },
        },
      }),
    ],
    [
      "a pattern",
      "#a/part",
      own({
        imports: {
          "#a/*": { browser: "./src/*/web.ts", default: "./src/*/node.ts" },
        },
      }),
    ],
    [
      "its own exports",
      "app/a",
      own({ name: "app", exports: { "./a": { browser: web, default: node } } }),
    ],
    ["the field", "./part/node.js", own({ browser: { [node]: web } })],
    [
      "the field without extensions",
      "./part/node",
      own({ browser: { "./src/part/node": "./src/part/web" } }),
    ],
    ["the field for a built-in", "os", own({ browser: { os: web } })],
    ["a workspace's exports", "lib", linked({ exports: sides })],
    [
      "a workspace's main",
      "lib",
      linked({ main: "node.ts", browser: "web.ts" }),
    ],
    [
      "a workspace's field",
      "lib",
      linked({ main: "node.ts", browser: { "./node.ts": "./web.ts" } }),
    ],
  ])("with %s", (_, specifier, layout) => {
    test.each([false, true])("leaking: %s", async (leaks) => {
      const variants = leaks
        ? layout(harmless, secret)
        : layout(secret, harmless);
      await expectAsVite(
        projectOf(`import "${specifier}";`, { ...variants, uses: ["vite"] }),
        leaks,
      );
    });
  });

  test.each([
    [
      "an emptied file",
      "./secret.js",
      { browser: { "./src/secret.ts": false } },
      false,
    ],
    ["an emptied built-in", "fs", { browser: { fs: false } }, false],
    [
      "a mode",
      "#a",
      {
        imports: {
          "#a": {
            production: "./src/secret.ts",
            development: "./src/secret.ts",
            default: "./src/harmless.ts",
          },
        },
      },
      true,
    ],
    [
      "an earlier default",
      "#a",
      {
        imports: {
          "#a": { default: "./src/secret.ts", browser: "./src/harmless.ts" },
        },
      },
      true,
    ],
  ])("with %s", async (_, specifier, json, leaks) => {
    await expectAsVite(
      projectOf(`import "${specifier}";`, { json, uses: ["vite"] }),
      leaks,
    );
  });

  test.each([
    ["a built-in", { types: "./src/harmless.ts", default: "node:os" }, true],
    [
      "what a source is built to",
      { browser: "./dist/src/secret.js", default: "./src/harmless.ts" },
      true,
    ],
    [
      "a bundle of the source that its types name",
      { types: "./src/secret.ts", node: "./a.js", default: "./b.js" },
      true,
    ],
    [
      "JavaScript for the browser",
      { browser: "./web.js", default: "./src/secret.ts" },
      false,
    ],
  ])("with an entry that leads to %s", async (_, entry, isRefused) => {
    const folder = projectOf('import "#a";', {
      json: { imports: { "#a": entry } },
      options: { noEmit: false, outDir: "dist", rootDir: "." },
    });
    expect((await refusalOf(folder)) !== undefined).toBe(isRefused);
  });

  test.each([
    ["./secret.js", true],
    ["#a", true],
    ["./secret", false],
  ])(
    "without Vite, the field holds for %s only as far as in esbuild",
    async (specifier, leaks) => {
      const folder = projectOf(`import "${specifier}";`, {
        json: {
          imports: { "#a": "./src/secret.ts" },
          browser: { "./src/secret.ts": "./src/harmless.ts" },
        },
      });
      expect([await refusalOf(folder), leaksWithEsbuild(folder)]).toEqual([
        leaks
          ? expect.stringMatching(/entry for secret.ts.*"browser" condition/)
          : undefined,
        leaks,
      ]);
    },
  );

  test.each([false, true])(
    "of a service that the output imports, leaking: %s",
    async (leaks) => {
      const store = (head) =>
        source(`${head}\nexport class Store implements Singleton {}`);
      const folder = projectOf(
        'import type { Store } from "#store"; export class Cart implements Singleton { constructor(readonly store: Store) {} }',
        own({ imports: { "#store": { browser: web, default: node } } })(
          store(leaks ? harmless : secret),
          store(leaks ? secret : harmless),
        ),
      );
      expect((await refusalOf(folder)) !== undefined).toBe(leaks);
      writeFiles(folder, { "di-gen.config.json": { out } });
      await generate(folder);
      expect(await leaksWithVite(folder, out)).toBe(leaks);
    },
  );

  test("of a generated module", async () => {
    const server = "src/server.gen.ts";
    const folder = projectOf('import "#app";', {
      json: {
        imports: { "#app": { browser: `./${out}`, default: `./${server}` } },
      },
      files: {
        "di-gen.config.json": {
          targets: [{ out: server }, { out, platform: "browser" }],
        },
      },
    });
    expect(await refusalOf(folder)).toBeUndefined();
  });
});

describe("a guarded import()", () => {
  const guarded = (code, server = "import.meta.env.SSR") =>
    code
      .replaceAll("SERVER", server)
      .replaceAll("LOAD", 'import("./secret.js")');

  test.each([
    ["if (SERVER) LOAD;", false],
    ["if (!SERVER) console.log(1); else LOAD;", false],
    ["console.log(SERVER ? LOAD : 1);", false],
    ["SERVER && LOAD;", false],
    ["!SERVER || LOAD;", false],
    ["if (self.name && (SERVER as boolean) === true) LOAD;", false],
    ["self.onload = () => { if (!SERVER) return; LOAD; };", false],
    [
      "self.onload = () => { if (!SERVER) { console.log(1); throw 1; } LOAD; };",
      false,
    ],
    ["if (!SERVER) LOAD;", true],
    ["if (SERVER || self.name) LOAD;", true],
    ["if (SERVER) LOAD; self.onload = () => LOAD;", true],
    ["self.onload = () => { if (SERVER) return; LOAD; };", true],
    [
      "self.onload = () => { if (!SERVER) return f; function f() { LOAD; } };",
      true,
    ],
    ['if (typeof window === "undefined") LOAD;', true],
    ['import { key } from "./secret.js"; if (SERVER) console.log(key);', true],
  ])("counts as in Vite: %s", async (code, leaks) => {
    await expectAsVite(projectOf(guarded(code), { uses: ["vite"] }), leaks);
  });

  const noWindow = 'typeof window === "undefined"';
  test.each([
    [["next"], "if (SERVER) LOAD;", noWindow, undefined],
    [["nuxt"], "if (SERVER) LOAD;", "!import.meta.client", undefined],
    // Turbopack keeps the first of these, and webpack the second.
    [["next", "vite"], "SERVER && LOAD;", noWindow, /if \(typeof window/],
    [
      ["next"],
      "() => { if (!(SERVER)) return; LOAD; };",
      noWindow,
      /if \(typeof window/,
    ],
    [["nuxt"], "if (SERVER) LOAD;", noWindow, /if \(import.meta.server\)/],
    [[], "if (SERVER) LOAD;", undefined, /so give .* "browser" condition/],
  ])("with %j: %s", async (uses, code, server, fix) => {
    expect(await refusalOf(projectOf(guarded(code, server), { uses }))).toEqual(
      fix && expect.stringMatching(fix),
    );
  });

  test("is not the one that the message points at", async () => {
    const code = guarded("if (SERVER) LOAD;\nLOAD;");
    const [{ notes }] = await diagnosticsOf(
      projectOf(code, { uses: ["vite"] }),
    );
    expect(notes).toContainEqual(
      expect.objectContaining({ label: "through", line: 3 }),
    );
  });
});

describe("a file for which a framework would make a stub", () => {
  const files = {
    "src/save.ts": `// Saves.\n"use server";\n${secret}`,
    "src/data.remote.ts": 'import "$app/server";',
  };

  test.each(["next", "waku", "@solidjs/start", "@vitejs/plugin-rsc"])(
    "ends the search in %s",
    async (name) => {
      const folder = projectOf('import "./save.js";', { files, uses: [name] });
      expect(await refusalOf(folder)).toBeUndefined();
    },
  );

  test.each([
    { uses: ["vite"] },
    { uses: ["@tanstack/react-start"] },
    { json: { peerDependencies: { next: "*" } } },
  ])("is bundled whole with %j", async (project) => {
    const folder = projectOf('import "./save.js";', { files, ...project });
    expect(await refusalOf(folder)).toMatch(
      /"use server" in save.ts.*package.json/,
    );
    expect(await leaksWithVite(folder)).toBe(true);
  });

  test("is remote only in SvelteKit", async () => {
    const folder = projectOf('import "./data.remote.js";', {
      files,
      uses: ["next"],
    });
    expect(await refusalOf(folder)).toBeDefined();
  });
});

describe("TanStack Start", () => {
  const head = `import { createServerFn, createServerOnlyFn as only, createIsomorphicFn, createMiddleware } from "@tanstack/react-start";
    import * as Start from "@tanstack/react-start";
    import { key } from "./secret.js";`;
  const refusalWith = (code, uses = ["@tanstack/react-start"]) =>
    refusalOf(
      projectOf('import "./functions.js";', {
        uses,
        files: { "src/functions.ts": `${head}\n${code}` },
      }),
    );
  const handler = (body) =>
    `export const f = createServerFn().handler(() => ${body});`;

  test.each([
    handler("key"),
    handler('[key, import("./secret.js")]'),
    "export const f = Start.createServerFn().middleware([]).handler(() => key);",
    "export const f = only(() => key);",
    "export const f = createIsomorphicFn().client(() => 1).server(() => key);",
    "export const f = createMiddleware().server(() => key);",
    `const db = String(key); function a() { return db + b(); } function b() { return a(); } ${handler("a()")}`,
    `${handler("key")} export const other = { key: self.key };`,
  ])("takes the import out of: %s", async (code) => {
    expect(await refusalWith(code)).toBeUndefined();
  });

  test.each([
    `export function a() { return key; } ${handler("a()")}`,
    `function a() { return key; } export { a }; ${handler("a()")}`,
    `class A { held = key; } ${handler("new A()")}`,
    `const unused = String(key); ${handler("key")}`,
    `import "./secret.js"; ${handler("key")}`,
    `export const other = { key }; ${handler("key")}`,
    "export const f = createServerFn().inputValidator(() => key).handler(() => key);",
    "export const f = createIsomorphicFn().client(() => key).server(() => key);",
    "export const f = self.other().handler(() => key);",
  ])("leaves it in: %s", async (code) => {
    expect(await refusalWith(code)).toMatch(
      /in functions.ts, use the import only inside/,
    );
  });

  test("does nothing in a project that is not built with it", async () => {
    expect(await refusalWith(handler("key"), ["vite"])).toBeDefined();
  });

  test.each(["./key.server.js", "@tanstack/react-start/server-only"])(
    "reserves %s for the server",
    async (specifier) => {
      const folder = projectOf(`import "${specifier}";`, {
        uses: ["@tanstack/react-start"],
        files: { "src/key.server.ts": harmless },
      });
      expect(await refusalOf(folder)).toBeDefined();
    },
  );
});
