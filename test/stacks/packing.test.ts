// The warning of a manifest that would not be published, against what npm packs.
import { expect, test } from "vitest";
import { shell } from "../support/install.js";
import {
  createProject,
  diagnosticsOf,
  source,
  writeFiles,
} from "../support/project.js";

const manifest = "di-gen.manifest.json";
const workspace = { "../package.json": { workspaces: ["project"] } };

function library(fields: object, files: object): string {
  return createProject({
    "package.json": {
      name: "mail",
      version: "1.0.0",
      type: "module",
      exports: "./src/index.ts",
      ...fields,
    },
    "src/index.ts": source("export class Mail implements Singleton {}"),
    ...files,
  });
}

test.each([
  [false, {}, { ".gitignore": `dist\r\n/${manifest}\r\n` }],
  [false, {}, { ".npmignore": "[a-e]i-gen.*.json", ".gitignore": "" }],
  [true, {}, { ".npmignore": "", ".gitignore": manifest }],
  [true, {}, { ".gitignore": `*.json\n!${manifest}\n#*\n${manifest}/` }],
  [true, {}, { "../.gitignore": manifest }],
  [false, {}, { ...workspace, "../.gitignore": manifest }],
  [
    true,
    {},
    { ...workspace, "../.gitignore": manifest, ".gitignore": "!di-*" },
  ],
  [true, { files: ["src", `./${manifest}`] }, { ".gitignore": manifest }],
  [true, { files: ["**/*.{js,json}"] }, {}],
  [false, { files: ["di-gen.config.json"] }, {}],
  [false, { files: ["*", "!*.manifest.json"] }, {}],
])("packed is %s with %j and %j", async (isPacked, fields, files) => {
  const folder = library(fields, files);
  writeFiles(folder, { [manifest]: "{}" });
  const listing = shell(folder, "npm", "pack", "--dry-run", "--json");
  expect(listing.includes(`"${manifest}"`)).toBe(isPacked);
  expect(await diagnosticsOf(folder, { library: true })).toMatchObject(
    isPacked ? [] : [{ code: "invalid-manifest", severity: "warning" }],
  );
});

test("the warning shows the line that ignores the manifest, unless the package is private", async () => {
  const files = { ...workspace, "../.gitignore": `dist\n${manifest}\n` };
  expect(
    await diagnosticsOf(library({}, files), { library: true }),
  ).toMatchObject([{ file: "../.gitignore", line: 2 }]);
  expect(
    await diagnosticsOf(library({ private: true }, files), { library: true }),
  ).toEqual([]);
});
