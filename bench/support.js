import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const installed = (file) =>
  join(import.meta.dirname, "node_modules", file);

export const diGen = installed("@di-gen/cli/bin/di-gen.js");

export const seconds = (value) => `${value.toFixed(2)} s`;

export const median = (values) =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** A folder that can import the packages, by default the benchmarks', and has a cache of its own. It is removed on exit. */
export function createFolder(files, packages = installed("")) {
  const parent = mkdtempSync(join(tmpdir(), "di-gen-bench-"));
  process.on("exit", () => rmSync(parent, { recursive: true, force: true }));
  symlinkSync(packages, join(parent, "node_modules"), "junction");
  const folder = join(parent, "project");
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  write(folder, { "package.json": '{ "type": "module" }', ...files });
  return folder;
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

const reportMemory =
  'data:text/javascript,process.on("exit",()=>console.error("rss",process.resourceUsage().maxRSS))';

/** Runs a script to its end, which must be a success. */
export function run(cwd, script, ...args) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", reportMemory, script, ...args],
    { cwd, encoding: "utf8" },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0)
    throw new Error(`${script} failed:\n${stdout}${stderr}`.slice(0, 2000));
  return {
    seconds,
    megabytes: Number(/rss (\d+)/.exec(stderr)?.[1]) / 1024,
    stdout,
  };
}

/** Runs the measurements in turn, and gives each one's fastest: on a shared machine, noise only ever adds time. */
export function inRounds(rounds, measurements) {
  const all = Array.from({ length: rounds }, () =>
    Object.values(measurements).map((measure) => measure()),
  );
  return Object.fromEntries(
    Object.keys(measurements).map((name, column) => [
      name,
      Math.min(...all.map((round) => round[column])),
    ]),
  );
}

/** Reports one time as a share of another. */
export function reportRatio(what, time, base, limit) {
  report(what, `${seconds(time)} / ${seconds(base)}`, time / base, limit);
}

/** Without a value there is only the measurement, and without a limit no verdict. */
export function report(what, measured, value, limit) {
  const verdict =
    limit === undefined
      ? ""
      : `, target ≤ ${Number(limit.toFixed(2))}: ${value <= limit ? "met" : "MISSED"}`;
  console.log(
    `  ${what.padEnd(56)}${measured.padEnd(26)}${value?.toFixed(2) ?? ""}${verdict}`,
  );
}
