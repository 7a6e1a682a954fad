// The native checker's process: when it starts, when it ends, and what happens without it.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Cache, compile, stopChecker } from "@di-gen/codegen";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import * as vite from "vite";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { Generator } from "../../packages/cli/src/generate.js";
import { plugin } from "../../packages/cli/src/plugins/plugin.js";
import { Checker } from "../../packages/codegen/src/frontend/checker/checker.js";
import { checkersOf, isRunning, startProcess } from "../support/processes.js";
import {
  command,
  createProject,
  read,
  repository,
  source,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";

const making = (type) => ({
  "src/module.ts": source(
    `export class Module implements Singletons {
      static first() { return new ${type}(); }
      static second() { return new Error(); }
    }`,
  ),
});
const create = (files = making("Date")) =>
  createProject(
    { "entry.js": "console.log(1);", "node_modules/.keep": "", ...files },
    { lib: ["es5"], types: [] },
  );
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const noChecker = () => eventually(() => expect(checkersOf()).toEqual([]));

function kill(pid) {
  process.kill(pid, "SIGKILL");
  while (isRunning(pid));
}

beforeEach(async () => {
  stopChecker();
  await noChecker();
});

test("it starts for the first question, and serves every later run and project", async () => {
  const plain = {
    "src/a.ts": source("export class A implements Singleton {}"),
  };
  await compile({ cwd: create(plain) });
  expect(checkersOf()).toEqual([]);

  const cwd = create();
  await compile({ cwd });
  const started = checkersOf();
  expect(started).toHaveLength(1);
  for (const edit of [making("Object"), plain, { "package.json": {} }]) {
    writeFiles(cwd, edit);
    await compile({ cwd });
  }
  for (let count = 0; count < 3; count++) await compile({ cwd: create() });
  expect(checkersOf()).toEqual(started);
});

test("if it dies during a run, the error says so, the output stays, and the next run starts another", async () => {
  const cwd = create();
  const generator = new Generator({ cwd });
  await generator.run();
  const before = read(cwd);

  writeFiles(cwd, making("Object"));
  const { infer } = Checker.prototype;
  const spy = vi.spyOn(Checker.prototype, "infer");
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementationOnce(function (...question) {
    const answer = infer.apply(this, question);
    checkersOf().forEach(kill);
    return answer;
  });
  expect((await generator.run()).diagnostics).toMatchObject([
    { code: "checker-stopped", severity: "error" },
  ]);
  expect(read(cwd)).toBe(before);

  expect((await generator.run()).diagnostics).toEqual([]);
  expect(read(cwd)).toContain("Object");
});

test("if it dies between runs, the next one starts another and says nothing", async () => {
  const [cwd, cache] = [create(), new Cache()];
  await compile({ cwd, cache });
  checkersOf().forEach(kill);
  writeFiles(cwd, making("Object"));
  const { files, diagnostics } = await compile({ cwd, cache });
  expect([diagnostics, files[0].text]).toEqual([
    [],
    expect.stringContaining("Object"),
  ]);
});

test.each(["SIGINT", "SIGKILL"])(
  "it ends with a watcher that gets %s",
  async (signal) => {
    const { child: watcher } = startProcess(
      process.execPath,
      [command, "--watch"],
      {
        cwd: create(),
      },
    );
    await once(watcher.stdout, "data");
    const started = checkersOf(watcher.pid);
    expect(started).toHaveLength(1);
    watcher.kill(signal);
    await eventually(() => expect(started.filter(isRunning)).toEqual([]));
  },
);

test("it does not keep a program that uses the library alive", () => {
  const library = path.join(repository, "packages/codegen/dist/index.js");
  const script = `const { compile } = await import(${JSON.stringify(library)}); console.log((await compile({ onNotice: console.log })).files.length);`;
  // The checker shares the pipe for errors, so this also waits for its end.
  expect(
    spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: create(),
      encoding: "utf8",
      timeout: 60_000,
    }),
  ).toMatchObject({ status: 0, stdout: "1\n", stderr: "" });
});

/** Each builds once and stays, and gives the function that closes it. */
const bundlers = {
  async esbuild(cwd) {
    const context = await esbuild.context({
      absWorkingDir: cwd,
      entryPoints: ["entry.js"],
      write: false,
      plugins: [plugin.esbuild()],
    });
    await context.rebuild();
    return () => context.dispose();
  },
  async rollup(cwd) {
    const watcher = rollup.watch({
      input: path.join(cwd, "entry.js"),
      watch: { skipWrite: true },
      plugins: [plugin.rollup({ project: path.join(cwd, "tsconfig.json") })],
    });
    await new Promise((resolve) =>
      watcher.on("event", ({ code }) => code === "END" && resolve()),
    );
    return () => watcher.close();
  },
  async vite(root) {
    const server = await vite.createServer({
      root,
      logLevel: "silent",
      server: { middlewareMode: true, ws: false },
      plugins: [plugin.vite()],
    });
    return () => server.close();
  },
  async webpack(context) {
    const compiler = webpack({
      context,
      mode: "none",
      entry: "./entry.js",
      output: { path: path.join(context, "bundle") },
      plugins: [plugin.webpack()],
    });
    let watching;
    await new Promise((resolve) => (watching = compiler.watch({}, resolve)));
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

test.each(Object.keys(bundlers))(
  "it lives as long as %s, in a process that lives on",
  async (name) => {
    const close = await bundlers[name](create());
    const started = checkersOf();
    await close();
    expect(started).toHaveLength(1);
    await noChecker();
  },
);

test("it ends with a single build", async () => {
  const cwd = create();
  await rollup.rollup({
    input: path.join(cwd, "entry.js"),
    plugins: [plugin.rollup({ project: path.join(cwd, "tsconfig.json") })],
  });
  expect(read(cwd)).toContain("Date");
  await noChecker();
});

test("without the platform's package, the command writes the same and says why it is slower", async () => {
  const installed = temporaryFolder("di-gen");
  for (const name of ["bin", "dist", "package.json"])
    fs.cpSync(path.join(repository, name), path.join(installed, name), {
      recursive: true,
    });
  const { dependencies } = JSON.parse(read(repository, "package.json"));
  fs.mkdirSync(path.join(installed, "node_modules"));
  for (const name of Object.keys(dependencies))
    fs.symlinkSync(
      path.join(repository, "node_modules", name),
      path.join(installed, "node_modules", name),
    );

  const cwd = create();
  const { status, stderr } = spawnSync(
    process.execPath,
    [path.join(installed, "bin/di-gen.js")],
    { cwd, encoding: "utf8", env: { ...process.env, NODE_PATH: "" } },
  );
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(
      /^di-gen: this run is slower, since the native type checker is not installed .*\n$/,
    ),
  ]);
  expect(read(cwd)).toBe((await compile({ cwd })).files[0].text);
});

test("both packages depend on the platforms' packages of the bundled client", () => {
  const client = fs.realpathSync(
    path.join(repository, "node_modules/di-gen-native-client"),
  );
  const { optionalDependencies } = JSON.parse(
    read(client, "../typescript/package.json"),
  );
  for (const manifest of ["package.json", "packages/codegen/package.json"])
    expect(JSON.parse(read(repository, manifest)).optionalDependencies).toEqual(
      optionalDependencies,
    );
});
