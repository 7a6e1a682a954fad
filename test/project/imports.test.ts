// The output imports a class the way the user's code would.
import fs from "node:fs";
import path from "node:path";
import { Cache, compile } from "@di-gen/codegen";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  createProject,
  diagnosticsOf,
  faultsOf,
  generate,
  generateAndRun,
  linkPackage,
  repository,
  runNode,
  source,
  strictOptions,
  tool,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const main = (...values) =>
  `import { Dependencies } from "./dependencies.gen.js";
  const d = new Dependencies();
  console.log([${values.join(", ")}].join(" "));`;

/** The class of one platform. Its file says when it is loaded. */
const part = (side, { markers = "Singleton", body = "", name = "Part" } = {}) =>
  source(`console.log("loaded ${side}");
    export class ${name} implements ${markers} { private own = "${side}"; side() { return this.own; } ${body} }`);

const app = (specifier) =>
  source(`import type { Part } from "${specifier}";
    export class App implements Singleton { constructor(readonly part: Part) {} }`);

/** TypeScript 7 is the quickest to start. */
const tsc = (folder, ...args) =>
  runNode(folder, tool("typescript-7/bin/tsc"), ...args);

function bundleAndRun(folder, options) {
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["src/main.ts"],
    outfile: "bundle.mjs",
    bundle: true,
    format: "esm",
    ...options,
  });
  return runNode(folder, "bundle.mjs");
}

describe("moduleSuffixes", () => {
  const options = {
    module: "esnext",
    moduleResolution: "bundler",
    moduleSuffixes: [".ios", ""],
    noEmit: true,
  };
  const project = (files) =>
    createProject(
      {
        "src/app.ts": app("./part"),
        "di-gen.config.json": { importExtension: "" },
        ...files,
      },
      options,
    );
  const runOn = (platform, folder) =>
    bundleAndRun(folder, {
      resolveExtensions: [`.${platform}.ts`, ".ts", ".js"],
    });

  test("each platform gets its own class, once, and every accessor stays", async () => {
    const folder = project({
      "src/part.ts": part("web"),
      "src/part.ios.ts": part("ios"),
      "src/part.android.ts": part("android"),
      "src/main.ts": main(
        "d.app().part.side()",
        "new Set([d.app().part, d.part(), d.partPart(), d.partIosPart(), d.partAndroidPart()]).size",
      ),
    });
    await generate(folder);
    for (const platform of ["ios", "android", "web"]) {
      expect(runOn(platform, folder)).toBe(
        `loaded ${platform}\n${platform} 1\n`,
      );
    }
    tsc(folder);
  });

  test("a folder's index, a binding module and each platform's own types", async () => {
    const module = (side) =>
      source(`export interface Part { side: "${side}" }
        export class Parts implements Singletons { static part(): Part { return { side: "${side}" }; } }`);
    const folder = project({
      "src/part/index.ios.ts": module("ios"),
      "src/part/index.tv.ts": module("tv"),
      "tsconfig.tv.json": {
        extends: "./tsconfig.json",
        compilerOptions: { moduleSuffixes: [".tv", ""] },
      },
      "src/main.ts": main("d.app().part.side"),
    });
    await generate(folder);
    tsc(folder);
    tsc(folder, "-p", "tsconfig.tv.json");
    expect([runOn("ios", folder), runOn("tv", folder)]).toEqual([
      "ios\n",
      "tv\n",
    ]);
  });

  test("the suffix is dropped where the other platforms' files are absent", async () => {
    expect(
      await generate(project({ "src/part.ios.ts": part("ios") })),
    ).toContain('from "./part";');
  });

  test.each([
    [
      "is imported with its suffix",
      {
        "src/app.ts": app("./part.ios"),
        "src/part.android.ts": part("android"),
      },
    ],
    ["exists on one platform only", { "src/part.android.ts": "export {};" }],
  ])("a class that %s is the same everywhere", async (_, files) => {
    const folder = project({
      "src/part.ios.ts": part("ios"),
      "src/main.ts": main("d.app().part.side()"),
      ...files,
    });
    await generate(folder);
    expect(runOn("android", folder)).toMatch(/\nios\n$/);
  });

  test("a variant that a service asks for by its own path stays a service", async () => {
    const folder = project({
      "src/part.ios.ts": part("ios"),
      "src/part.android.ts": part("android"),
      "src/preview.ts": app("./part.android").replace("App", "Preview"),
      "src/main.ts": main("d.app().part.side()", "d.preview().part.side()"),
    });
    await generate(folder);
    expect(runOn("ios", folder)).toMatch(/\nios android\n$/);
  });

  test.each([
    [{ markers: "Injectable" }, "has another lifetime"],
    [
      { markers: "Singleton, Startable", body: "start() {}" },
      "is initialised or started in another way",
    ],
    [{ body: "clock!: Inject<Date>;" }, "has other injected properties"],
    [
      { markers: "Object", body: "constructor(_: Date) {}" },
      "takes other parameters",
    ],
  ])("a variant with %j is warned of", async (differences, text) => {
    const folder = project({
      "src/part.ios.ts": part("ios"),
      "src/part.android.ts": part("android", differences),
    });
    expect(await faultsOf(folder)).toContainEqual(
      expect.stringContaining(`platform-mismatch: this Part ${text},`),
    );
  });

  test("a service in a file that no import leads to is an error", async () => {
    const folder = project({
      "src/part.ios.ts": part("ios"),
      "src/part.ts": part("web", { name: "Other" }),
    });
    expect(await faultsOf(folder)).toEqual([
      "not-exported: an import of this file leads to part.ios.ts, which does not export Other",
    ]);
  });

  test("a kept run follows edits to a variant and to the imports", async () => {
    const folder = project({
      "src/part.ios.ts": part("ios"),
      "src/part.android.ts": part("android"),
    });
    const cache = new Cache();
    const texts = new Set();
    for (const files of [
      {},
      { "src/part.android.ts": part("android", { markers: "Injectable" }) },
      { "src/part.android.ts": part("android") },
      { "src/app.ts": app("./part.ios") },
    ]) {
      writeFiles(folder, files);
      const [kept, cold] = [
        await compile({ cwd: folder, cache }),
        await compile({ cwd: folder }),
      ];
      expect([kept.files, kept.diagnostics]).toEqual([
        cold.files,
        cold.diagnostics,
      ]);
      texts.add(cold.files[0].text);
    }
    expect(texts.size).toBe(3);
  });
});

describe("conditions", () => {
  const built = { rootDir: "src", outDir: "dist" };
  const sides = (name) => ({
    browser: `./dist/browser/${name}.js`,
    default: `./dist/node/${name}.js`,
  });
  const parts = (options, folder = "src") => ({
    [`${folder}/node/part.ts`]: part("node", options),
    [`${folder}/browser/part.ts`]: part("browser", options),
    [`${folder}/node/index.ts`]: 'export * from "./part.js";',
    [`${folder}/browser/index.ts`]: 'export { Part } from "./part.js";',
  });
  const both = (folder) => [
    runNode(folder, "dist/main.js"),
    runNode(folder, "--conditions=browser", "dist/main.js"),
  ];
  const expected = [
    "loaded node\nnode true\n",
    "loaded browser\nbrowser true\n",
  ];

  test.each([
    ["an #import", { imports: { "#part": sides("part") } }, "#part"],
    ["a barrel", { imports: { "#platform": sides("index") } }, "#platform"],
    ["a pattern", { imports: { "#platform/*": sides("*") } }, "#platform/part"],
    [
      "the package's own name",
      { name: "self", exports: { "./part": sides("part") } },
      "self/part",
    ],
    [
      "an #import that nobody uses",
      { imports: { "#part": sides("part") } },
      undefined,
    ],
  ])("%s chooses at run time", async (_, packageJson, specifier) => {
    const folder = createProject(
      {
        "package.json": { type: "module", ...packageJson },
        ...parts(),
        "src/app.ts": specifier && app(specifier),
        "src/main.ts": main(
          `${specifier ? "d.app().part" : "d.part()"}.side()`,
          "d.nodePart() === d.browserPart()",
        ),
      },
      built,
    );
    await generate(folder);
    tsc(folder, "--customConditions", "browser");
    expect(both(folder)).toEqual(expected);
  });

  test("a class that is loaded on demand, with a side that is JavaScript", async () => {
    const folder = createProject(
      {
        "package.json": {
          type: "module",
          imports: {
            "#part": { browser: "./shim.js", default: "./dist/part.js" },
          },
        },
        "shim.js":
          'console.log("loaded browser"); export class Part { side() { return "browser"; } }',
        "src/part.ts": part("node", { markers: "Singleton, OnDemand" }),
        "src/app.ts": app("#part"),
        "src/main.ts": main("(await d.app()).part.side()", "true"),
      },
      built,
    );
    expect(await generate(folder)).toContain('import("#part")');
    tsc(folder);
    expect(both(folder)).toEqual(expected);
  });

  test("a class that the project imports by its path, and never by the #import, stays", async () => {
    const folder = createProject(
      {
        "package.json": { type: "module", imports: { "#part": sides("part") } },
        ...parts(),
        "src/app.ts": app("./node/part.js"),
      },
      built,
    );
    expect(await generate(folder)).not.toContain("#part");
  });

  test.each([
    [
      "conditional exports",
      { exports: { "./a": "./dist/node/part.js", "./part": sides("part") } },
      {},
    ],
    [
      "a conditional #import of its own",
      {
        exports: { "./part": "./dist/index.js" },
        imports: { "#part": sides("part") },
      },
      { "../kit/src/index.ts": 'export * from "#part";' },
    ],
  ])("a workspace package with %s", async (_, packageJson, files) => {
    const folder = createProject({
      "../kit/package.json": { name: "kit", type: "module", ...packageJson },
      "../kit/tsconfig.json": {
        compilerOptions: { ...strictOptions, ...built, composite: true },
        include: ["src"],
      },
      ...parts({}, "../kit/src"),
      ...files,
      "tsconfig.json": {
        compilerOptions: { ...strictOptions, ...built },
        include: ["src"],
        references: [{ path: "../kit" }],
      },
      "src/app.ts": app("kit/part"),
      "src/main.ts": main("d.app().part.side()", "d.part() === d.app().part"),
    });
    linkPackage(folder, "kit", "../kit");
    await generate(folder);
    tsc(folder, "-b");
    expect(both(folder)).toEqual(expected);
  });
});

describe("app → db → log", () => {
  function workspace({
    log,
    db,
    exports = "./dist/index.js",
    appOptions = {},
  }) {
    const member = (name, at, references, options) => ({
      [`${at}/package.json`]: { name, type: "module", exports },
      [`${at}/tsconfig.json`]: {
        compilerOptions: {
          ...strictOptions,
          composite: true,
          rootDir: "src",
          outDir: "dist",
          ...options,
        },
        include: ["src"],
        references: references.map((each) => ({ path: `../${each}` })),
      },
    });
    const folder = createProject({
      ...member("app", ".", ["db"], appOptions),
      ...member("db", "../db", ["log"]),
      ...member("log", "../log", []),
      "../log/src/index.ts": source(
        log ?? "export class Log implements Singleton {}",
      ),
      "../db/src/index.ts": source(
        `import { Log } from "log";
        export class Db implements Singleton { constructor(readonly log: Log) {} check() { return this.log instanceof Log; } }
        ${db ?? ""}`,
      ),
      "src/main.ts": main("d.db().check()"),
    });
    linkPackage(folder, "db", "../db");
    linkPackage(path.join(folder, "../db"), "log", "../log");
    return folder;
  }
  async function buildAndRun(folder) {
    await generate(folder);
    tsc(folder, "-b");
    return runNode(folder, "dist/main.js");
  }

  test.each([{}, { paths: { log: ["../log/src/index.ts"] } }])(
    "a service of log is an error until app depends on log, with %j",
    async (appOptions) => {
      const folder = workspace({ appOptions });
      expect(await diagnosticsOf(folder)).toMatchObject([
        {
          code: "not-exported",
          file: "../log/src/index.ts",
          line: 2,
          fix: 'add "log" to the dependencies of app, and install them',
        },
      ]);
      linkPackage(folder, "log", "../log");
      expect(await buildAndRun(folder)).toBe("true\n");
    },
  );

  test("a bundler would get a second copy of it", async () => {
    const exports = { types: "./src/index.ts", default: "./dist/index.js" };
    expect(
      await faultsOf(workspace({ exports, appOptions: { noEmit: true } })),
    ).toEqual([
      "not-exported: Log is in the package log, which the generated module cannot import",
    ]);
  });

  test("it is imported from db, if that passes it on", async () => {
    expect(await buildAndRun(workspace({ db: "export { Log };" }))).toBe(
      "true\n",
    );
  });

  test("its types need no dependency, and keep their accessors", async () => {
    const folder = workspace({
      log: "export class Log {}\nexport interface Sink { a: 1 }",
      db: `import type { Sink } from "log";
        export class Table implements Singleton, Sink { a = 1 as const; }
        export class Logs implements Singletons { static log(): Log { return new Log(); } }`,
    });
    writeFiles(folder, { "src/main.ts": main("d.db().check()", "d.sink().a") });
    expect(await buildAndRun(folder)).toBe("true 1\n");
  });

  test("packages that export their sources share them", async () => {
    const folder = workspace({ exports: "./src/index.ts" });
    await generate(folder);
    expect(bundleAndRun(folder)).toBe("true\n");
  });

  test("the runtime is an error until app depends on it", async () => {
    const folder = workspace({
      db: "export { Log };",
      exports: "./src/index.ts",
    });
    const runtime = path.join(repository, "packages/runtime");
    fs.rmSync(path.join(folder, "../node_modules"));
    for (const name of ["db", "log"])
      linkPackage(path.join(folder, "..", name), "@di-gen/runtime", runtime);
    expect(await diagnosticsOf(folder)).toMatchObject([
      {
        file: "package.json",
        fix: 'add "@di-gen/runtime" to the dependencies of app, and install them',
      },
    ]);
    linkPackage(folder, "di-gen", repository);
    expect(await generate(folder)).toContain('from "di-gen/runtime"');
    expect(bundleAndRun(folder)).toBe("true\n");
  });
});

describe("a package that is installed twice", () => {
  const orm = (folder, version, more = {}) => ({
    [`${folder}/node_modules/orm/package.json`]: {
      name: "orm",
      version,
      type: "module",
      main: "index.js",
      ...more,
    },
    [`${folder}/node_modules/orm/index.js`]: "export class Manager { id = 1 }",
    [`${folder}/node_modules/orm/index.d.ts`]: 'export * from "./manager.js";',
    [`${folder}/node_modules/orm/manager.d.ts`]:
      "export declare class Manager { private secret; id: number }",
  });
  const provider = (result = ": Manager") =>
    source(`import { Manager } from "orm";
      export class Orm implements Singletons { static manager()${result} { return new Manager(); } }`);
  const users = source(`import type { Manager } from "orm";
    export class Users implements Singleton { constructor(readonly manager: Manager) {} }`);
  const files = {
    "src/lib/users.ts": users,
    "src/main.ts": main("d.users().manager === d.manager()"),
  };

  test.each([
    ["src/a.ts", ": Manager"],
    ["src/z.ts", ""],
  ])("at one version is one key, provided in %s", async (file, result) => {
    const folder = createProject({
      ...orm(".", "1.0.0"),
      ...orm("src/lib", "1.0.0"),
      ...files,
      [file]: provider(result),
    });
    await generate(folder);
    tsc(folder, "--rootDir", "src", "--outDir", "dist");
    expect(runNode(folder, "dist/main.js")).toBe("true\n");
  });

  test("at two versions is two keys, and the error names both", async () => {
    const folder = createProject({
      ...orm(".", "1.0.0"),
      ...orm("src/lib", "2.0.0"),
      ...files,
      "src/a.ts": provider(),
    });
    const [{ code, notes }] = await diagnosticsOf(folder);
    expect([code, notes[1].message]).toEqual([
      "missing-binding",
      "Orm.manager (src/a.ts:3) provides the Manager of orm 1.0.0 (node_modules/orm), and this is that of orm 2.0.0 (src/lib/node_modules/orm)",
    ]);
  });

  test("with two versions of a peer is two keys", async () => {
    const peers = { peerDependencies: { driver: "*" } };
    const folder = createProject({
      ...orm(".", "1.0.0", peers),
      ...orm("src/lib", "1.0.0", peers),
      "node_modules/driver/package.json": { name: "driver", version: "1.0.0" },
      "src/lib/node_modules/driver/package.json": {
        name: "driver",
        version: "2.0.0",
      },
      ...files,
      "src/a.ts": provider(),
    });
    expect(await faultsOf(folder)).toEqual([
      "missing-binding: nothing provides Manager",
    ]);
  });

  test.each([
    ["has another version of", orm(".", "1.0.0")],
    ["lacks", {}],
  ])(
    "a type of a package that the output %s is taken from the method",
    async (_, outer) => {
      const folder = createProject({
        ...outer,
        ...orm("src/lib", "2.0.0"),
        ...files,
        "src/lib/orm.ts": provider(),
      });
      expect(await generate(folder)).not.toContain('"orm"');
      tsc(folder, "--noEmit");
    },
  );

  test("a type that is declared anew for require is taken from the method", async () => {
    const declaration =
      "export declare class Manager { private secret; id: number }";
    const folder = createProject(
      {
        "node_modules/orm/package.json": {
          name: "orm",
          version: "1.0.0",
          exports: { import: "./index.mjs", require: "./index.cjs" },
        },
        "node_modules/orm/index.cjs": "exports.Manager = class {};",
        "node_modules/orm/index.d.cts": declaration,
        "node_modules/orm/index.d.mts": declaration,
        "src/orm.cts": provider(),
        "src/users.cts": users,
        "src/main.ts": files["src/main.ts"],
      },
      { verbatimModuleSyntax: false },
    );
    expect(await generateAndRun(folder)).toBe("true\n");
  });
});

test("an application without a name gets the runtime that it depends on", async () => {
  const folder = createProject({
    "package.json": { type: "module", dependencies: { "di-gen": "*" } },
    "src/main.ts": main("d instanceof Dependencies"),
  });
  linkPackage(folder, "di-gen", repository);
  expect(await generate(folder)).toContain('from "di-gen/runtime"');
  expect(build(folder)).toEqual([]);
});

describe("a conditional import keeps its choice", () => {
  const files = (target, rest) => ({
    "package.json": {
      name: "app",
      type: "module",
      imports: { "#part": target },
    },
    "src/app.ts": app("#part"),
    ...rest,
  });
  const onEachPlatform = (folder) =>
    ["node", "browser"].map((platform) => bundleAndRun(folder, { platform }));

  test("where its types are a declaration file that passes on one side", async () => {
    const folder = createProject(
      files(
        {
          types: "./src/part.d.ts",
          browser: "./src/web.ts",
          default: "./src/server.ts",
        },
        {
          "src/part.d.ts": 'export * from "./server.js";',
          "src/server.ts": part("node"),
          "src/web.ts": part("browser"),
          "src/main.ts": main("d.app().part.side()"),
        },
      ),
      { noEmit: true },
    );
    await generate(folder);
    expect(onEachPlatform(folder)).toEqual([
      "loaded node\nnode\n",
      "loaded browser\nbrowser\n",
    ]);
  });

  test("where the sides pass on classes with names of their own", async () => {
    const folder = createProject(
      files(
        { browser: "./src/web/index.ts", default: "./src/server/index.ts" },
        {
          "src/server/index.ts":
            'export { ServerPart as Part } from "./part.js";',
          "src/web/index.ts": 'export { WebPart as Part } from "./part.js";',
          "src/server/part.ts": part("node", { name: "ServerPart" }),
          "src/web/part.ts": part("browser", { name: "WebPart" }),
          "src/main.ts": main(
            "d.app().part.side()",
            "Object.is(d.app().part, d.webPart())",
          ),
        },
      ),
      { noEmit: true },
    );
    await generate(folder);
    expect(onEachPlatform(folder)).toEqual([
      "loaded node\nnode true\n",
      "loaded browser\nbrowser true\n",
    ]);
  });
});

test("a conditional import that is private to a workspace package is warned of, until its entry passes the class on", async () => {
  const entry = app("#part");
  const folder = createProject(
    {
      "package.json": {
        name: "app",
        type: "module",
        dependencies: { db: "*" },
      },
      "db/package.json": {
        name: "db",
        type: "module",
        exports: { ".": "./src/index.ts", "./*": "./src/*.ts" },
        imports: {
          "#part": { browser: "./src/web.ts", default: "./src/server.ts" },
        },
      },
      "db/src/server.ts": part("node"),
      "db/src/web.ts": part("browser"),
      "db/src/index.ts": entry,
      "src/main.ts": `import type {} from "db";\n${main("d.app().part.side()")}`,
    },
    { noEmit: true },
  );
  linkPackage(folder, "db", "db");
  expect((await diagnosticsOf(folder)).map(({ code }) => code)).toEqual([
    "platform-mismatch",
  ]);
  writeFiles(folder, {
    "db/src/index.ts": `${entry}\nexport { Part } from "#part";`
      .replace("import type { Part }", "import type { Part as Own }")
      .replace("part: Part", "part: Own"),
  });
  await generate(folder);
  expect(bundleAndRun(folder, { platform: "browser" })).toBe(
    "loaded browser\nbrowser\n",
  );
});

test("the types of the runtime's other entries are keys like any package's, and do not decide where helpers come from", async () => {
  const folder = createProject({
    "src/a.ts": `
      import type { ScopesOptions } from "@di-gen/runtime/http";
      import type { run } from "@di-gen/runtime/node";
      import type { Singleton } from "@di-gen/runtime";
      export class Options implements ScopesOptions, Singleton { runner?: typeof run; onError() {} }
      export class App implements Singleton { constructor(readonly options: ScopesOptions) {} }`,
    "src/main.ts": `
      import { Dependencies } from "./dependencies.gen.js";
      console.log(Dependencies.global.app().options.constructor.name);`,
  });
  expect(await generateAndRun(folder)).toBe("Options\n");
});
