// A pattern that backtracks would not get through these texts before the test's time is up.
import { expect, test } from "vitest";
import { createProject, faultsOf, source } from "../support/project.js";

const megabyteOf = (unit) => unit.repeat(2 ** 20 / unit.length);
const service = (body) =>
  source(`export class Job implements Injectable { ${body} }`);

test.each([
  [
    "a prettier script with many empty lines",
    { "prettier.config.js": `${megabyteOf("\n")}export default {};` },
  ],
  [
    "a prettier script with many openings of comments",
    {
      "prettier.config.js": `export const text = \`${megabyteOf("\n/*.ts")}\`; export default {};`,
    },
  ],
  [
    "a comment that often says interface",
    { "src/notes.ts": `// ${megabyteOf("the interface ")}\nexport {};` },
  ],
  [
    "spaces after a word that could start an import",
    { "src/notes.ts": `// from${megabyteOf(" ")}\nexport {};` },
  ],
  [
    "comments that are full of keywords, where the checker is asked",
    {
      "src/job.ts": source(
        `${megabyteOf("// from ")}
        ${megabyteOf("// import\n")}
        export class Dates implements Singletons { static now() { return new Date(); } }`,
      ),
    },
  ],
  [
    "a long comment on a class",
    { "src/job.ts": `/** ${megabyteOf("@accessors ")}*/\n${service("")}` },
  ],
  [
    "long runs of spaces in a class",
    {
      "src/job.ts": service(`a = 1; b() { return this.a${megabyteOf(" ")}; }`),
    },
  ],
  [
    "a long string as a type",
    {
      "src/job.ts": service(
        `constructor(readonly text: Assisted<'${megabyteOf('"\\\\ ')}'>) {}`,
      ),
    },
  ],
  [
    "a long number as a type",
    {
      "src/job.ts": service(
        `constructor(readonly ratio: Assisted<0.${megabyteOf("1")}>) {}`,
      ),
    },
  ],
  [
    "a long name",
    {
      "src/job.ts": source(
        `export class ${megabyteOf("A")}b implements Singleton {}`,
      ),
    },
  ],
])("%s does not hang", async (_, files) => {
  const folder = createProject({ "src/job.ts": service(""), ...files });
  expect(await faultsOf(folder)).toEqual([]);
});
