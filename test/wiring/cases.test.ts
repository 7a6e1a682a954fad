import fs from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { readCases, runCase } from "../support/cases.js";
import { repository } from "../support/project.js";

const folder = path.join(repository, "fixtures/cases");

describe.each(fs.readdirSync(folder).filter((name) => name.endsWith(".txt")))(
  "%s",
  (file) => {
    test.each(
      readCases(path.join(folder, file)).map((each) => [each.name, each]),
    )("%s", async (_, each) => {
      await runCase(each);
    });
  },
);
