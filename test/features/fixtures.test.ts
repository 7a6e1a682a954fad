import { expect, test } from "vitest";
import { buildPackagesOf, fixturesIn } from "../support/fixtures.js";
import { generateAndRun } from "../support/project.js";

test.each(fixturesIn("working"))(
  "%s generates, type-checks and runs",
  async (_, folder) => {
    await buildPackagesOf(folder);
    expect(await generateAndRun(folder)).toBe("ok\n");
  },
);
