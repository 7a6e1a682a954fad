import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { generateAndRun, read, repository } from "../support/project.js";
import { isOutput, projectOf, samplesOf } from "../support/samples.js";

const pages = [
  "README.md",
  ...fs
    .readdirSync(path.join(repository, "docs"))
    .map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const samples = pages.flatMap((page) =>
  samplesOf(page)
    .map((blocks, index) => [`${page} ${index + 1}`, blocks])
    .filter(([, blocks]) =>
      blocks.some((block) => !/^\/\/ \S+\.json\n/.test(block)),
    ),
);

test.each(samples)("the samples of %s compile and run", async (_, blocks) => {
  const folder = projectOf(blocks);
  await generateAndRun(folder);
  const shownOutput = blocks.find(isOutput);
  if (shownOutput) expect(read(folder)).toContain(shownOutput);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const targets = Array.from(
    read(repository, page).matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    (match) => match[1],
  );
  expect(
    targets.filter(
      (target) =>
        !fs.existsSync(path.join(repository, path.dirname(page), target)),
    ),
  ).toEqual([]);
});
