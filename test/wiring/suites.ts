// The cases are shared between two test files, so that two workers can run them.
import fs from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { readCases, runCase } from "../support/cases.js";
import { repository } from "../support/project.js";

const folder = path.join(repository, "fixtures/cases");

export const keyFiles = ["collections.txt", "keys.txt"];

export const otherFiles = fs
  .readdirSync(folder)
  .filter((name) => name.endsWith(".txt") && !keyFiles.includes(name));

export function testCasesIn(files) {
  describe.each(files)("%s", (file) => {
    test.each(
      readCases(path.join(folder, file)).map((each) => [each.name, each]),
    )("%s", async (_, each) => {
      await runCase(each);
    });
  });
}
