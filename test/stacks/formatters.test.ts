// The output under real formatters and linters, and the graph under Mermaid.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { afterAll, beforeAll, expect, test } from "vitest";
import { shell } from "../support/install.js";
import {
  createProject,
  diGen,
  linkPackage,
  read,
  repository,
  source,
  writeFiles,
} from "../support/project.js";

const tools = fs.realpathSync(
  fs.mkdtempSync(path.join(os.tmpdir(), "di-gen-tools-")),
);
const installed = (file: string): string =>
  path.join(tools, "node_modules", file);

beforeAll(() => {
  writeFiles(tools, {
    "package.json": {
      dependencies: {
        "@biomejs/biome": "2.6.11",
        "biome-1.9": "npm:@biomejs/biome@1.9.4",
        "biome-2.0": "npm:@biomejs/biome@2.0.0",
        "biome-2.4": "npm:@biomejs/biome@2.4.0",
        "biome-2.5": "npm:@biomejs/biome@2.5.0",
        jsdom: "26.1.0",
        mermaid: "11.17.2",
        prettier: "3.10.3",
        "prettier-2": "npm:prettier@2.8.8",
        "prettier-3": "npm:prettier@3.6.2",
        // Under their own names, prettier 2 would load these unasked.
        "sort-ianvs": "npm:@ianvs/prettier-plugin-sort-imports@4.7.1",
        "sort-trivago": "npm:@trivago/prettier-plugin-sort-imports@6.1.0",
      },
    },
  });
  shell(tools, "npm", "install", "--ignore-scripts");
}, 240_000);
afterAll(() => fs.rmSync(tools, { recursive: true, force: true }), 60_000);

const output = "src/dependencies.gen.ts";

const fixture = (name: string): string =>
  read(repository, `fixtures/working/${name}/src/services.ts`);

const service = (name: string, parameters = ""): string =>
  `export class ${name} implements Singleton { constructor(${parameters}) {} }`;

async function generated(
  services: string,
  files: Record<string, unknown> = {},
  prettier?: string,
): Promise<string> {
  const cwd = createProject(
    { "src/services.ts": services, ...files },
    { experimentalDecorators: true },
  );
  if (prettier) linkPackage(cwd, "prettier", installed(prettier));
  const result = await compile({ cwd });
  expect(result.diagnostics).toEqual([]);
  writeFiles(cwd, { [output]: result.files[0].text });
  return cwd;
}

test.each([
  ["no services", "export {};", {}],
  [
    "scopes and a pragma",
    fixture("scopes"),
    { ".prettierrc": { insertPragma: true } },
  ],
])(
  "with %s, Biome and ESLint find nothing to say or fix",
  async (_, services, files) => {
    const own = (name: string): string =>
      JSON.stringify(import.meta.resolve(name));
    const folder = await generated(services, {
      ...files,
      // Next's configuration is `recommended`, with unused names as warnings.
      "eslint.config.js": `import js from ${own("@eslint/js")};
      import ts from ${own("typescript-eslint")};
      export default [js.configs.recommended, ...ts.configs.strict, ...ts.configs.stylistic];`,
      "no-rules.config.js": `import ts from ${own("typescript-eslint")};
      export default [{ ...ts.configs.base, files: ["**/*.ts"] }];`,
    });
    const text = read(folder);
    const biome = installed("@biomejs/biome/bin/biome");
    const eslint = path.join(repository, "node_modules/eslint/bin/eslint.js");
    for (const args of [
      [biome, "ci", "--error-on-warnings"],
      [biome, "check", "--write", "--unsafe"],
      [eslint, "--max-warnings=0", "--fix"],
      [eslint, "--max-warnings=0", "--fix", "-c", "no-rules.config.js"],
    ])
      shell(folder, process.execPath, ...args, output);
    expect(read(folder)).toBe(text);
  },
);

test.each([
  ["1.9", { ignore: ["**/*.gen.ts"] }, '"**/*.gen.ts" to "files.ignore"'],
  ["2.0", { includes: ["**", "!**/*.gen.ts"] }, '["**", "!**/*.gen.ts"]'],
  ["2.4", { includes: ["**", "!**/*.gen.ts"] }, '["**", "!**/*.gen.ts"]'],
  ["2.5", {}, undefined],
])(
  "Biome %s leaves the output alone, once init's advice is followed",
  (version, files, advice) => {
    const folder = createProject({
      "package.json": {
        type: "module",
        devDependencies: { "@biomejs/biome": "*" },
      },
      "biome.json": { files },
      "src/services.ts": source(
        `import { B } from "./b.js";\n${service("Z", "readonly b: B")}\n${service("A")}`,
      ),
      "src/b.ts": source(service("B")),
    });
    linkPackage(folder, "@biomejs/biome", installed(`biome-${version}`));
    const { status, stdout } = diGen(folder, "init");
    expect(status).toBe(0);
    if (advice) expect(stdout).toContain(advice);
    else expect(stdout).not.toContain("biome.json");
    const text = read(folder);
    const biome = installed(`biome-${version}/bin/biome`);
    for (const args of [
      ["ci", "--error-on-warnings"],
      ["check", "--write", "--unsafe"],
    ])
      shell(
        folder,
        process.execPath,
        biome,
        ...args,
        "--no-errors-on-unmatched",
        output,
      );
    expect(read(folder)).toBe(text);
  },
);

test.each([
  ["trivago", { importOrder: ["^[./]", "<THIRD_PARTY_MODULES>"] }],
  [
    "trivago",
    {
      importOrderSeparation: true,
      importOrderSortSpecifiers: true,
      insertPragma: true,
      endOfLine: "crlf",
    },
  ],
  ["ianvs", { importOrder: ["", "^[./]", "", "<THIRD_PARTY_MODULES>"] }],
])(
  "passes prettier's check when %s sorts imports by %j",
  async (scope, options) => {
    const plugin = `sort-${scope}`;
    const folder = await generated(source(service("A")), {
      ".prettierrc": {
        ...options,
        plugins: [createRequire(installed("x.js")).resolve(plugin)],
      },
    });
    expect(
      shell(
        folder,
        process.execPath,
        installed("prettier/bin/prettier.cjs"),
        "-c",
        output,
      ),
    ).toContain("All matched files use Prettier code style");
  },
);

test.each([
  ["prettier-2", "bin-prettier.js", undefined],
  ["prettier-2", "bin-prettier.js", { semi: false, insertPragma: true }],
  ["prettier-3", "bin/prettier.cjs", undefined],
])("a project on %s passes its own check", async (name, bin, options) => {
  const folder = await generated(
    fixture("names"),
    {
      "package.json": { type: "module", devDependencies: { prettier: "*" } },
      ".prettierrc": options,
    },
    name,
  );
  expect(
    shell(folder, process.execPath, installed(`${name}/${bin}`), "-c", output),
  ).toContain("All matched files use Prettier code style");
});

test("graph warns of just those diagrams that Mermaid refuses", () => {
  const chain = (edges: number, name: string): string =>
    Array.from(
      { length: edges + 1 },
      (_, index) =>
        `export class ${name}${index} implements Singleton { ${index ? `constructor(readonly a: ${name}${index - 1}) {}` : ""} }`,
    ).join("\n");
  const warnings = Object.entries({
    fits: chain(500, "S"),
    edges: chain(501, "S"),
    text: chain(300, "Long".repeat(40)),
  }).map(([name, text]) => {
    const folder = createProject({ "src/services.ts": source(text) });
    const file = path.join(tools, `${name}.mmd`);
    const { status, stderr } = diGen(folder, "graph", "-o", file);
    expect(status).toBe(0);
    return stderr;
  });
  expect(warnings).toEqual([
    "",
    expect.stringMatching(/warning limit-exceeded: the diagram has 501 edges/),
    expect.stringMatching(
      /has \d+ characters, and Mermaid reads at most 50000/,
    ),
  ]);

  writeFiles(tools, {
    "parse.mjs": `import fs from "node:fs";
      import { JSDOM } from "jsdom";
      globalThis.window = new JSDOM().window;
      const { default: mermaid } = await import("mermaid");
      for (const name of ["fits", "edges"])
        console.log(await mermaid.parse(fs.readFileSync(name + ".mmd", "utf8")).then(() => "parsed", (error) => error.message.split(".")[0]));
      console.log(mermaid.mermaidAPI.getConfig().maxTextSize);`,
  });
  expect(shell(tools, process.execPath, "parse.mjs")).toBe(
    "parsed\nEdge limit exceeded\n50000\n",
  );
});
