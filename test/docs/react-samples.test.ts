// `samples.test.ts` reads no `tsx` blocks, so this runs the page again with them.
import { expect, test } from "vitest";
import {
  generateAndRun,
  read,
  repository,
  writeFiles,
} from "../support/project.js";
import { projectOf } from "../support/samples.js";

test("the components of docs/react.md compile and render", async () => {
  const blocks = Array.from(
    read(repository, "docs/react.md").matchAll(/^```tsx?\n([^]*?)^```/gm),
    (match) => match[1],
  );
  const folder = projectOf([
    ...blocks,
    'await import("./page.js");\nawait import("./time-test.js");\nconsole.log("rendered");',
  ]);
  const tsconfig = JSON.parse(read(folder, "tsconfig.json"));
  tsconfig.compilerOptions.jsx = "react-jsx";
  writeFiles(folder, { "tsconfig.json": tsconfig });
  expect(await generateAndRun(folder)).toBe("rendered\n");
});
