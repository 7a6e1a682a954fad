// Compares a cold run of di-gen with `tsc --noEmit` on the same sources.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "./project.js";

const services = Number(process.argv[2] ?? 1000);
const rounds = 5;
const folder = createProject(services);

function seconds(script, ...args) {
  rmSync(join(folder, "src/dependencies.gen.ts"), { force: true });
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(folder, "node_modules", script), ...args],
    { cwd: folder },
  );
  if (status !== 0) throw new Error(`${script} failed:\n${stdout}${stderr}`);
  return (performance.now() - started) / 1000;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

try {
  const times = Array.from({ length: rounds }, () => [
    seconds("@di-gen/cli/bin/di-gen.js"),
    seconds("typescript/bin/tsc", "--noEmit"),
  ]);
  const [diGen, tsc] = [0, 1].map((column) =>
    median(times.map((round) => round[column])),
  );
  console.log(`${services} services, median of ${rounds} runs`);
  console.log(`di-gen, cold               ${diGen.toFixed(2)} s`);
  console.log(`TypeScript 6 tsc --noEmit  ${tsc.toFixed(2)} s`);
  console.log(`ratio                      ${(diGen / tsc).toFixed(2)}`);
} finally {
  rmSync(folder, { recursive: true });
}
