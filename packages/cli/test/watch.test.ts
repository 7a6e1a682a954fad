import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { startProcess } from "../../../test/support/processes.js";
import {
  command,
  createProject,
  read,
  source,
  strictOptions,
  writeFiles,
} from "../../../test/support/project.js";
import { Scheduler } from "../src/watch/scheduler.js";

const service = (name) =>
  source(`export class ${name} implements Singleton {}`);
const eventually = (check) =>
  vi.waitFor(check, { timeout: 30_000, interval: 20 });

function startWatching(folder) {
  const { child } = startProcess(
    process.execPath,
    [command, "--watch", "--json"],
    {
      cwd: folder,
    },
  );
  let printed = "";
  child.stdout.on("data", (data) => (printed += data));
  const runs = () =>
    printed
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return {
    child,
    runs,
    reports: (...codes) =>
      eventually(() =>
        expect(
          runs()
            .at(-1)
            .diagnostics.map(({ code }) => code),
        ).toEqual(codes),
      ),
    generates: (expected, file) =>
      eventually(() =>
        expect(
          Array.from(
            read(folder, file).matchAll(/new ([A-Z]\d*)\(/g),
            (match) => match[1],
          ).join(" "),
        ).toBe(expected),
      ),
  };
}

test("follows every kind of change, keeps the last good output, and ends on Ctrl-C", async () => {
  const folder = createProject({ "src/a.ts": service("A") });
  const at = (name) => path.join(folder, name);
  const { child, runs, reports, generates } = startWatching(folder);
  await generates("A");
  await reports();
  await setTimeout(500);
  expect(runs(), "writing the output causes no run").toHaveLength(1);

  for (const name of ["B", "C"]) {
    writeFiles(folder, { "src/.a.ts.tmp": service(name) });
    fs.renameSync(at("src/.a.ts.tmp"), at("src/a.ts"));
    await generates(name);
  }

  writeFiles(folder, { "src/new/deep/d.ts": service("D") });
  await generates("C D");
  writeFiles(folder, { "src/new/deep/d.ts": service("E") });
  await generates("C E");
  fs.rmSync(at("src/new"), { recursive: true });
  await generates("C");

  const good = read(folder);
  writeFiles(folder, { "src/a.ts": "export class {" });
  await reports("syntax-error");
  expect(read(folder)).toBe(good);
  writeFiles(folder, { "src/a.ts": service("A"), "lib/l.ts": service("L") });
  await generates("A");

  writeFiles(folder, { "tsconfig.json": "{" });
  await reports("invalid-tsconfig");
  writeFiles(folder, {
    "tsconfig.json": {
      compilerOptions: strictOptions,
      include: ["src", "lib"],
    },
  });
  await generates("A L");
  writeFiles(folder, { "di-gen.config.json": { exclude: ["src/a.ts"] } });
  await generates("L");
  await setTimeout(200);
  fs.rmSync(at("src/dependencies.gen.ts"));
  await generates("L");

  writeFiles(folder, { "src/dependencies.gen.ts": good });
  await generates("L");
  writeFiles(folder, { "../.prettierrc": '{ "useTabs": true }' });
  await eventually(() => expect(read(folder)).toContain("\tstatic global"));

  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("follows files outside the project, and recovers from a bad start", async () => {
  const folder = createProject({
    "tsconfig.json": { extends: "../base/tsconfig.json" },
    "src/a.ts": service("A"),
  });
  const base = (...include) =>
    writeFiles(folder, {
      "../base/tsconfig.json": { compilerOptions: strictOptions, include },
    });
  base("nothing");
  const { reports, generates } = startWatching(folder);
  await reports("no-sources");
  writeFiles(folder, { "../shared/s.ts": service("S") });
  base("../project/src", "../shared");
  await generates("A S");
  await reports();
  writeFiles(folder, { "../shared/t.ts": service("T") });
  await generates("A S T");

  writeFiles(folder, {
    "src/a.ts": `import type { Base } from "../../types.js";\n${service("A").replace("implements", "implements Base,")}`,
  });
  await reports("unresolved-type");
  writeFiles(folder, { "../types.ts": "export interface Base {}" });
  await reports();

  writeFiles(folder, { "../types.ts": 'export type { Base } from "base";' });
  await reports("unresolved-type");
  writeFiles(folder, {
    "src/a.ts": read(folder, "src/a.ts").replace("../../types.js", "base"),
    "node_modules/.keep": "",
  });
  await setTimeout(300);
  writeFiles(folder, {
    "node_modules/base/package.json": { name: "base", types: "index.d.ts" },
    "node_modules/base/index.d.ts": "export interface Base {}",
  });
  await reports();
  writeFiles(folder, {
    "node_modules/base/index.d.ts": "export interface Other {}",
  });
  await reports("unresolved-type");
});

test("the last of a burst of edits wins", async () => {
  const folder = createProject({ "src/a.ts": service("A") });
  const { generates } = startWatching(folder);
  await generates("A");
  for (let edit = 0; edit < 40; edit++) {
    writeFiles(folder, { "src/a.ts": service(`A${edit}`) });
    await setTimeout(edit % 13);
    if (edit % 10 === 9) await generates(`A${edit}`);
  }
});

test("runs never overlap, and changes during one cause exactly one more", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const finishers = [];
  const scheduler = new Scheduler(
    () => new Promise((resolve) => finishers.push(resolve)),
    20,
  );
  const runsAfterSettling = async () => (
    await vi.runAllTimersAsync(),
    finishers.length
  );

  scheduler.request();
  scheduler.request();
  expect(await runsAfterSettling()).toBe(1);
  scheduler.request();
  scheduler.request();
  expect(await runsAfterSettling()).toBe(1);
  finishers[0]();
  expect(await runsAfterSettling()).toBe(2);
  finishers[1]();
  expect(await runsAfterSettling()).toBe(2);
});
