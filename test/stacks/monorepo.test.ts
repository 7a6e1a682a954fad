import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { pack, shell } from "../support/install.js";
import {
  linkPackage,
  read,
  repository,
  runNode,
  source,
  temporaryFolder,
  tool,
  writeFiles,
} from "../support/project.js";

const fixture = path.join(repository, "fixtures/monorepo");

test(
  "under Turborepo and pnpm, generating is a task that is cached and restored",
  { timeout: 300_000 },
  () => {
    // The tools' `.bin` folder also has Node 24, which must not come first.
    vi.stubEnv(
      "PATH",
      [path.dirname(process.execPath), tool(".bin"), process.env.PATH].join(
        path.delimiter,
      ),
    );
    vi.stubEnv("TURBO_TELEMETRY_DISABLED", "1");
    vi.stubEnv("TURBO_NO_UPDATE_NOTIFIER", "1");
    onTestFinished(() => void vi.unstubAllEnvs());

    const folder = temporaryFolder();
    fs.cpSync(fixture, folder, { recursive: true });
    const overrides = pack().map(
      (file) =>
        `  "@di-gen/${path.basename(file).split("-")[2]}": file:${file}\n`,
    );
    const generated = [
      "dist",
      "src/dependencies.gen.ts",
      "di-gen.manifest.json",
    ];
    writeFiles(folder, {
      "pnpm-workspace.yaml": `${read(folder, "pnpm-workspace.yaml")}overrides:\n${overrides.join("")}`,
      ".gitignore": [
        "node_modules",
        ".turbo",
        ...generated.map((name) => `packages/*/${name}`),
      ].join("\n"),
    });
    shell(folder, "git", "init", "--quiet");
    shell(
      folder,
      "pnpm",
      "install",
      "--prefer-offline",
      "--no-frozen-lockfile",
    );

    const turbo = () =>
      shell(
        folder,
        "turbo",
        "run",
        "build",
        "--cache=local:rw",
        "--no-color",
      ).match(/(\d) cached, 4 total/)[1];
    const main = () => runNode(folder, "packages/app/dist/main.js");
    expect([turbo(), main()]).toEqual(["0", "hello world\n"]);

    for (const name of ["app", "greeting"])
      for (const each of generated)
        fs.rmSync(path.join(folder, "packages", name, each), {
          recursive: true,
          force: true,
        });
    expect([turbo(), main()]).toEqual(["4", "hello world\n"]);
    expect(read(folder, "packages/app/src/dependencies.gen.ts")).toContain(
      'from "@example/greeting"',
    );

    const library = "packages/greeting/src/index.ts";
    writeFiles(folder, {
      [library]: `${read(folder, library)}export class Added implements Singleton {}\n`,
    });
    expect(turbo()).toBe("0");
    expect(read(folder, "packages/app/src/dependencies.gen.ts")).toContain(
      "new Added()",
    );

    // Turborepo knows nothing of a package that only a tsconfig refers to.
    const extra = "packages/extra/src/index.ts";
    const services = (...names: string[]) =>
      source(
        names
          .map((name) => `export class ${name} implements Singleton {}`)
          .join("\n"),
      );
    const tsconfig = JSON.parse(read(folder, "packages/app/tsconfig.json"));
    writeFiles(folder, {
      [extra]: services("First"),
      "packages/extra/package.json": {
        name: "@example/extra",
        type: "module",
        exports: "./src/index.ts",
      },
      "packages/extra/tsconfig.json": {
        ...tsconfig,
        compilerOptions: { ...tsconfig.compilerOptions, composite: true },
      },
      "packages/app/tsconfig.json": {
        ...tsconfig,
        compilerOptions: {
          ...tsconfig.compilerOptions,
          paths: { "@example/extra": ["../extra/src/index.ts"] },
        },
        references: [{ path: "../extra" }],
      },
    });
    linkPackage(
      path.join(folder, "packages/extra"),
      "@di-gen/runtime",
      "../app/node_modules/@di-gen/runtime",
    );
    const generate = () => {
      shell(folder, "turbo", "run", "generate", "--cache=local:rw");
      return read(folder, "packages/app/src/dependencies.gen.ts");
    };
    expect(generate()).toContain("new First()");
    writeFiles(folder, { [extra]: services("First", "Second") });
    expect(generate()).toContain("new Second()");
  },
);

test("the manual's recipe is the fixture's", () => {
  const [, recipe] = /```json\n([^]*?)```/.exec(
    read(repository, "docs/packages.md").split("## Turborepo")[1],
  );
  expect(JSON.parse(recipe)).toEqual(JSON.parse(read(fixture, "turbo.json")));
});
