import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { diGen, median, report } from "../support.js";
import { canReadMemory, megabytesOfTree } from "./memory.js";
import { output } from "./projects.js";

/**
 * Makes the kinds of edit in turn, and gives each kind's median time and the memory after every edit.
 * One that `writes` is timed until the output is replaced, and another until the report that it is up to date.
 */
export async function measureWatch(folder, edits, kinds) {
  const child = spawn(process.execPath, [diGen, "--watch", "--json"], {
    cwd: folder,
  });
  const exited = once(child, "exit");
  const lines = createInterface({ input: child.stdout });
  async function nextRun() {
    const [line] = await Promise.race([once(lines, "line"), exited]);
    const result = typeof line === "string" && JSON.parse(line).outputs[0];
    if (!result) throw new Error(`the watcher gave no output: ${line}`);
    return result;
  }
  let replacedAt;
  const watcher = watch(join(folder, dirname(output)), (_, name) => {
    if (name === basename(output)) replacedAt = performance.now();
  });
  const names = Object.keys(kinds);
  const times = names.map(() => []);
  const memory = [];
  try {
    await nextRun();
    for (let round = 0; round < edits; round++) {
      const { edit, writes } = kinds[names[round % names.length]];
      // Lets a run that a late event caused finish.
      await setTimeout(250);
      const started = performance.now();
      edit();
      while ((await nextRun()).written !== writes);
      const reportedAt = performance.now();
      // The report can overtake the file system's event.
      await setTimeout(10);
      const ended = writes ? replacedAt : reportedAt;
      if (!(ended > started)) throw new Error("the output was not replaced");
      times[round % names.length].push((ended - started) / 1000);
      if (canReadMemory) memory.push(megabytesOfTree(child.pid));
    }
  } finally {
    watcher.close();
    child.kill("SIGINT");
    await exited;
  }
  const medians = names.map((name, index) => [name, median(times[index])]);
  return { times: Object.fromEntries(medians), memory };
}

export function reportGrowth(memory, limit) {
  if (memory.length === 0) return;
  const half = memory.length >> 1;
  const early = Math.max(...memory.slice(0, half));
  const late = Math.max(...memory.slice(half));
  report(
    `watch, peak memory, last ${half} edits to first ${half}`,
    `${late.toFixed(0)} MB / ${early.toFixed(0)} MB`,
    late / early,
    limit,
  );
}
