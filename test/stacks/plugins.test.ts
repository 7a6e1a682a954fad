// Each plug-in, against its real bundler.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import esbuild from "esbuild";
import { rollup, watch as rollupWatch } from "rollup";
import { build as viteBuild } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import esbuildPlugin from "../../packages/cli/src/plugins/esbuild.js";
import rollupPlugin from "../../packages/cli/src/plugins/rollup.js";
import vitePlugin from "../../packages/cli/src/plugins/vite.js";
import webpackPlugin from "../../packages/cli/src/plugins/webpack.js";
import { shell } from "../support/install.js";
import {
  createProject,
  linkPackage,
  read,
  repository,
  runNode,
  source,
  writeFiles,
} from "../support/project.js";

const rule = (name) =>
  source(
    `import type { Rule } from "./app.ts";\nexport class ${name} implements Singleton, Rule { name = "${name}"; }`,
  );
const app = (extra = "") =>
  source(
    `export interface Rule { name: string }\ninterface Gone {}\nexport class App implements Singleton { constructor(readonly rules: All<Rule>${extra}) {} }`,
  );

function project() {
  const files = {
    "src/app.ts": app(),
    "src/a.ts": rule("A"),
    "src/main.ts":
      'import { Dependencies } from "./dependencies.gen.ts";\nconsole.log(Dependencies.global.app().rules.map((rule) => rule.name).join());',
    "loader.cjs": `module.exports = (code) => require(${JSON.stringify(path.join(repository, "node_modules/esbuild"))}).transformSync(code, { loader: "ts" }).code;`,
  };
  return createProject(files, {
    allowImportingTsExtensions: true,
    noEmit: true,
  });
}

// Rollup and webpack need something else to take the types off.
const stripTypes = {
  name: "strip",
  transform: (code) => esbuild.transformSync(code, { loader: "ts" }).code,
};

const rollupOptions = (root) => ({
  input: path.join(root, "src/main.ts"),
  external: ["@di-gen/runtime"],
  plugins: [rollupPlugin({ project: root }), stripTypes],
  output: { file: path.join(root, "dist/main.js") },
});

const viteOptions = (root, watch) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [vitePlugin()],
  build: {
    watch,
    lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" },
  },
});

const esbuildOptions = (root, ...plugins) => ({
  absWorkingDir: root,
  entryPoints: ["src/main.ts"],
  outdir: "dist",
  bundle: true,
  plugins: [esbuildPlugin(), ...plugins],
});

const webpackOptions = (context) => ({
  context,
  mode: "none",
  entry: "./src/main.ts",
  output: { path: path.join(context, "dist") },
  module: { rules: [{ test: /\.ts$/, loader: "./loader.cjs" }] },
  plugins: [webpackPlugin()],
});

const webpackErrors = (stats) =>
  stats
    .toJson()
    .errors.map(({ message }) => message)
    .join("\n");

function followRollup(watcher, onEnd) {
  watcher.on("event", (event) =>
    event.code === "ERROR"
      ? onEnd(event.error.message)
      : event.code === "BUNDLE_END" && onEnd(""),
  );
  return () => watcher.close();
}

/** `build` rejects with the host's error. `watch` calls back with the errors' text after each build, and gives the way to stop. */
const hosts = {
  Vite: {
    build: (root) => viteBuild(viteOptions(root)),
    watch: async (root, onEnd) =>
      followRollup(await viteBuild(viteOptions(root, {})), onEnd),
  },
  Rollup: {
    build: async (root) =>
      (await rollup(rollupOptions(root))).write(rollupOptions(root).output),
    watch: (root, onEnd) =>
      followRollup(rollupWatch(rollupOptions(root)), onEnd),
  },
  esbuild: {
    build: (root) => esbuild.build(esbuildOptions(root)),
    async watch(root, onEnd) {
      const context = await esbuild.context(
        esbuildOptions(root, {
          name: "end",
          setup: (host) =>
            host.onEnd(({ errors, warnings }) =>
              onEnd([...errors, ...warnings].map(({ text }) => text).join()),
            ),
        }),
      );
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: {
    build: (root) =>
      new Promise((resolve, reject) =>
        webpack(webpackOptions(root), (error, stats) =>
          error || stats.hasErrors()
            ? reject(error ?? new Error(webpackErrors(stats)))
            : resolve(),
        ),
      ),
    watch(root, onEnd) {
      const watching = webpack(webpackOptions(root)).watch({}, (_, stats) =>
        onEnd(webpackErrors(stats)),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  },
};

describe.each(Object.entries(hosts))("%s", (name, host) => {
  test("generates before the build, and fails it for a missing binding", async () => {
    const root = project();
    await host.build(root);
    expect(runNode(root, "dist/main.js")).toBe("A\n");
    writeFiles(root, { "src/app.ts": app(", gone: Gone") });
    await expect(host.build(root)).rejects.toThrow(
      /src\/app\.ts:4:\d+.*missing-binding: nothing provides Gone/,
    );
  });

  test("in watch mode, finds a service that nothing imports yet, and recovers from an error", async () => {
    const root = project();
    fs.mkdirSync(path.join(root, "src/empty"));
    let errors;
    onTestFinished(await host.watch(root, (text) => void (errors = text)));
    const eventually = (check) =>
      vi.waitFor(check, { timeout: 30_000, interval: 200 });
    const prints = (expected) =>
      eventually(() =>
        expect([errors, runNode(root, "dist/main.js")]).toEqual(["", expected]),
      );
    await prints("A\n");
    // A host starts to watch only after its first build, and does not say when it is ready.
    await setTimeout(1500);
    writeFiles(root, {
      "src/empty/b.ts": rule("B").replace("./app", "../app"),
    });
    await prints("A,B\n");
    writeFiles(root, { "src/app.ts": app(", gone: Gone") });
    await eventually(() => expect(errors).toContain("nothing provides Gone"));
    writeFiles(root, { "src/app.ts": app() });
    await prints("A,B\n");
    // `vite build` cannot watch a file that does not exist yet.
    if (name === "Vite") return;
    // Writing the output may have started one more build.
    await setTimeout(1500);
    writeFiles(root, { "di-gen.config.json": { exclude: ["src/a.ts"] } });
    await prints("B\n");
  });
});

test("vitest generates before its tests, and fails for a missing binding", () => {
  const root = project();
  linkPackage(root, "@di-gen/cli", path.join(repository, "packages/cli"));
  writeFiles(root, {
    "vitest.config.js":
      'import diGen from "@di-gen/cli/vite"; export default { plugins: [diGen()], test: { globals: true } };',
    "src/main.test.ts":
      'import { Dependencies } from "./dependencies.gen.ts"; it("wires", () => expect(Dependencies.global.app().rules).toHaveLength(1));',
  });
  const vitest = () =>
    shell(
      root,
      process.execPath,
      path.join(repository, "node_modules/vitest/vitest.mjs"),
      "run",
    );
  expect(vitest()).toContain("1 passed");
  writeFiles(root, { "src/app.ts": app(", gone: Gone") });
  expect(vitest).toThrow(/nothing provides Gone/);
});

test("Rollup's plug-in loads or transforms no module, and the options are the command's", async () => {
  expect(
    Object.keys(rollupPlugin()).filter((hook) =>
      /^(transform|load|resolveId)/.test(hook),
    ),
  ).toEqual([]);
  const root = project();
  writeFiles(root, {
    "src/main.ts": read(root, "src/main.ts").replace("dependencies.gen", "di"),
    "src/b.ts": rule("B")
      .replace("Rule {", 'Rule, Env<"test"> {')
      .replace("{ Singleton }", "{ Env, Singleton }"),
  });
  await esbuild.build({
    ...esbuildOptions(root),
    plugins: [esbuildPlugin({ out: "src/di.ts", env: "test" })],
  });
  expect([
    runNode(root, "dist/main.js"),
    fs.existsSync(path.join(root, "src/dependencies.gen.ts")),
  ]).toEqual(["B\n", false]);
});
