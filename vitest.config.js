import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    alias: {
      "@di-gen/codegen": fileURLToPath(
        new URL("packages/codegen/src/index.ts", import.meta.url),
      ),
    },
  },
  test: {
    include: ["test/**/*.test.ts", "{packages,examples}/*/test/**/*.test.ts"],
    exclude: ["test/stacks/**", "**/node_modules/**"],
    globalSetup: ["test/support/global-setup.ts"],
    testTimeout: 120_000,
    // Or the command would add annotations to what the tests compare.
    env: { GITHUB_ACTIONS: "" },
    // Test files share a worker, and with it the parsed libraries of the type checker.
    isolate: false,
    maxWorkers: 2,
    execArgv: ["--expose-gc"],
  },
});
