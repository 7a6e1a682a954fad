// Runs once, around all tests.
import { execFileSync } from "node:child_process";
import path from "node:path";

export default function setUp() {
  // The tests of these examples import their generated modules, and run their builds.
  for (const example of ["server", "functions"]) {
    const cwd = path.join(import.meta.dirname, "../../examples", example);
    for (const script of ["@di-gen/cli/bin/di-gen.js", "typescript/bin/tsc"]) {
      execFileSync(process.execPath, [path.join(cwd, "node_modules", script)], {
        cwd,
        stdio: "inherit",
      });
    }
  }
}
