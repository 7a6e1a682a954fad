// The main job, in an empty folder outside the checkout, for each way to install.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { pack, shell, snapshotRepository } from "../support/install.js";
import {
  read,
  repository,
  runNode,
  temporaryFolder,
  tool,
  writeFiles,
} from "../support/project.js";

const example = path.join(repository, "examples/user-list");

function runExampleWith(packages, runtime) {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "package.json": { type: "module" },
    "tsconfig.json": read(example, "tsconfig.json"),
  });
  for (const name of fs
    .readdirSync(path.join(example, "src"))
    .filter((each) => !each.endsWith(".gen.ts"))) {
    writeFiles(folder, {
      [`src/${name}`]: read(example, `src/${name}`).replaceAll(
        "@di-gen/runtime",
        runtime,
      ),
    });
  }
  shell(
    folder,
    "npm",
    "install",

    ...packages,
    "typescript@6",
    "@types/node@20",
  );
  expect(shell(folder, "npx", "--no-install", "di-gen")).toContain(
    "4 services",
  );
  expect(read(folder)).toContain(`from "${runtime}"`);
  shell(folder, "npx", "--no-install", "tsc");
  expect(runNode(folder, "dist/main.js")).toContain(
    "one repository for both: true",
  );
  expect(
    runNode(
      folder,
      "--input-type=commonjs",
      "-p",
      `typeof require("${runtime}").Inject`,
    ),
  ).toBe("function\n");
}

test("the three packed packages install with npm", { timeout: 300_000 }, () => {
  runExampleWith(pack(), "@di-gen/runtime");
});

test("the repository installs from a git URL", { timeout: 400_000 }, () => {
  runExampleWith(
    ["--allow-git=root", `git+file://${snapshotRepository()}`],
    "di-gen/runtime",
  );
});

test("the root package has the dependencies and the version of the three that it holds", () => {
  const root = JSON.parse(read(repository, "package.json"));
  const parts = ["runtime", "codegen", "cli"].map((name) =>
    JSON.parse(read(repository, `packages/${name}/package.json`)),
  );
  const outside = parts
    .flatMap((part) => Object.entries(part.dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@di-gen/"));
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
  expect(parts.map(({ version }) => version)).toEqual(
    parts.map(() => root.version),
  );
});

test("the example runs, and its missing binding is caught", () => {
  const printed = shell(
    repository,
    "sh",
    "-c",
    "node examples/user-list/demo.js 2>&1",
  );
  expect(printed).toContain("detail: Second user");
  expect(printed).toContain(
    "error missing-binding: nothing provides APIService",
  );
});

test.each([".", "packages/runtime", "packages/codegen", "packages/cli"])(
  "%s passes publint and arethetypeswrong",
  (name) => {
    const folder = temporaryFolder();
    const tarball = shell(
      folder,
      "npm",
      "pack",
      "--silent",
      "--ignore-scripts",
      path.join(repository, name),
    ).trim();
    shell(
      folder,
      process.execPath,
      tool("publint/src/cli.js"),
      "run",
      tarball,
      "--strict",
    );
    // The compiler, the command and the plug-ins are ES modules only. The runtime works in every mode.
    const profile = /codegen|cli/.test(name) ? "esm-only" : "strict";
    shell(
      folder,
      process.execPath,
      tool("@arethetypeswrong/cli/dist/index.js"),
      tarball,
      "--profile",
      profile,
      "--no-definitely-typed",
      "--exclude-entrypoints",
      "schema.json",
      ...(name === "." ? ["vite", "rollup", "esbuild", "webpack", "next"] : []),
    );
  },
);

test.each([".", "packages/runtime", "packages/cli"])(
  "each entry of %s has types under node10 resolution",
  (name) => {
    const { exports, typesVersions } = JSON.parse(
      read(repository, `${name}/package.json`),
    );
    const entries = Object.keys(exports)
      .filter((entry) => entry !== "." && !entry.endsWith(".json"))
      .map((entry) => entry.slice(2));
    expect(Object.keys(typesVersions["*"]).sort()).toEqual(entries.sort());
    for (const [file] of Object.values(typesVersions["*"]))
      expect(read(path.join(repository, name), file)).toContain("export");
  },
);
