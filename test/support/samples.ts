// The TypeScript samples of a page are one project, or several, split by `<!-- new project -->`.
// A block that starts with `// src/name.ts` is that file, and the others make up `src/main.ts`.
// An indented block is a part of the output.
// `expression; // => value` is an assertion. Imports of the runtime and the output may be left out.
import { createProject, read, repository, source } from "./project.js";

/** The blocks of each project on a page. */
export function samplesOf(page) {
  return read(repository, page)
    .split("<!-- new project -->")
    .map((text) =>
      Array.from(
        text.matchAll(/^```(?:ts|jsonc)\n([^]*?)^```/gm),
        (match) => match[1],
      ),
    );
}

export const isOutput = (block) => block.startsWith("  ");

export function projectOf(blocks) {
  const files = { "src/main.ts": "" };
  for (const block of blocks.filter((each) => !isOutput(each))) {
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
  return createProject(Object.fromEntries(completed), options);
}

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
