// No bundle holds the wiring of an earlier run or of another build, whatever else the bundler runs.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import esbuild from "esbuild";
import { rollup, watch as rollupWatch } from "rollup";
import { build as viteBuild, createLogger, createServer } from "vite";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import esbuildPlugin from "../../packages/cli/src/plugins/esbuild.js";
import rollupPlugin from "../../packages/cli/src/plugins/rollup.js";
import vitePlugin from "../../packages/cli/src/plugins/vite.js";
import webpackPlugin from "../../packages/cli/src/plugins/webpack.js";
import { startProcess } from "../support/processes.js";
import {
  command,
  createProject,
  diGen,
  linkPackage,
  read,
  repository,
  runNode,
  source,
  writeFiles,
} from "../support/project.js";
import { installTools } from "../support/tools.js";

let requireTool: NodeJS.Require;
beforeAll(() => {
  const { folder, remove } = installTools(
    "@rollup/plugin-typescript@12.3.1",
    "fork-ts-checker-webpack-plugin@9.2.4",
    "rollup-plugin-typescript2@0.37.0",
    "ts-loader@9.6.2",
    "tsup@8.5.1",
    "tslib@2.9.1",
  );
  for (const peer of ["typescript", "webpack"])
    linkPackage(folder, peer, path.join(repository, "node_modules", peer));
  requireTool = createRequire(path.join(folder, "package.json"));
  return remove;
}, 120_000);

const output = "src/dependencies.gen.ts";
const conflict =
  /unwritable-output: two builds want different contents for .*src\/dependencies\.gen\.ts/;
const eventually = (check: () => unknown) =>
  vi.waitFor(check, { timeout: 30_000, interval: 50 });

const rule = (name: string, marker = "", body = "") =>
  source(
    `import type { Rule } from "./app.js";\nexport class ${name} implements Singleton, Rule${marker} { name = "${name}"; ${body} }`,
  );
/** The class stays, so that the wiring of before still compiles and runs. */
const noRule = (name: string) => rule(name).replace("Singleton, Rule", "Rule");
const broken = (name: string) =>
  `${rule(name, "", "constructor(readonly gone: Gone) {}")}\ninterface Gone {}`;
const byEnv = {
  "src/dev.ts": rule("Dev", ', Env<"dev">'),
  "src/prod.ts": rule("Prod", ', Env<"prod">'),
};

function project(files: object = {}): string {
  return createProject({
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        target: "es2022",
        lib: ["es2022"],
        module: "esnext",
        moduleResolution: "bundler",
        skipLibCheck: true,
        rootDir: "src",
        outDir: "dist",
        types: [],
      },
      include: ["src"],
    },
    "src/app.ts": source(
      "export interface Rule { name: string }\nexport class App implements Singleton { constructor(readonly rules: All<Rule>) {} }",
    ),
    "src/a.ts": rule("A"),
    "src/b.ts": rule("B"),
    "src/main.ts": `import { Dependencies } from "./dependencies.gen.js";
      declare const console: { log(text: string): void };
      console.log(Dependencies.global.app().rules.map((rule) => rule.name).join());`,
    ...files,
  });
}

/** What the bundle prints, or the messages if there are any. */
function outcomeOf(root: string, messages: string[], file = "dist/main.js") {
  return messages.join("\n") || runNode(root, file).trim();
}

/** Writes until the host begins a build, since no host says when its watcher is ready. */
function writeUntil(root: string, files: object, hasBegun: () => boolean) {
  return vi.waitFor(
    () => {
      if (hasBegun()) return;
      writeFiles(root, files);
      throw new Error("no build has begun");
    },
    { timeout: 30_000, interval: 500 },
  );
}

/** The outcome of each build of a watcher. */
class Builds {
  readonly outcomes: string[] = [];
  begun = 0;

  constructor(private readonly root: string) {}

  async first(): Promise<string> {
    await eventually(() => expect(this.outcomes).not.toEqual([]));
    return this.outcomes[0];
  }

  /** The outcome of the first build that begins after the edit. */
  async after(files: object): Promise<string> {
    const index = Math.max(this.begun, this.outcomes.length);
    await writeUntil(this.root, files, () => this.begun > index);
    await eventually(() => expect(this.outcomes[index]).toBeDefined());
    return this.outcomes[index];
  }
}

const stripTypes = {
  name: "strip",
  transform: (code: string) =>
    esbuild.transformSync(code, { loader: "ts" }).code,
  resolveId: (id: string, from?: string) =>
    from && id.startsWith(".")
      ? path.resolve(from, "..", id.replace(/js$/, "ts"))
      : null,
};

const rollupOptions = (root: string, plugins, messages: string[] = []) => ({
  input: path.join(root, "src/main.ts"),
  external: ["@di-gen/runtime"],
  plugins,
  onwarn: ({ message }) => void messages.push(message),
  output: { dir: path.join(root, "dist") },
});

const watchRollup = (root: string, options, messages: string[] = []) =>
  followRollup(root, rollupWatch(options), messages);

function followRollup(root: string, watcher, messages: string[]): Builds {
  const builds = new Builds(root);
  onTestFinished(() => watcher.close());
  watcher.on("event", (event) => {
    if (event.code === "START") builds.begun = builds.outcomes.length + 1;
    if (event.code === "ERROR") messages.push(event.error.message);
    if (event.code === "END")
      builds.outcomes.push(outcomeOf(root, messages.splice(0)));
  });
  return builds;
}

describe.each(["before", "after"])(
  "Rollup, %s its TypeScript plug-in",
  (place) => {
    const plugins = (root: string) => {
      const both = [
        rollupPlugin({ project: root }),
        requireTool("@rollup/plugin-typescript")({
          tsconfig: path.join(root, "tsconfig.json"),
        }),
      ];
      return place === "before" ? both : both.reverse();
    };

    test("bundles this run's wiring", async () => {
      const root = project();
      const build = async () => {
        const messages: string[] = [];
        const options = rollupOptions(root, plugins(root), messages);
        await (await rollup(options)).write(options.output);
        return outcomeOf(root, messages);
      };
      expect(await build()).toBe("A,B");
      writeFiles(root, { "src/b.ts": noRule("B") });
      expect(await build()).toBe("A");
    });

    test("has an edit's wiring in the first rebuild, though generating ends after TypeScript has seen the edit", async () => {
      const root = project();
      const messages: string[] = [];
      // TypeScript compiles a quarter of a second after an edit. This stands for a large project.
      const slow = {
        name: "slow",
        buildStart: {
          order: "pre",
          sequential: true,
          handler: () => new Promise((resolve) => setTimeout(resolve, 400)),
        },
      };
      const builds = watchRollup(
        root,
        {
          ...rollupOptions(root, [slow, ...plugins(root)], messages),
          watch: { exclude: [path.join(root, output)] },
        },
        messages,
      );
      expect(await builds.first()).toBe("A,B");
      expect(await builds.after({ "src/b.ts": noRule("B") })).toBe("A");
      expect(await builds.after({ "src/c.ts": rule("C") })).toBe("A,C");
    });
  },
);

test("rollup-plugin-typescript2 checks each rebuild's output against the sources as they are", async () => {
  const root = project({ "src/c.ts": "export class C {}" });
  const messages: string[] = [];
  const plugins = [
    requireTool("rollup-plugin-typescript2")({
      cwd: root,
      include: ["**/*.ts"],
      cacheRoot: path.join(root, "cache"),
      tsconfigOverride: { compilerOptions: { declaration: true } },
    }),
    rollupPlugin({ project: root }),
  ];
  const builds = watchRollup(
    root,
    {
      ...rollupOptions(root, plugins, messages),
      watch: { exclude: [path.join(root, output)] },
    },
    messages,
  );
  expect(await builds.first()).toBe("A,B");
  // The first is in no bundle so far, and the second is taken from Rollup's cache.
  expect(await builds.after({ "src/c.ts": rule("C") })).toBe("A,B,C");
  expect(await builds.after({ "src/b.ts": rule("Z") })).toBe("A,Z,C");
  expect(read(root, "dist/b.d.ts")).toContain("class Z");
  expect(
    await builds.after({ "src/b.ts": rule("Z", "", "n: number = true;") }),
  ).toContain("TS2322");
});

const webpackOptions = (context: string, plugin = {}, loader = {}) => ({
  context,
  mode: "development",
  devtool: false,
  entry: "./src/main.ts",
  output: { path: path.join(context, "dist", plugin.env ?? "") },
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: requireTool.resolve("ts-loader"),
        options: loader,
      },
    ],
  },
  plugins: [webpackPlugin(plugin)],
});

function webpackMessages(stats: webpack.Stats | webpack.MultiStats): string[] {
  const { errors = [], warnings = [] } = stats.toJson();
  return [...errors, ...warnings].map(({ message }) => message);
}

const runWebpack = (options) =>
  new Promise<string[]>((resolve, reject) =>
    webpack(options, (error, stats) =>
      error ? reject(error) : resolve(webpackMessages(stats)),
    ),
  );

function watchWebpack(root: string, options, watchOptions = {}): Builds {
  const builds = new Builds(root);
  const compiler = webpack(options);
  compiler.hooks.watchRun.tap({ name: "count", stage: -Infinity }, () => {
    builds.begun = builds.outcomes.length + 1;
  });
  const watching = compiler.watch(watchOptions, (_, stats) =>
    builds.outcomes.push(outcomeOf(root, webpackMessages(stats))),
  );
  onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  return builds;
}

/** webpack rebuilds a module for as long as its file is too new to trust. */
function makeOld(root: string): void {
  const earlier = new Date(Date.now() - 60_000);
  for (const file of fs.readdirSync(root, { recursive: true }))
    fs.utimesSync(path.join(root, file), earlier, earlier);
}

describe("webpack, with ts-loader", () => {
  test("bundles this run's wiring", async () => {
    const root = project();
    const build = async () =>
      outcomeOf(root, await runWebpack(webpackOptions(root)));
    expect(await build()).toBe("A,B");
    writeFiles(root, { "src/b.ts": noRule("B") });
    expect(await build()).toBe("A");
  });

  test("does not keep what another process wrote, once it has put its own output back", async () => {
    const root = project(byEnv);
    const options = webpackOptions(
      root,
      { env: "prod" },
      { transpileOnly: true },
    );
    options.output.path = path.join(root, "dist");
    let builds = 0;
    options.plugins.push((compiler) =>
      compiler.hooks.make.tap("other", () => {
        if (builds++ > 0) return;
        diGen(root, "--env", "dev");
        makeOld(root);
      }),
    );
    const watched = watchWebpack(root, options, { ignored: /\.gen\.ts$/ });
    expect(await watched.first()).toMatch(conflict);
    expect(await watched.after({ "src/b.ts": `${rule("B")}\n` })).toBe("Prod");
  });

  test.each([
    ["that checks types", {}, {}],
    ["that only transpiles", { transpileOnly: true }, {}],
    ["when the output is ignored", {}, { ignored: /\.gen\.ts$/ }],
  ])(
    "has an edit's wiring in the first rebuild, %s",
    async (_, loader, watchOptions) => {
      const root = project();
      expect(diGen(root).status).toBe(0);
      makeOld(root);
      const options = webpackOptions(root, {}, loader);
      const builds = watchWebpack(root, options, watchOptions);
      expect(await builds.first()).toBe("A,B");
      expect(await builds.after({ "src/b.ts": noRule("B") })).toBe("A");
      expect(await builds.after({ "src/c.ts": rule("C") })).toBe("A,C");
    },
  );
});

test("fork-ts-checker checks the output of the same rebuild", async () => {
  const root = project();
  expect(diGen(root).status).toBe(0);
  makeOld(root);
  const options = webpackOptions(root, {}, { transpileOnly: true });
  const Checker = requireTool("fork-ts-checker-webpack-plugin");
  options.plugins.push(new Checker({ async: false }));
  const builds = watchWebpack(root, options, { ignored: /\.gen\.ts$/ });
  expect(await builds.first()).toBe("A,B");
  expect(await builds.after({ "src/b.ts": rule("Z") })).toBe("A,Z");
  expect(
    await builds.after({ "src/b.ts": rule("Z", "", "n: number = true;") }),
  ).toContain("TS2322");
});

describe("tsup", () => {
  function tsup(...args: string[]) {
    const root = project({
      "tsup.config.js": `import diGen from "@di-gen/cli/esbuild";
        export default { entry: ["src/main.ts"], format: ["esm", "cjs"], esbuildPlugins: [diGen()], onSuccess: "node dist/main.js" };`,
    });
    linkPackage(root, "@di-gen/cli", path.join(repository, "packages/cli"));
    const bin = path.join(requireTool.resolve("tsup"), "../cli-default.js");
    return {
      root,
      ...startProcess(process.execPath, [bin, ...args], {
        cwd: root,
        timeout: 40_000,
        killSignal: "SIGKILL",
      }),
    };
  }

  test("ends after a single build", async () => {
    expect(await tsup().ended).toEqual({
      status: 0,
      output: expect.stringMatching(/^A,B$/m),
    });
  });

  test("while watching, follows files that are in no bundle", async () => {
    const { root, says } = tsup("--watch");
    await says(/^A,B$/m);
    writeFiles(root, { "src/new/c.ts": rule("C").replace("./app", "../app") });
    await says(/^A,B,C$/m);
    writeFiles(root, { "src/d.ts": broken("D") });
    await says(/nothing provides Gone/);
    writeFiles(root, { "src/d.ts": rule("D") });
    await says(/^A,B,D,C$/m);
    // The output stays the same, and tsup watches no file that is newer than itself.
    writeFiles(root, { "src/d.ts": rule("D").replace('"D"', '"E"') });
    await says(/^A,B,E,C$/m);
    fs.rmSync(path.join(root, output));
    await eventually(() => read(root));
    writeFiles(root, { "src/f.ts": rule("F") });
    await says(/^A,B,E,F,C$/m);
  });
});

const esbuildOptions = (root: string, ...plugins: esbuild.Plugin[]) => ({
  absWorkingDir: root,
  entryPoints: ["src/main.ts"],
  outfile: "dist/main.js",
  bundle: true,
  plugins,
});

async function watchEsbuild(root: string, options): Promise<string[]> {
  const outcomes: string[] = [];
  const record: esbuild.Plugin = {
    name: "record",
    setup: (host) =>
      host.onEnd(({ errors, warnings }) => {
        const messages = [...errors, ...warnings].map(({ text }) => text);
        outcomes.push(outcomeOf(root, messages));
      }),
  };
  const context = await esbuild.context({
    ...options,
    plugins: [...options.plugins, record],
  });
  onTestFinished(() => context.dispose());
  await context.watch();
  return outcomes;
}

describe("esbuild", () => {
  const resolver = (root: string): esbuild.Plugin => ({
    name: "entry",
    setup: (host) =>
      host.onResolve({ filter: /.*/ }, ({ kind }) =>
        kind === "entry-point"
          ? { path: path.join(root, "src/main.ts") }
          : undefined,
      ),
  });

  test("warns of nothing, and leaves the entry point to a later plug-in", async () => {
    const root = project();
    const { warnings } = await esbuild.build({
      ...esbuildOptions(root, esbuildPlugin(), resolver(root)),
      entryPoints: ["virtual"],
    });
    expect([warnings, outcomeOf(root, [])]).toEqual([[], "A,B"]);
  });

  test.each([
    [
      "another plug-in resolves the entry point",
      (root: string) => esbuildOptions(root, resolver(root), esbuildPlugin()),
    ],
    [
      "the entry is stdin",
      (root: string) => ({
        ...esbuildOptions(root, esbuildPlugin()),
        entryPoints: [],
        stdin: { contents: 'import "./src/main.ts";', resolveDir: root },
      }),
    ],
  ])("follows files that nothing imports when %s", async (_, options) => {
    const root = project();
    const outcomes = await watchEsbuild(root, options(root));
    const gives = (text: RegExp) =>
      eventually(() => expect(outcomes.at(-1)).toMatch(text));
    await gives(/^A,B$/);
    writeFiles(root, { "src/c.ts": rule("C") });
    await gives(/^A,B,C$/);
    const generated = read(root);
    writeFiles(root, { "src/d.ts": broken("D") });
    await gives(/nothing provides Gone/);
    fs.rmSync(path.join(root, "src/d.ts"));
    await gives(/^A,B,C$/);
    expect(read(root)).toBe(generated);
  });

  test("counts an error's columns in bytes", async () => {
    const root = project({
      "src/b.ts": broken("B")
        .replace('"B"', '"größe 🙂"')
        .replaceAll("Gone", "Göne"),
    });
    const { errors } = await esbuild
      .build({ ...esbuildOptions(root, esbuildPlugin()), logLevel: "silent" })
      .catch((failure) => failure);
    const { lineText, column, length } = errors.find(({ text }) =>
      text.startsWith("missing-binding"),
    ).location;
    const marked = Buffer.from(lineText).subarray(column, column + length);
    expect(marked.toString()).toMatch(/^((readonly )?gone: )?Göne$/);
  });
});

const viteOptions = (root: string, plugins, server = {}, log = []) => ({
  root,
  configFile: false,
  logLevel: "warn",
  plugins,
  customLogger: {
    ...createLogger("silent"),
    warn: (text: string) => log.push(text),
    error: (text: string) => log.push(text),
  },
  server: { middlewareMode: true, ws: false, ...server },
  build: { lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" } },
});

async function serve(options) {
  const server = await createServer(options);
  onTestFinished(() => server.close());
  return server;
}

describe("Vite", () => {
  test("after a restart, shows the overlay, and lets the process end", async () => {
    const root = project({
      "broken.txt": broken("C"),
      "serve.js": `import fs from "node:fs";
        import { createServer } from "vite";
        import diGen from "@di-gen/cli/vite";
        const server = await createServer({ plugins: [diGen()], server: { host: "127.0.0.1", port: 0 } });
        await server.listen();
        await server.restart();
        const sent = new Promise((resolve) => (server.ws.send = (payload) => payload.type === "error" && resolve(payload)));
        fs.copyFileSync("broken.txt", "src/c.ts");
        console.log("overlay:", (await sent).err.message);
        await server.close();`,
    });
    linkPackage(root, "@di-gen/cli", path.join(repository, "packages/cli"));
    linkPackage(root, "vite", path.join(repository, "node_modules/vite"));
    const { ended } = startProcess(process.execPath, ["serve.js"], {
      cwd: root,
      timeout: 40_000,
      killSignal: "SIGKILL",
    });
    expect(await ended).toEqual({
      status: 0,
      output: expect.stringMatching(/overlay: .*nothing provides Gone/),
    });
  });

  test("one plug-in serves, then builds, then builds another project", async () => {
    const plugins = [vitePlugin()];
    const log: string[] = [];
    const root = project();
    await (await createServer(viteOptions(root, plugins, {}, log))).close();
    writeFiles(root, { "src/b.ts": noRule("B") });
    await viteBuild(viteOptions(root, plugins, {}, log));
    expect(outcomeOf(root, log)).toBe("A");
    const other = project();
    await viteBuild(viteOptions(other, plugins, {}, log));
    expect(outcomeOf(other, log)).toBe("A,B");
  });

  test("a server starts in spite of an error, which it logs once", async () => {
    const log: string[] = [];
    const root = project({ "src/c.ts": broken("C") });
    await serve(viteOptions(root, [vitePlugin()], {}, log));
    expect(log).toEqual([expect.stringContaining("nothing provides Gone")]);
  });

  test("has an edit's wiring in the first rebuild of `build --watch`", async () => {
    const root = project();
    const log: string[] = [];
    const options = viteOptions(root, [vitePlugin()], {}, log);
    const watcher = await viteBuild({
      ...options,
      build: { ...options.build, watch: {} },
    });
    const builds = followRollup(root, watcher, log);
    expect(await builds.first()).toBe("A,B");
    expect(await builds.after({ "src/b.ts": noRule("B") })).toBe("A");
  });

  test("serves new wiring when its watcher ignores the output", async () => {
    const root = project();
    const watch = { ignored: ["**/*.gen.ts"] };
    const server = await serve(viteOptions(root, [vitePlugin()], { watch }));
    const served = async () =>
      (await server.transformRequest(`/${output}`)).code;
    expect(await served()).toContain("new B(");
    writeFiles(root, { "src/b.ts": noRule("B") });
    await eventually(async () =>
      expect(await served()).not.toContain("new B("),
    );
  });

  test("polls when Vite does", async () => {
    const root = project({
      // As on a file system that reports no changes.
      "serve.js": `import fs from "node:fs";
        import { EventEmitter } from "node:events";
        import { syncBuiltinESMExports } from "node:module";
        fs.watch = () => Object.assign(new EventEmitter(), { close() {} });
        syncBuiltinESMExports();
        const { createServer } = await import("vite");
        const { default: diGen } = await import("@di-gen/cli/vite");
        // Without hot updates, only di-gen's own watcher can start a run.
        await createServer({ plugins: [diGen()], server: { middlewareMode: true, ws: false, hmr: false, watch: { usePolling: true, interval: 50 } } });
        console.log("serving");`,
    });
    linkPackage(root, "@di-gen/cli", path.join(repository, "packages/cli"));
    linkPackage(root, "vite", path.join(repository, "node_modules/vite"));
    await startProcess(process.execPath, ["serve.js"], { cwd: root }).says(
      /serving/,
    );
    await writeUntil(root, { "src/c.ts": rule("C") }, () =>
      read(root).includes("new C("),
    );
  });
});

describe("two builds with one output", () => {
  const fast = { transpileOnly: true };

  test("of two webpack configurations, the later is refused and the earlier keeps its wiring", async () => {
    const root = project(byEnv);
    const messages = await runWebpack(
      ["prod", "dev"].map((env) => webpackOptions(root, { env }, fast)),
    );
    expect(messages).toEqual([expect.stringMatching(conflict)]);
    expect(messages[0]).toMatch(/"dev".*"prod"/);
    expect(outcomeOf(root, [], "dist/prod/main.js")).toBe("Prod");
  });

  test("they may share it while they want the same, or have an output each", async () => {
    const root = project(byEnv);
    const options = [
      { env: "prod" },
      { env: "prod", out: output },
      { env: "dev", out: "src/dev.gen.ts" },
    ];
    expect(
      await runWebpack(options.map((each) => webpackOptions(root, each, fast))),
    ).toEqual([]);
    expect(read(root, "src/dev.gen.ts")).toContain("new Dev(");
  });

  test("they may take turns, whatever the bundler", async () => {
    const root = project(byEnv);
    const builds = [
      (env: string) =>
        esbuild.build(esbuildOptions(root, esbuildPlugin({ env }))),
      (env: string) => viteBuild(viteOptions(root, [vitePlugin({ env })])),
      (env: string) => runWebpack(webpackOptions(root, { env }, fast)),
      (env: string) =>
        rollup(
          rollupOptions(root, [
            rollupPlugin({ project: root, env }),
            stripTypes,
          ]),
        ),
    ];
    for (const build of builds)
      for (const name of ["Prod", "Dev"]) {
        await build(name.toLowerCase());
        expect(read(root)).toContain(`new ${name}(`);
      }
  });

  test("a watcher holds the output between its builds", async () => {
    const root = project(byEnv);
    const builds = watchRollup(
      root,
      ["prod", "dev"].map((env) =>
        rollupOptions(root, [rollupPlugin({ project: root, env }), stripTypes]),
      ),
    );
    expect(await builds.first()).toMatch(/unwritable-output: .*different/);
    expect(read(root)).toContain("new Prod(");
  });

  test("a development server holds it until it closes", async () => {
    const root = project(byEnv);
    const server = await serve(viteOptions(root, [vitePlugin({ env: "dev" })]));
    const build = () =>
      viteBuild(viteOptions(root, [vitePlugin({ env: "prod" })]));
    await expect(build()).rejects.toThrow(conflict);
    await server.close();
    await build();
    expect(outcomeOf(root, [])).toBe("Prod");
  });

  test("a build fails if another process replaces the output under it", async () => {
    const root = project(byEnv);
    const env = "prod";
    const replace = () => void diGen(root, "--env", "dev");
    const other = { name: "other", buildStart: replace };
    await expect(
      rollup(
        rollupOptions(root, [
          rollupPlugin({ project: root, env }),
          other,
          stripTypes,
        ]),
      ),
    ).rejects.toThrow(/unwritable-output: .*different/);
    await expect(
      viteBuild(viteOptions(root, [vitePlugin({ env }), other])),
    ).rejects.toThrow(conflict);
    await expect(
      esbuild.build({
        ...esbuildOptions(root, esbuildPlugin({ env }), {
          name: "other",
          setup: (host) => host.onLoad({ filter: /main\.ts$/ }, replace),
        }),
        logLevel: "silent",
      }),
    ).rejects.toThrow(conflict);
    const options = webpackOptions(root, { env }, fast);
    options.plugins.push((compiler) => compiler.hooks.make.tap("x", replace));
    expect(await runWebpack(options)).toEqual([
      expect.stringMatching(conflict),
    ]);
  });

  test("two watching processes do not overwrite each other for ever in silence", async () => {
    const cwd = project(byEnv);
    const watchers = ["prod", "dev"].map((env) =>
      startProcess(process.execPath, [command, "--watch", "--env", env], {
        cwd,
        timeout: 40_000,
      }),
    );
    const [message] = await Promise.any(
      watchers.map(({ says }) => says(/unwritable-output.*/)),
    );
    expect(message).toMatch(conflict);
  });
});

test.each([
  [
    "Rollup",
    (root: string) =>
      watchRollup(
        root,
        rollupOptions(root, [rollupPlugin({ project: root }), stripTypes]),
      ),
  ],
  [
    "webpack",
    (root: string) =>
      watchWebpack(root, webpackOptions(root, {}, { transpileOnly: true })),
  ],
  [
    "esbuild",
    (root: string) => watchEsbuild(root, esbuildOptions(root, esbuildPlugin())),
  ],
])("%s follows a .prettierrc that appears and changes", async (_, watch) => {
  const root = project();
  await watch(root);
  await eventually(() => read(root, "dist/main.js"));
  for (const [options, indent] of [
    [{ useTabs: true }, "\t"],
    [{ tabWidth: 3 }, "   "],
  ])
    await writeUntil(root, { ".prettierrc": options }, () =>
      read(root).includes(`\n${indent}static global`),
    );
});

test("Rollup sees a service come back that it saw deleted", async () => {
  const root = project();
  const onInvalidate = vi.fn();
  const builds = watchRollup(root, {
    ...rollupOptions(root, [rollupPlugin({ project: root }), stripTypes]),
    watch: { onInvalidate },
  });
  const gives = (text: string) =>
    eventually(() => expect(builds.outcomes.at(-1)).toBe(text));
  await builds.first();
  expect(await builds.after({ "src/a.ts": `${rule("A")}\n` })).toBe("A,B");
  const file = path.join(root, "src/b.ts");
  fs.rmSync(file);
  // Writing the output starts a second build.
  await eventually(() => expect(builds.outcomes.slice(-2)).toEqual(["A", "A"]));
  onInvalidate.mockClear();
  // A build that is left over could find it by chance, so Rollup's own watcher is asked too.
  await writeUntil(root, { "src/b.ts": rule("B") }, () =>
    onInvalidate.mock.calls.some(([id]) => id === file),
  );
  await gives("A,B");
});
