// The commands that are timed, each as a whole process.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { diGen, installed, run } from "../support.js";
import { output } from "./projects.js";

/** Removes the output and the cache. */
export function clean(folder) {
  for (const name of [output, "node_modules/.cache"])
    rmSync(join(folder, name), { recursive: true, force: true });
  return folder;
}

export function expectRun(folder, expected, ...args) {
  const result = run(folder, diGen, ...args);
  if (!result.stdout.includes(expected))
    throw new Error(`expected "${expected}" in: ${result.stdout}`);
  return result;
}

export const cold = (folder) => expectRun(clean(folder), "written");

export const tsc6 = (folder) =>
  run(folder, installed("typescript/bin/tsc"), "--noEmit").seconds;

export const tsc7 = (folder) =>
  run(folder, installed("typescript-7/bin/tsc"), "--noEmit").seconds;
