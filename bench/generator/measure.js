// Whole processes. Each ratio compares runs that were made in turn.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  inRounds,
  installed,
  median,
  report,
  reportRatio,
  run,
  seconds,
} from "../support.js";
import { clean, cold, expectRun, tsc6, tsc7 } from "./commands.js";
import {
  editorOf,
  karambitProject,
  mixedProject,
  plainProject,
} from "./projects.js";
import { measureWatch, reportGrowth } from "./watch.js";

const parseOnly = (folder) =>
  run(clean(folder), join(import.meta.dirname, "parse-only.js")).seconds;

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
  reportRatio(`cold, ${size}, to Karambit`, times.cold, times.karambit);
  report(`parsing alone, ${size}`, seconds(times.parseOnly));
}

export async function measureGenerator(flags) {
  const small = plainProject(1000);
  const first = inRounds(5, {
    cold: () => cold(small).seconds,
    tsc6: () => tsc6(clean(small)),
    tsc7: () => tsc7(clean(small)),
  });
  reportRatio("cold, 1,000, to TypeScript 6", first.cold, first.tsc6);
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
    reportRatio(what, times[name], times[base], limit);
  const megabytes = median(peaks.map((each) => each.megabytes));
  compare("cold, 10,000, to TypeScript 6", "cold", "tsc6", 0.45);
  compare("cold, 10,000, to TypeScript 7", "cold", "tsc7");
  report("parsing alone, 10,000", seconds(times.parseOnly));
  report("cold, 10,000, peak memory in MB", "", megabytes, 400);
  compare("cold, mixed to plain", "mixed", "cold");
  compare("nothing changed, to TypeScript 7", "same", "tsc7", 0.2);
  compare("a body edited, new process, to TypeScript 7", "body", "tsc7");
  compare("wiring edited, new process, to TypeScript 7", "wiring", "tsc7");
  compare("wiring edited, mixed to plain", "mixedWiring", "wiring");
  compare("TypeScript 6 with the output, to without", "tsc6After", "tsc6");
  compare("TypeScript 7 with the output, to without", "tsc7After", "tsc7");
  const watched = await measureWatch(large, 200, {
    wiring: { edit: edit.wiring, writes: true },
    body: { edit: edit.body, writes: false },
  });
  reportRatio(
    "watch, a body edited, to TypeScript 7",
    watched.times.body,
    times.tsc7,
  );
  reportRatio(
    "watch, wiring edited, to TypeScript 7",
    watched.times.wiring,
    times.tsc7,
    0.25,
  );
  reportGrowth(watched.memory);
  if (flags.includes("--karambit-10000")) compareWithKarambit(10_000, 1, large);

  const huge = cold(plainProject(100_000));
  reportRatio("100,000 to 10,000, time", huge.seconds, times.cold);
  report(
    "100,000 to 10,000, memory",
    `${huge.megabytes.toFixed(0)} MB / ${megabytes.toFixed(0)} MB`,
    huge.megabytes / megabytes,
  );
}
