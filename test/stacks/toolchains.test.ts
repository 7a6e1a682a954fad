// Builds and runs one program with each toolchain. `docs/toolchains.md` has the same table.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "@swc/core";
import esbuild from "esbuild";
import { build as viteBuild } from "vite";
import { describe, expect, test } from "vitest";
import {
  createProject,
  generate,
  read,
  repository,
  runNode,
  tool,
  writeFiles,
} from "../support/project.js";
import { shell } from "../support/install.js";

const expected =
  "connect memory; start; a short; short; editor; b fake; close\n";
const fixture = path.join(repository, "fixtures/toolchains/src");

/** The same program, with a property decorator and, for the legacy kind, parameter decorators. */
function decorate(text, style) {
  if (style === "none") return text;
  const imports = `import { Inject as Injected${style === "legacy" ? ", Assisted as Given" : ""} } from "@di-gen/runtime";\n`;
  const property = text.replace(
    /url!: Inject<.*/,
    '@Injected("url") url!: Inject<string>;',
  );
  return (
    imports +
    (style === "legacy"
      ? property
          .replace("(rules:", "(@Injected rules:")
          .replace("id: Assisted", "@Given id: Assisted")
      : property)
  );
}

async function prepare(style, format, extension) {
  const files = fs.readdirSync(fixture).map((name) => {
    const text = read(fixture, name).replaceAll('.js"', `${extension}"`);
    return [
      `src/${name}`,
      name === "services.ts" ? decorate(text, style) : text,
    ];
  });
  const options = {
    experimentalDecorators: style === "legacy",
    verbatimModuleSyntax: format === "esm",
    rootDir: "src",
    outDir: "dist",
    allowImportingTsExtensions: extension === ".ts",
  };
  const folder = createProject(
    {
      ...Object.fromEntries(files),
      "package.json": { type: format === "esm" ? "module" : "commonjs" },
    },
    options,
  );
  await generate(folder);
  return folder;
}

const tsc = (script) => (folder) =>
  runNode(folder, script) + runNode(folder, "dist/main.js");
const node24 = tool("node-24/bin/node");

const toolchains = {
  "TypeScript 5.2": tsc(tool("typescript-5.2/bin/tsc")),
  "TypeScript 5.9": tsc(tool("typescript-5.9/bin/tsc")),
  "TypeScript 6": tsc(path.join(repository, "node_modules/typescript/bin/tsc")),
  "TypeScript 7": tsc(tool("typescript-7/bin/tsc")),
  async "esbuild, minified"(folder, format) {
    await esbuild.build({
      absWorkingDir: folder,
      entryPoints: ["src/main.ts"],
      outdir: "dist",
      bundle: true,
      minify: true,
      format,
      target: "es2020",
      logLevel: "silent",
    });
    return runNode(folder, "dist/main.js");
  },
  swc(folder, format, style) {
    const transform =
      style === "legacy"
        ? { legacyDecorator: true }
        : { decoratorVersion: "2022-03" };
    const jsc = {
      parser: { syntax: "typescript", decorators: true },
      target: "es2022",
      transform,
    };
    for (const name of fs.readdirSync(path.join(folder, "src"))) {
      const { code } = transformSync(read(folder, `src/${name}`), {
        jsc,
        module: { type: format === "esm" ? "es6" : "commonjs" },
      });
      writeFiles(folder, { [`dist/${name.replace(/ts$/, "js")}`]: code });
    }
    return runNode(folder, "dist/main.js");
  },
  async "Vite 8, minified"(folder, format) {
    const lib = {
      entry: "src/main.ts",
      formats: [format === "esm" ? "es" : "cjs"],
      fileName: () => "main.js",
    };
    await viteBuild({
      root: folder,
      configFile: false,
      logLevel: "silent",
      build: { lib, minify: true },
    });
    return runNode(folder, "dist/main.js");
  },
  vitest(folder) {
    writeFiles(folder, {
      "src/main.test.ts":
        'it("runs", async () => (await import("./main.js")).finished);',
    });
    const printed = shell(
      folder,
      process.execPath,
      path.join(repository, "node_modules/vitest/vitest.mjs"),
      "run",
      "--globals",
      "--disable-console-intercept",
    );
    return printed.match(/connect .*\n/)?.[0];
  },
  "Node 24, type stripping": (folder) =>
    shell(folder, node24, "--no-warnings", "src/main.ts"),
};

const columns = {
  "ES modules": ["none", "esm"],
  CommonJS: ["none", "cjs"],
  "legacy decorators": ["legacy", "esm"],
  "standard decorators": ["standard", "esm"],
};

const table = read(repository, "docs/toolchains.md")
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test("the published table has every toolchain and column", () => {
  expect([table[0].slice(1), table.slice(2).map(([name]) => name)]).toEqual([
    Object.keys(columns),
    Object.keys(toolchains),
  ]);
});

describe.each(table.slice(2))("%s", (name, ...cells) => {
  // The binary comes in a package for Linux on x64.
  const stripsTypes = name.startsWith("Node");
  test
    .skipIf(stripsTypes && !fs.existsSync(node24))
    .each(Object.keys(columns).map((column, index) => [column, cells[index]]))(
    "%s: %s",
    async (column, cell) => {
      const [style, format] = columns[column];
      const folder = await prepare(style, format, stripsTypes ? ".ts" : ".js");
      const run = async () => toolchains[name](folder, format, style);
      if (cell === "yes") expect(await run()).toBe(expected);
      else await expect(run()).rejects.toThrow(/SyntaxError/);
    },
  );
});
