// The floor for a cold run: load ts-morph, then read and parse each source, and nothing else.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const codegen = join(
  import.meta.dirname,
  "../../packages/codegen/package.json",
);
const { ts } = createRequire(codegen)("ts-morph");

let statements = 0;
for (const name of readdirSync("src", { recursive: true }))
  if (name.endsWith(".ts"))
    statements += ts.createSourceFile(
      name,
      readFileSync(join("src", name), "utf8"),
      {
        languageVersion: ts.ScriptTarget.Latest,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      },
    ).statements.length;
if (statements === 0) throw new Error("nothing was parsed");
