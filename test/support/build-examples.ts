// Runs once before all tests: the examples' own tests import their generated modules.
import { execFileSync } from "node:child_process";
import path from "node:path";

export default function buildExamples() {
  const cwd = path.join(import.meta.dirname, "../../examples/server");
  for (const script of ["@di-gen/cli/bin/di-gen.js", "typescript/bin/tsc"]) {
    execFileSync(process.execPath, [path.join(cwd, "node_modules", script)], {
      cwd,
      stdio: "inherit",
    });
  }
}
