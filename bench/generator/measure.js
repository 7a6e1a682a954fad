// Whole processes. Each ratio compares runs that were made in turn.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  diGen,
  inRounds,
  installed,
  median,
  report,
  run,
  seconds,
} from "../support.js";
import {
  editorOf,
  karambitProject,
  mixedProject,
  output,
  plainProject,
} from "./projects.js";
import { measureWatch } from "./watch.js";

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
const parseOnly = (folder) =>
  run(clean(folder), join(import.meta.dirname, "parse-only.js")).seconds;
const tsc6 = (folder) =>
  run(folder, installed("typescript/bin/tsc"), "--noEmit").seconds;
const tsc7 = (folder) =>
  run(folder, installed("typescript-7/bin/tsc"), "--noEmit").seconds;

function compareWithKarambit(size, rounds, folder) {
  const peer = karambitProject(size);
  const generated = join(peer, "karambit.ts");
  const times = inRounds(rounds, {
    cold: () => cold(folder).seconds,
    parseOnly: () => parseOnly(folder),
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
  report(`parsing alone, ${size}`, seconds(times.parseOnly));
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
    parseOnly: () => parseOnly(large),
    mixed: () => cold(mixed).seconds,
    mixedWiring: () => (
      editorOf(mixed).wiring(),
      expectRun(mixed, "written").seconds
    ),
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
  report("parsing alone, 10,000", seconds(times.parseOnly));
  report("cold, 10,000, peak memory in MB", "", megabytes, 400);
  compare("cold, mixed to plain", "mixed", "cold", 2);
  compare("nothing changed, to TypeScript 7", "same", "tsc7", 0.2);
  compare("a body edited, new process, to TypeScript 7", "body", "tsc7", 0.6);
  compare("wiring edited, new process, to TypeScript 7", "wiring", "tsc7", 0.6);
  compare("wiring edited, mixed to plain", "mixedWiring", "wiring", 2);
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
