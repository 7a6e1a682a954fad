import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { exitStatusOf } from "../../packages/cli/src/report/exit-status.js";
import {
  paletteFor,
  renderDiagnostic,
} from "../../packages/cli/src/report/render.js";
import { diagnosticCodes } from "../../packages/codegen/src/diagnostics/problem.js";
import { fixturesIn } from "../support/fixtures.js";
import { diagnosticsOf, diGen, read, repository } from "../support/project.js";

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
    shown.add("checker-stopped"); // No project can show it: see test/checker/process.test.ts.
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
