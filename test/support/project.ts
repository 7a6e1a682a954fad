import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "@di-gen/codegen";
import * as prettier from "prettier";
import { expect, onTestFinished } from "vitest";
import { build } from "./typescript.js";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const command = path.join(repository, "packages/cli/bin/di-gen.js");

export const strictOptions = JSON.parse(
  fs.readFileSync(
    path.join(repository, "fixtures/tsconfig.strict.json"),
    "utf8",
  ),
).compilerOptions;

/** An empty folder that is removed after the test. */
export function temporaryFolder(name = "project") {
  const parent = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), "di-gen-")),
  );
  // A tool's own child processes may still be writing when the tool has ended.
  onTestFinished(() =>
    fs.promises.rm(parent, { recursive: true, force: true, maxRetries: 10 }),
  );
  const folder = path.join(parent, name);
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** Objects are written as JSON, and `undefined` writes nothing. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      file,
      typeof content === "string" || Buffer.isBuffer(content)
        ? content
        : JSON.stringify(content),
    );
  }
}

export function read(folder, name = "src/dependencies.gen.ts") {
  return fs.readFileSync(path.join(folder, name), "utf8");
}

/** A strict ES module project, with the runtime and the fixtures' packages installed above it. */
export function createProject(files, compilerOptions = {}, name = "project") {
  const folder = temporaryFolder(name);
  fs.symlinkSync(
    path.join(repository, "fixtures/node_modules"),
    path.join(folder, "../node_modules"),
  );
  writeFiles(folder, {
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { ...strictOptions, ...compilerOptions },
      include: ["src"],
    },
    ...files,
  });
  return folder;
}

/** Makes a folder importable under a name, as a workspace or `npm link` does. */
export function linkPackage(folder, name, target) {
  const link = path.join(folder, "node_modules", name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.rmSync(link, { force: true });
  fs.symlinkSync(path.resolve(folder, target), link);
}

/** Source text, after an import of the runtime's types that it mentions. */
export function source(text) {
  const names =
    /\b(Injectable|Singletons?|WeakSingletons?|Factories|Assisted|Inject|Named|Lazy|Isolated|All|Relative|Initializable|Startable|Scope|Scoped|ScopedBindings|Env|OnDemand|Inputs|Wraps|Fallback|After|Before|ByName|Members|ConsumerName)\b/g;
  const used = [...new Set(text.match(names))].join(", ");
  return used
    ? `import type { ${used} } from "@di-gen/runtime";\n${text}`
    : text;
}

/** Compiles without errors or warnings, writes the output and returns its text. */
export async function generate(folder, options = {}) {
  const { files, diagnostics } = await compile({ cwd: folder, ...options });
  expect(diagnostics).toEqual([]);
  for (const file of files) {
    writeFiles("/", { [file.path]: file.text });
    if (options.library) continue;
    const configured = await prettier.resolveConfig(file.path, {
      editorconfig: true,
      useCache: false,
    });
    expect(file.text).toBe(
      await prettier.format(file.text, { ...configured, parser: "typescript" }),
    );
    // Only a generic factory builds an instantiation for `any`.
    expect(file.text).not.toMatch(
      file.text.includes("OfAny(") ? /@ts-/ : /(?<!["\w])any\b|@ts-/,
    );
  }
  return files[0].text;
}

/** Generates, type-checks and runs `src/main.ts`, whose assertions are the test. Returns what it printed. */
export async function generateAndRun(folder, options = {}) {
  await generate(folder, options);
  expect(build(folder)).toEqual([]);
  return runNode(folder, "--expose-gc", "dist/src/main.js");
}

export function runNode(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect({ status, stderr }, stderr).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export async function diagnosticsOf(folder, options = {}) {
  return (await compile({ cwd: folder, ...options })).diagnostics;
}

/** Each diagnostic as `code: message`. */
export async function faultsOf(folder, options = {}) {
  return (await diagnosticsOf(folder, options)).map(
    ({ code, message }) => `${code}: ${message}`,
  );
}

/** Runs the built command. */
export function diGen(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [command, ...args],
    { cwd: folder, encoding: "utf8", timeout: 100_000 },
  );
  return { status, stdout, stderr };
}

/** A file of one of the toolchains that the tests try. */
export function tool(file) {
  return path.join(repository, "test/node_modules", file);
}
