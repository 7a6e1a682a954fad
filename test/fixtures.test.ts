import fs from "node:fs";
import path from "node:path";
import typescript52 from "typescript-5.2";
import { describe, expect, test } from "vitest";
import { exitStatusOf } from "../packages/cli/src/report/exit-status.js";
import { paletteFor, renderDiagnostic } from "../packages/cli/src/report/render.js";
import { diagnosticCodes } from "../packages/codegen/src/diagnostics/problem.js";
import {
  diagnosticsOf,
  diGen,
  generate,
  generateAndRun,
  linkPackage,
  read,
  repository,
  runNode,
  tool,
} from "./support/project.js";
import { build } from "./support/typescript.js";

/** Links and builds a fixture's workspace packages. Their names put each after those that it needs. */
async function buildPackagesOf(folder) {
  const packages = path.join(folder, "packages");
  for (const name of fs.existsSync(packages)
    ? fs.readdirSync(packages).sort()
    : []) {
    const each = path.join(packages, name);
    const manifest = JSON.parse(read(each, "package.json"));
    linkPackage(folder, manifest.name, each);
    expect(build(each)).toEqual([]);
    if (manifest.scripts?.build.includes("--library"))
      await generate(each, { library: true });
  }
}

function fixturesIn(group) {
  const folder = path.join(repository, "fixtures", group);
  return fs.readdirSync(folder).map((name) => [name, path.join(folder, name)]);
}

describe.each(["working", "scenarios"])(
  "%s: generates, type-checks and runs",
  (group) => {
    test.each(fixturesIn(group))("%s", async (_, folder) => {
      await buildPackagesOf(folder);
      expect(await generateAndRun(folder)).toBe("ok\n");
      // The fixtures' own code may need more than the oldest TypeScript has. The output may not.
      const inOutput = (errors) =>
        errors.filter((error) => /^\S*\.gen\.ts/.test(error));
      expect(inOutput(build(folder, typescript52, { noEmit: true }))).toEqual(
        [],
      );
      expect(runNode(folder, tool("typescript-7/bin/tsc"), "--noEmit")).toBe(
        "",
      );
    });
  },
);

describe("errors", () => {
  async function run(folder) {
    if (fs.existsSync(path.join(folder, "arguments.txt"))) {
      const { status, stderr } = diGen(
        folder,
        ...read(folder, "arguments.txt").trim().split(" "),
      );
      return { status, text: stderr };
    }
    const diagnostics = await diagnosticsOf(folder);
    const text = diagnostics
      .map((each) => `${renderDiagnostic(each, paletteFor({}, {}))}\n`)
      .join("\n");
    return { status: exitStatusOf(diagnostics), text };
  }

  // A fixture is named for the one code that it shows: `code` or `code.variant`.
  test.each(fixturesIn("errors"))("%s", async (name, folder) => {
    const { status, text } = await run(folder);
    const codes = Array.from(
      text.matchAll(/^(?:\S.* - )?(?:error|warning) ([a-z-]+):/gm),
      (match) => match[1],
    );
    expect([...new Set(codes)]).toEqual([name.split(".")[0]]);
    await expect(`${text}\nexit status ${status}\n`).toMatchFileSnapshot(
      path.join(folder, "expected.txt"),
    );
  });

  test("every code has a fixture", () => {
    const shown = new Set(
      fixturesIn("errors").map(([name]) => name.split(".")[0]),
    );
    shown.add("checker-stopped"); // No project can show it: see checker.test.ts.
    expect([...shown].sort()).toEqual([...diagnosticCodes].sort());
  });

  test("every code has an entry in docs/errors.md", () => {
    const entries = Array.from(
      read(repository, "docs/errors.md").matchAll(/^### (.*)$/gm),
      (match) => match[1],
    );
    expect(entries.sort()).toEqual([...diagnosticCodes].sort());
  });
});
