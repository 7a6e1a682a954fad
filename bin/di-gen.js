#!/usr/bin/env node
import { existsSync } from "node:fs";

// Some package managers install from git without running the build, and report no fault.
if (existsSync(new URL("../dist/main.js", import.meta.url))) {
  await import("../dist/main.js");
} else {
  process.stderr.write(
    "di-gen: this copy has not been built, because the package manager did not run its prepare script.\n" +
      "Install it from a tarball instead: run npm run setup and npm pack in a clone of di-gen, and add the file that they write.\n",
  );
  process.exitCode = 2;
}
