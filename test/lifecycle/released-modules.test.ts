// Users commit generated modules. Each in `fixtures/released` is exactly as commit 82852d9 wrote it for the working fixture of its name.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, repository, runNode } from "../support/project.js";
import { build } from "../support/typescript.js";

const fixtures = path.join(repository, "fixtures");

test.each(fs.readdirSync(path.join(fixtures, "released")))(
  "%s compiles and runs on this runtime",
  (file) => {
    const folder = createProject({});
    const sources = path.join(fixtures, "working", file.split(".")[0], "src");
    fs.cpSync(sources, path.join(folder, "src"), { recursive: true });
    fs.copyFileSync(
      path.join(fixtures, "released", file),
      path.join(folder, "src/dependencies.gen.ts"),
    );
    expect(build(folder)).toEqual([]);
    expect(runNode(folder, "--expose-gc", "dist/src/main.js")).toBe("ok\n");
  },
);
