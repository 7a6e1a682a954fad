// The TypeScript samples of a page are one project, or several, split by `<!-- new project -->`.
// A block that starts with `// src/name.ts` is that file, and the others make up `src/main.ts`.
// An indented block is a part of the output.
// `expression; // => value` is an assertion. Imports of the runtime and the output may be left out.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  createProject,
  generateAndRun,
  read,
  repository,
  source,
} from "../support/project.js";

const pages = [
  "README.md",
  ...fs
    .readdirSync(path.join(repository, "docs"))
    .map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const samples = pages.flatMap((page) =>
  read(repository, page)
    .split("<!-- new project -->")
    .map((text, index) => [
      `${page} ${index + 1}`,
      Array.from(
        text.matchAll(/^```(?:ts|jsonc)\n([^]*?)^```/gm),
        (match) => match[1],
      ),
    ])
    .filter(([, blocks]) =>
      blocks.some((block) => !/^\/\/ \S+\.json\n/.test(block)),
    ),
);

function complete(file, text) {
  const code = text.replaceAll('"di-gen/runtime', '"@di-gen/runtime');
  const generated = [
    ...new Set(
      code.match(
        /\b((?!with)\w*Dependencies|getInstance|findInstance|injectInto|(?:override|trace)(?=\())\b/g,
      ),
    ),
  ];
  const imports = [
    'import assert from "node:assert/strict";',
    generated.length > 0 && !code.includes("dependencies.gen.js")
      ? `import { ${generated} } from "${"../".repeat(file.split("/").length - 2) || "./"}dependencies.gen.js";`
      : "",
  ];
  const asserted = code.replace(
    /^( *)(.*); \/\/ => (.*)$/gm,
    "$1assert.deepEqual<unknown>($2, $3);",
  );
  return [
    ...imports,
    code.includes('"@di-gen/runtime"') ? asserted : source(asserted),
  ].join("\n");
}

test.each(samples)("the samples of %s compile and run", async (_, blocks) => {
  const files = { "src/main.ts": "" };
  const shownOutput = blocks.find((block) => block.startsWith("  "));
  for (const block of blocks.filter((each) => each !== shownOutput)) {
    const file =
      /^\/\/ (src\/\S+|\S+\.json)\n/.exec(block)?.[1] ?? "src/main.ts";
    files[file] = (files[file] ?? "") + block;
  }
  const completed = Object.entries(files).map(([file, text]) => [
    file,
    file.endsWith(".json") ? text : complete(file, text),
  ]);
  const options = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    experimentalDecorators: true,
    verbatimModuleSyntax: false,
  };
  const folder = createProject(Object.fromEntries(completed), options);
  await generateAndRun(folder);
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
