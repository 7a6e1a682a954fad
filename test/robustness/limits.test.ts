import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "@di-gen/codegen";
import { limits } from "../../packages/codegen/src/support/limits.js";
import {
  command,
  createProject,
  generate,
  read,
  runNode,
  source,
  writeFiles,
} from "../support/project.js";

const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** `S0` needs `S1`, and so on, down to `last`. */
const chain = (depth, link, last) =>
  source(`${lines(depth, link)}\nexport class S${depth} ${last}`);
const plainLink = (index) =>
  `export class S${index} implements Singleton { constructor(readonly next: S${index + 1}) {} }`;

describe("past a limit, the error comes within 400 MB", () => {
  test.each([
    [
      "services",
      () =>
        source(
          lines(
            limits.services + 1,
            (index) => `export class S${index} implements Singleton {}`,
          ),
        ),
      /more than 200000 classes/,
    ],
    [
      "a file's size",
      () => `//${"x".repeat(limits.fileBytes)}`,
      /larger than 16 MB/,
    ],
    [
      "a chain",
      () => chain(limits.chainDepth + 1, plainLink, "implements Singleton {}"),
      /S0 starts a chain of more than 2000/,
    ],
    [
      "nesting",
      () => `class A {}\nconst a = ${"[".repeat(50_000)}`,
      /^src\/a.ts:1:1 .* nests too deeply/,
    ],
    [
      "types that double",
      () =>
        source(
          `interface P<A, B> {}\ntype T0 = Date;\n${lines(60, (n) => `type T${n + 1} = P<T${n}, T${n}>;`)}\nexport class S implements Singleton { constructor(t: T60) {} }`,
        ),
      /expands to millions/,
    ],
  ])("%s", (_, text, expected) => {
    const cwd = createProject({ "src/a.ts": text() });
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=400", command],
      { cwd, encoding: "utf8" },
    );
    expect([status, stderr.match(/error [a-z-]+/g)]).toEqual([
      1,
      ["error limit-exceeded"],
    ]);
    expect(stderr).toMatch(expected);
  });
});

describe("at the limit, a chain is generated and runs", () => {
  const scoped = (index) =>
    `export class S${index} implements ${index % 2 ? "Injectable" : "Scoped<AScope>"} { next!: Inject<S${index + 1}>; }`;
  test.each([
    ["of singletons", plainLink, "implements Singleton {}"],
    [
      "that is async",
      plainLink,
      "implements Singleton, Initializable { async initialize() {} }",
    ],
    ["of properties in a scope", scoped, "implements Singleton {}"],
    [
      "that a provider closes to a ring",
      plainLink,
      "implements Singleton { constructor(readonly first: () => S0) {} }",
    ],
  ])("%s", async (_, link, last) => {
    const folder = createProject({
      "src/a.ts": chain(
        limits.chainDepth,
        link,
        `${last}\nexport interface AScope extends Scope {}`,
      ),
      "src/main.ts": `import { Dependencies } from "./dependencies.gen.js";
        let depth = 0;
        for (let each = await Dependencies.global.aScope().s0(); each.next; each = each.next) depth++;
        await Dependencies.global.dispose();
        console.log(depth);`,
    });
    const { files, diagnostics } = await compile({ cwd: folder });
    expect(diagnostics).toEqual([]);
    writeFiles("/", { [files[0].path]: files[0].text });
    await build({
      absWorkingDir: folder,
      entryPoints: ["src/main.ts"],
      outdir: "dist",
      bundle: true,
      format: "esm",
    });
    expect(runNode(folder, "dist/main.js")).toBe(`${limits.chainDepth}\n`);
  });
});

test("runs that overlap, or are killed while they write, leave a whole output", async () => {
  const version = (name) => ({
    "src/a.ts": source(
      lines(
        1500,
        (index) => `export class ${name}${index} implements Singleton {}`,
      ),
    ),
  });
  const folder = createProject(version("New"));
  const whole = [
    await generate(createProject(version("Old"))),
    await generate(folder),
  ];

  for (let round = 0; round < 4; round++) {
    writeFiles(folder, { "src/dependencies.gen.ts": whole[0] });
    const runs = [0, 1].map(() =>
      spawn(process.execPath, [command], { cwd: folder, stdio: "ignore" }),
    );
    // The first sign of writing is the moment to strike.
    const watcher = fs.watch(
      path.join(folder, "src"),
      () =>
        round > 0 &&
        runs[0].kill("SIGKILL") &&
        round > 1 &&
        runs[1].kill("SIGKILL"),
    );
    let isRunning = true;
    const ended = Promise.all(runs.map((run) => once(run, "exit"))).finally(
      () => (isRunning = false),
    );
    while (isRunning) {
      expect(whole.includes(read(folder))).toBe(true);
      await setTimeout(2);
    }
    watcher.close();
    expect(whole.includes(read(folder))).toBe(true);
    if (round === 0)
      expect([await ended, read(folder) === whole[1]]).toEqual([
        [
          [0, null],
          [0, null],
        ],
        true,
      ]);
  }
  expect(await generate(folder)).toBe(whole[1]);
});
