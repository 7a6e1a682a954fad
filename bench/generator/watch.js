import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { diGen, median, report, seconds } from "../support.js";
import { editorOf, output } from "./projects.js";

const megabytesOf = ({ pid }) =>
  Number(
    /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1],
  ) / 1024;

/** Times a wiring edit until the output is replaced, and a body edit until the report that it is up to date. */
export async function measureWatch(folder, typescript7) {
  const child = spawn(process.execPath, [diGen, "--watch", "--json"], {
    cwd: folder,
  });
  const lines = createInterface({ input: child.stdout });
  const edit = editorOf(folder);
  const times = { body: [], wiring: [] };
  const memory = [];
  let replacedAt;
  const watcher = watch(join(folder, dirname(output)), (_, name) => {
    if (name === basename(output)) replacedAt = performance.now();
  });
  await once(lines, "line");
  for (let round = 0; round < 200; round++) {
    const isWiring = round % 2 === 0;
    // Lets a run that a late event caused finish.
    await setTimeout(250);
    const started = performance.now();
    (isWiring ? edit.wiring : edit.body)();
    for (let isDone = false; !isDone;)
      isDone =
        JSON.parse(await once(lines, "line")).outputs[0].written === isWiring;
    const ended = isWiring ? replacedAt : performance.now();
    if (!(ended > started)) throw new Error("the output was not replaced");
    (isWiring ? times.wiring : times.body).push((ended - started) / 1000);
    if (process.platform === "linux") memory.push(megabytesOf(child));
  }
  watcher.close();
  child.kill("SIGINT");
  await once(child, "exit");

  for (const [kind, values] of Object.entries(times))
    report(
      `watch, ${kind} edited, to TypeScript 7`,
      `${seconds(median(values))} / ${seconds(typescript7)}`,
      median(values) / typescript7,
      0.12,
    );
  if (memory.length === 0) return;
  const [early, late] = [memory.slice(0, 100), memory.slice(100)].map((half) =>
    Math.max(...half),
  );
  report(
    "watch, peak memory, edits 101–200 to 1–100",
    `${late.toFixed(0)} MB / ${early.toFixed(0)} MB`,
    late / early,
    1.1,
  );
}
