// The slow tests, of real compilers, bundlers, browsers and package managers.
import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/stacks/**/*.test.ts"],
    exclude: [],
    // Removing a framework's installation takes a while.
    hookTimeout: 120_000,
    globalSetup: [...base.test.globalSetup, "test/support/browser-setup.ts"],
  },
});
