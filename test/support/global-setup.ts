// Runs once, around all tests.
import { execFileSync } from "node:child_process";
import path from "node:path";

export default function setUp() {
  // The server example's tests import its generated module.
  const cwd = path.join(import.meta.dirname, "../../examples/server");
  for (const script of ["@di-gen/cli/bin/di-gen.js", "typescript/bin/tsc"]) {
    execFileSync(process.execPath, [path.join(cwd, "node_modules", script)], {
      cwd,
      stdio: "inherit",
    });
  }
}
