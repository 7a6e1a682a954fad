// The main job from a tarball, on a project that needs the native checker, a package's types and a package's tsconfig.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  packWhole,
  shell,
  shellWith,
  snapshotRepository,
} from "../support/install.js";
import {
  read,
  repository,
  temporaryFolder,
  tool,
  writeFiles,
} from "../support/project.js";

const project = {
  "tsconfig.json": {
    extends: "@tsconfig/node20/tsconfig.json",
    compilerOptions: { types: ["node"] },
    include: ["src"],
  },
  "src/services.ts": `
    import { createServer, type Server } from "node:http";
    import type { Singleton, Singletons } from "di-gen/runtime";
    import { z } from "zod";

    const schema = z.object({ port: z.number() });
    export const parse = () => schema.parse({ port: 80 });
    export class Wiring implements Singletons {
      static settings() { return parse(); }
      static server(): Server { return createServer(); }
    }
    export class App implements Singleton {
      constructor(readonly settings: ReturnType<typeof parse>, readonly server: Server) {}
    }`,
  "src/main.ts": `
    import { Dependencies } from "./dependencies.gen.js";
    const { settings, server } = Dependencies.global.app();
    console.log("port", settings.port, server.listening);`,
};

const packages = {
  zod: "4.1.12",
  "@types/node": "20.19.43",
  "@tsconfig/node20": "20.1.6",
  typescript: "5.9.3",
};

/** The last column says whether it runs without ALL_STACKS=1. */
const managers = [
  [
    "Yarn 4 with Plug'n'Play",
    "@yarnpkg/cli-dist@4.18.1",
    "yarn",
    { YARN_NODE_LINKER: "pnp" },
    true,
  ],
  [
    "Yarn 4",
    "@yarnpkg/cli-dist@4.18.1",
    "yarn",
    { YARN_NODE_LINKER: "node-modules" },
  ],
  ["Yarn 1", "yarn@1.22.22", "yarn", {}],
  ["Bun", "bun@1.5.0", "bun", {}],
  ["pnpm 10", "pnpm@10.20.0", "pnpm", {}],
  ["pnpm 12", "pnpm@12.30.1", "pnpm", {}],
  ["npm 10", "npm@10.9.4", "npm", {}],
  ["npm 11", "npm@11.6.2", "npm", {}],
  ["npm 12", "npm@12.2.3", "npm", {}],
].filter((row) => process.env.ALL_STACKS || row[4]);

/** Installs a package manager, and gives the variables under which it runs. */
function environmentOf(specifier, settings = {}) {
  const tools = temporaryFolder("tools");
  const own = specifier.slice(0, specifier.lastIndexOf("@"));
  writeFiles(tools, { "package.json": { allowScripts: { [own]: true } } });
  shell(tools, "npm", "install", specifier);

  const registry = shell(tools, "npm", "config", "get", "registry").trim();
  return {
    PATH: [
      path.join(tools, "node_modules/.bin"),
      tool("node-24/bin"),
      process.env.PATH,
    ].join(path.delimiter),
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    DO_NOT_TRACK: "1",
    ...(settings.YARN_NODE_LINKER
      ? { YARN_NPM_REGISTRY_SERVER: registry }
      : { YARN_REGISTRY: registry }),
    ...settings,
  };
}

test.for(managers)(
  "with %s",
  { timeout: 600_000 },
  ([, specifier, name, settings]) => {
    const env = environmentOf(specifier, settings);
    const folder = temporaryFolder();
    writeFiles(folder, {
      ...project,
      "package.json": {
        name: "app",
        private: true,
        type: "module",
        scripts: {
          setup: "di-gen init",
          build: "tsc --outDir dist --rootDir src",
          start: "node dist/main.js",
        },
        dependencies: {
          ...packages,
          "di-gen": `file:${packWhole()}`,
        },
      },
    });
    const run = (...args) => shellWith(env, folder, name, ...args);
    run("install");
    expect(run("run", "setup")).toContain(`${name} run generate:watch`);
    fs.rmSync(path.join(folder, "src/dependencies.gen.ts"));
    run("run", "build");
    expect(run("run", "start")).toContain("port 80 false");

    // Standard error would tell of a checker that is not the native one.
    const again = spawnSync(
      name,
      ["run", "generate", ...(name === "npm" ? ["--"] : []), "--no-cache"],
      { cwd: folder, env: { ...process.env, ...env }, encoding: "utf8" },
    );
    expect([again.status, again.stderr]).toEqual([
      0,
      expect.not.stringContaining("slower"),
    ]);
  },
);

test.runIf(process.env.ALL_STACKS).for(["npm@10.9.4", "npm@12.2.3"])(
  "the README's line installs from git with %s",
  { timeout: 900_000 },
  (specifier) => {
    const env = environmentOf(specifier);
    const folder = temporaryFolder();
    writeFiles(folder, {
      ...project,
      "package.json": { type: "module", dependencies: packages },
    });
    const line = /^npm install .*git\+file:\/\//m.exec(
      read(repository, "README.md"),
    )[0];
    shellWith(env, folder, ...`${line}${snapshotRepository()}`.split(" "));
    expect(shellWith(env, folder, "npx", "--no-install", "di-gen")).toContain(
      "3 services",
    );
  },
);

test.runIf(process.env.ALL_STACKS)(
  "the repository installs with pnpm 12",
  { timeout: 900_000 },
  () => {
    const folder = snapshotRepository();
    const env = {
      ...environmentOf("pnpm@12.30.1"),
      CFLAGS: "-O0",
      CXXFLAGS: "-O0",
    };
    shellWith(env, folder, "pnpm", "install", "--frozen-lockfile");
    expect(
      shell(
        path.join(folder, "examples/user-list"),
        process.execPath,
        "../../bin/di-gen.js",
      ),
    ).toContain("4 services");
  },
);

test("a copy that was not built says so", () => {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "package.json": { type: "module" },
    "bin/di-gen.js": read(repository, "bin/di-gen.js"),
  });
  expect(
    spawnSync(process.execPath, ["bin/di-gen.js"], {
      cwd: folder,
      encoding: "utf8",
    }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("has not been built"),
  });
});
