// Installs and builds the workspace on a machine that has only Node and npm.
// With an example's name as its argument, it installs only what that example needs.
import { spawnSync } from "node:child_process";

const pnpm = "pnpm@10.34.10";
const [example] = process.argv.slice(2);
const filter = example
  ? `--filter di-gen --filter di-gen-example-${example}...`
  : "";

// The root's `prepare` script builds, so installing is all there is to do.
const { status } = spawnSync(
  `npx --yes ${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false ${filter}`,
  { cwd: new URL("..", import.meta.url), shell: true, stdio: "inherit" },
);
process.exitCode = status ?? 1;
