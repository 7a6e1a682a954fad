// Runs the example, then shows di-gen catching a mistake in a copy of it.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const example = import.meta.dirname;
const diGen = join(example, "node_modules/@di-gen/cli/bin/di-gen.js");
const tsc = join(example, "node_modules/typescript/bin/tsc");

function run(cwd, script, expectedStatus = 0) {
  const { status } = spawnSync(process.execPath, [script], {
    cwd,
    stdio: "inherit",
  });
  if (status !== expectedStatus)
    throw new Error(`${script} ended with status ${status}`);
}

console.log("\n1. Generate, compile and run examples/user-list\n");
run(example, diGen);
run(example, tsc);
run(example, "dist/main.js");

console.log('\n2. In a copy, take "implements Singleton" off APIService\n');
const copy = mkdtempSync(join(tmpdir(), "di-gen-example-"));
try {
  for (const name of ["src", "package.json", "tsconfig.json"]) {
    cpSync(join(example, name), join(copy, name), { recursive: true });
  }
  const file = join(copy, "src/api-service.ts");
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace(" implements Singleton", ""),
  );
  run(copy, diGen, 1);
} finally {
  rmSync(copy, { recursive: true });
}
console.log("\nThe build failed, as it should.");
