// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";

const pnpm = "pnpm@10.34.10";

// The root's `prepare` script builds, so installing is all there is to do.
const { status } = spawnSync(
  `npx --yes ${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false`,
  { cwd: new URL("..", import.meta.url), shell: true, stdio: "inherit" },
);
process.exitCode = status ?? 1;
