import typescript52 from "typescript-5.2";
import { expect, test } from "vitest";
import { buildPackagesOf, fixturesIn } from "../support/fixtures.js";
import { generate, runNode, tool } from "../support/project.js";
import { build } from "../support/typescript.js";

test.each(["working", "scenarios"].flatMap(fixturesIn))(
  "the output of %s compiles with TypeScript 5.2 and 7",
  async (_, folder) => {
    await buildPackagesOf(folder);
    await generate(folder);
    // The fixtures' own code may need more than the oldest TypeScript has. The output may not.
    const errors = build(folder, typescript52, { noEmit: true });
    expect(errors.filter((error) => /^\S*\.gen\.ts/.test(error))).toEqual([]);
    expect(runNode(folder, tool("typescript-7/bin/tsc"), "--noEmit")).toBe("");
  },
);
