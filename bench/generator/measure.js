// Whole processes. Each ratio compares runs that were made in turn.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import {
  diGen,
  inRounds,
  installed,
  median,
  report,
  run,
  write,
} from "../support.js";
import {
  karambitProject,
  mixedProject,
  pathOf,
  plainProject,
} from "./projects.js";

const output = "src/dependencies.gen.ts";
const seconds = (value) => `${value.toFixed(2)} s`;

function clean(folder) {
  for (const name of [output, "node_modules/.cache"])
    rmSync(join(folder, name), { recursive: true, force: true });
  return folder;
}

function expectRun(folder, expected, ...args) {
  const result = run(folder, diGen, ...args);
  if (!result.stdout.includes(expected))
    throw new Error(`expected "${expected}" in: ${result.stdout}`);
  return result;
}

const cold = (folder) => expectRun(clean(folder), "written");
const tsc6 = (folder) =>
  run(folder, installed("typescript/bin/tsc"), "--noEmit").seconds;
const tsc7 = (folder) =>
  run(folder, installed("typescript-7/bin/tsc"), "--noEmit").seconds;

/** Two kinds of edit to one file: inside a method's body, and to its lifetime, which changes the output. */
function editorOf(folder) {
  const name = `src/${pathOf(500)}.ts`;
  const edit = (change) =>
    write(folder, { [name]: change(readFileSync(join(folder, name), "utf8")) });
  return {
    body: () => edit((text) => text.replace("return this.seen.size", "$& + 1")),
    wiring: () =>
      edit((text) =>
        text.replace(/Singleton|Injectable/g, (marker) =>
          marker === "Singleton" ? "Injectable" : "Singleton",
        ),
      ),
  };
}

function compareWithKarambit(size, rounds, folder) {
  const peer = karambitProject(size);
  const generated = join(peer, "karambit.ts");
  const times = inRounds(rounds, {
    cold: () => cold(folder).seconds,
    karambit: () =>
      run(
        peer,
        installed("karambit-inject/bin/index.js"),
        "tsconfig.json",
        "-o",
        generated,
      ).seconds,
  });
  if (!readFileSync(generated, "utf8").includes(`Service${size - 1}`))
    throw new Error("Karambit left out a service");
  report(
    `cold, ${size}, to Karambit`,
    `${seconds(times.cold)} / ${seconds(times.karambit)}`,
    times.cold / times.karambit,
    0.143,
  );
}

async function measureWatch(folder, typescript7) {
  const child = spawn(process.execPath, [diGen, "--watch", "--json"], {
    cwd: folder,
  });
  const lines = createInterface({ input: child.stdout });
  const edit = editorOf(folder);
  const times = { body: [], wiring: [] };
  const memory = [];
  await once(lines, "line");
  for (let round = 0; round < 200; round++) {
    const kind = round % 5 === 0 ? "wiring" : "body";
    // Lets a run that a late event caused finish.
    await setTimeout(250);
    const started = performance.now();
    edit[kind]();
    for (let isDone = false; !isDone;)
      isDone =
        JSON.parse(await once(lines, "line")).outputs[0].written ===
        (kind === "wiring");
    times[kind].push((performance.now() - started) / 1000);
    if (process.platform === "linux")
      memory.push(
        Number(
          /VmRSS:\s*(\d+)/.exec(
            readFileSync(`/proc/${child.pid}/status`, "utf8"),
          )[1],
        ) / 1024,
      );
  }
  child.kill("SIGINT");
  await once(child, "exit");
  for (const [kind, values] of Object.entries(times))
    report(
      `watch, ${kind} edited, to TypeScript 7`,
      seconds(median(values)),
      median(values) / typescript7,
      0.12,
    );
  const [early, late] = [
    Math.max(...memory.slice(0, 100)),
    Math.max(...memory.slice(100)),
  ];
  if (memory.length > 0)
    report(
      "watch, peak memory, edits 101–200 to 1–100",
      `${late.toFixed(0)} MB / ${early.toFixed(0)} MB`,
      late / early,
      1.1,
    );
}

export async function measureGenerator(flags) {
  const small = plainProject(1000);
  const first = inRounds(5, {
    cold: () => cold(small).seconds,
    tsc6: () => tsc6(clean(small)),
    tsc7: () => tsc7(clean(small)),
  });
  report(
    "cold, 1,000, to TypeScript 6",
    `${seconds(first.cold)} / ${seconds(first.tsc6)}`,
    first.cold / first.tsc6,
    0.5,
  );
  report("TypeScript 7, 1,000", seconds(first.tsc7));
  compareWithKarambit(1000, 3, small);

  const [large, mixed] = [plainProject(10_000), mixedProject(10_000)];
  const edit = editorOf(large);
  const peaks = [];
  const times = inRounds(4, {
    tsc6: () => tsc6(clean(large)),
    tsc7: () => tsc7(large),
    mixed: () => cold(mixed).seconds,
    cold: () => peaks[peaks.push(cold(large)) - 1].seconds,
    same: () => expectRun(large, "up to date").seconds,
    body: () => (edit.body(), expectRun(large, "up to date").seconds),
    wiring: () => (edit.wiring(), expectRun(large, "written").seconds),
    tsc7After: () => tsc7(large),
    tsc6After: () => tsc6(large),
  });
  const compare = (what, name, base, limit) =>
    report(
      what,
      `${seconds(times[name])} / ${seconds(times[base])}`,
      times[name] / times[base],
      limit,
    );
  const megabytes = median(peaks.map((each) => each.megabytes));
  compare("cold, 10,000, to TypeScript 6", "cold", "tsc6", 0.33);
  compare("cold, 10,000, to TypeScript 7", "cold", "tsc7", 1);
  report("cold, 10,000, peak memory in MB", "", megabytes, 400);
  compare("cold, mixed to plain", "mixed", "cold", 2);
  compare("nothing changed, to TypeScript 7", "same", "tsc7", 0.2);
  compare("a body edited, new process, to TypeScript 7", "body", "tsc7", 0.6);
  compare("wiring edited, new process, to TypeScript 7", "wiring", "tsc7", 0.6);
  compare("TypeScript 6 with the output, to without", "tsc6After", "tsc6", 1.5);
  compare("TypeScript 7 with the output, to without", "tsc7After", "tsc7", 1.5);
  await measureWatch(large, times.tsc7);
  if (flags.includes("--karambit-10000")) compareWithKarambit(10_000, 1, large);

  const huge = cold(plainProject(100_000));
  report(
    "100,000 to 10,000, time",
    `${seconds(huge.seconds)} / ${seconds(times.cold)}`,
    huge.seconds / times.cold,
    12,
  );
  report(
    "100,000 to 10,000, memory",
    `${huge.megabytes.toFixed(0)} MB / ${megabytes.toFixed(0)} MB`,
    huge.megabytes / megabytes,
    12,
  );
}
