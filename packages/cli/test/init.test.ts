import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  createProject,
  diGen,
  linkPackage,
  read,
  repository,
  runNode,
  source,
  temporaryFolder,
  writeFiles,
} from "../../../test/support/project.js";
import { withScripts } from "../src/init/package-json.js";
import { planScripts } from "../src/init/scripts.js";
import { withPlugin } from "../src/init/vite-configuration.js";

test("adds the scripts, generates, says what is next, and is harmless to repeat", () => {
  const manifest = {
    type: "module",
    scripts: { dev: "vite", build: "tsc", prebuild: "clean", start: "node ." },
    devDependencies: { vite: "8" },
  };
  const folder = createProject({
    "package.json": `${JSON.stringify(manifest, undefined, 4)}\n`,
    "src/main.ts": "export {};",
  });
  const first = diGen(path.join(folder, "src"), "init");
  expect(first).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(
      /0 services[^]*implements Singleton[^]*run generate"[^]*Commit what[^]*@di-gen\/cli\/vite/,
    ),
  });
  const scripts = {
    ...manifest.scripts,
    dev: "di-gen && vite",
    build: "di-gen && tsc",
    generate: "di-gen",
    "generate:watch": "di-gen --watch",
  };
  const expected = `${JSON.stringify({ ...manifest, scripts }, undefined, 4)}\n`;
  expect([read(folder, "package.json"), read(folder)]).toEqual([
    expected,
    expect.stringContaining("class Dependencies"),
  ]);

  expect(diGen(folder, "init").stdout).toMatch(/needs no change[^]*up to date/);
  expect(read(folder, "package.json")).toBe(expected);
});

test("a project without sources gets its first step, and a library its own scripts", () => {
  const fresh = createProject({});
  expect(diGen(fresh, "init")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("mark a class"),
  });

  const library = createProject({
    "package.json": {
      name: "mail",
      type: "module",
      scripts: { test: "node di-gen.test.js" },
    },
    "src/index.ts": "export {};",
  });
  expect(diGen(library, "--library", "--check").status).toBe(1);
  expect(diGen(library, "--library").status).toBe(0);
  expect(diGen(library, "--library", "--check").status).toBe(0);
  expect(diGen(library, "init").status).toBe(0);
  expect(JSON.parse(read(library, "package.json")).scripts).toEqual({
    test: "di-gen --library && node di-gen.test.js",
    generate: "di-gen --library",
  });
});

test("leaves a package.json alone that is not UTF-8", () => {
  const folder = createProject({ "src/main.ts": "export {};" });
  const [file, bytes] = [
    path.join(folder, "package.json"),
    Buffer.from('{ "type": "module", "description": "café" }', "latin1"),
  ];
  fs.writeFileSync(file, bytes);
  expect([diGen(folder, "init").stderr, fs.readFileSync(file)]).toEqual([
    expect.stringContaining("UTF-8"),
    bytes,
  ]);
});

test("warns of an output that a new src folder has left behind", () => {
  const folder = createProject({
    "tsconfig.json": {},
    "index.ts": "export {};",
  });
  diGen(folder, "init");
  writeFiles(folder, { "src/a.ts": "export {};" });
  expect(diGen(folder)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^dependencies.gen.ts:1:1 - warning stale-output/,
    ),
  });
  fs.rmSync(path.join(folder, "dependencies.gen.ts"));
  expect(diGen(folder).stderr).toBe("");
});

test("changes nothing without a project, and no file that it cannot read", () => {
  const empty = temporaryFolder();
  writeFiles(empty, { "package.json": "{}" });
  expect([diGen(empty, "init").status, read(empty, "package.json")]).toEqual([
    2,
    "{}",
  ]);
  const broken = createProject({
    "package.json": '{ "type": "module", "scripts": [] }',
    "src/main.ts": "export {};",
  });
  expect([diGen(broken, "init").status, read(broken, "package.json")]).toEqual([
    2,
    '{ "type": "module", "scripts": [] }',
  ]);
});

test.each([
  [
    "tabs, CRLF and a byte-order mark",
    '\uFEFF{\r\n\t"files": [ "a" ],\r\n\t"scripts": {\r\n\t\t"generate": "mine"\r\n\t}\r\n}',
    '\uFEFF{\r\n\t"files": [ "a" ],\r\n\t"scripts": {\r\n\t\t"generate": "mine",\r\n\t\t"generate:watch": "di-gen --watch"\r\n\t}\r\n}',
  ],
  [
    "no scripts",
    '{\n  "files": ["a"]\n}\n',
    '{\n  "files": ["a"],\n  "scripts": {\n    "generate": "di-gen",\n    "generate:watch": "di-gen --watch"\n  }\n}\n',
  ],
  [
    "one line",
    '{"scripts":{"generate":"di-gen","build":"di-gen && tsc"}}',
    '{"scripts":{"generate":"di-gen","build":"di-gen && tsc","generate:watch":"di-gen --watch"}}',
  ],
  [
    "scripts on one line",
    '{\n  "scripts": { "generate": "x" }\n}',
    '{\n  "scripts": { "generate": "x", "generate:watch": "di-gen --watch" }\n}',
  ],
])("keeps the formatting of a package.json with %s", (_, before, after) => {
  const wanted = Object.entries(
    JSON.parse(after.replace("\uFEFF", "")).scripts,
  );
  expect(withScripts(before, new Map(wanted))).toBe(after);
});

const planOf = (scripts, request = {}) =>
  planScripts(new Map(Object.entries(scripts)), {
    command: "di-gen",
    canWatch: true,
    builds: [],
    runsPreScripts: true,
    ...request,
  });

test.each([
  ["tsc && vite build", "di-gen && tsc && vite build"],
  ["NODE_ENV=test tsc > log 2>&1", "di-gen && NODE_ENV=test tsc > log 2>&1"],
  [
    "rimraf dist && prisma generate && tsc",
    "rimraf dist && prisma generate && di-gen && tsc",
  ],
  [
    "cd web && npm run codegen && tsc",
    "di-gen && cd web && npm run codegen && tsc",
  ],
  [
    'concurrently "npm run codegen && tsc" serve',
    'di-gen && concurrently "npm run codegen && tsc" serve',
  ],
  ["npm ci && tsc", "npm ci && di-gen && tsc"],
  ["browser-sync start && echo", "di-gen && browser-sync start && echo"],
  ["npm run generate && tsc", undefined],
  ["yarn generate && tsc", undefined],
  ["npm run build", "di-gen && npm run build"],
])("the script %s runs di-gen once, before it compiles", (build, expected) => {
  const { changes, notes } = planOf({ generate: "di-gen", build });
  expect([changes.get("build"), notes]).toEqual([expected, []]);
});

test.each(["tsc || true", "lint; tsc", "tsc -w & serve", "wireit"])(
  "the script %s is left to the user",
  (build) => {
    const { changes, notes } = planOf({ build });
    expect([changes.has("build"), notes]).toEqual([
      false,
      [expect.stringContaining('"di-gen &&"')],
    ]);
  },
);

test("the pre scripts of an earlier set-up count only where they run, and prestart gets a warning", () => {
  const scripts = {
    prebuild: "di-gen",
    build: "tsc",
    prestart: "di-gen",
    start: "node .",
  };
  expect(planOf(scripts).changes.has("build")).toBe(false);
  expect(planOf(scripts, { runsPreScripts: false })).toMatchObject({
    changes: new Map([
      ["generate", "di-gen"],
      ["generate:watch", "di-gen --watch"],
      ["build", "di-gen && tsc"],
    ]),
    notes: [expect.stringContaining("fails in production")],
  });
});

test.each([
  ["pnpm", { "pnpm-lock.yaml": "" }, "tsc"],
  ["bun", { "bun.lock": "" }, "tsc"],
  ["yarn", { "yarn.lock": "" }, "tsc"],
  ["yarn", { "yarn.lock": "", ".yarnrc.yml": "" }, "di-gen && tsc"],
  [
    "yarn",
    {
      "package-lock.json": "{}",
      "package.json": { packageManager: "yarn@4.9.0" },
    },
    "di-gen && tsc",
  ],
  [
    "npm",
    { "package-lock.json": "{}", ".npmrc": "ignore-scripts=true" },
    "di-gen && tsc",
  ],
])("speaks of %s in a workspace with %j", (name, files, build) => {
  const folder = createProject({
    "package.json": {
      type: "module",
      scripts: { prebuild: "di-gen", build: "tsc" },
    },
    "src/main.ts": "export {};",
  });
  writeFiles(path.dirname(folder), files);
  const { stdout } = diGen(folder, "init");
  expect(stdout).toContain(`every save: ${name} run generate:watch`);
  expect(stdout).not.toContain("npx");
  expect(JSON.parse(read(folder, "package.json")).scripts.build).toBe(build);
});

const secret = source("export class Secret implements Singleton {}");
const cart = source("export class Cart implements Singleton {}");

test.each([
  [
    "next",
    {
      "src/app/page.ts": "export {};",
      "src/lib/secret.ts": secret,
      "src/client/cart.ts": cart,
    },
    "src/server",
    "src/client",
  ],
  [
    "next",
    {
      "app/page.ts": "export {};",
      "server/secret.ts": secret,
      "components/cart.ts": cart,
    },
    "server",
    "client",
  ],
  [
    "nuxt",
    { "server/secret.ts": secret, "app/cart.ts": cart },
    "server",
    "app",
  ],
  [
    "nuxt",
    { "server/secret.ts": secret, "services/cart.ts": cart },
    "server",
    ".",
  ],
  [
    "nuxt",
    { "layers/pay/server/utils/secret.ts": secret, "app/cart.ts": cart },
    "server",
    "app",
  ],
  [
    "@sveltejs/kit",
    { "src/server/secret.ts": secret, "src/lib/observer.ts": cart },
    "src/lib/server",
    "src/lib",
  ],
  [
    "@sveltejs/kit",
    { "src/lib/db/server.ts": secret, "src/lib/cart.ts": cart },
    "src/lib/server",
    "src/lib",
  ],
  [
    "@sveltejs/kit",
    { "src/lib/server/secret.ts": secret, "src/lib/cart.ts": cart },
    "src/lib/server",
    "src/lib",
  ],
  [
    "@sveltejs/kit",
    { "src/routes/a/secret.server.ts": secret, "src/lib/cart.ts": cart },
    "src/lib/server",
    "src/lib",
  ],
])(
  "on %s, the browser gets a target without the server's services",
  (name, files, server, browser) => {
    const folder = createProject({
      "package.json": { type: "module", dependencies: { [name]: "*" } },
      "tsconfig.json": {
        compilerOptions: { module: "esnext", moduleResolution: "bundler" },
      },
      ...files,
    });
    expect(diGen(folder, "init")).toMatchObject({ status: 0, stderr: "" });
    expect(read(folder, `${server}/dependencies.gen.ts`)).toContain(
      "new Secret()",
    );
    expect(
      read(folder, `${browser}/dependencies.gen.ts`).match(
        /new (Cart|Secret)/g,
      ),
    ).toEqual(["new Cart"]);
    expect(diGen(folder, "init").stdout).toMatch(
      /needs no change(?![^]*secrets)/,
    );
  },
);

test("a framework's project that has an output keeps it, and is shown the targets", () => {
  const folder = createProject({
    "package.json": { type: "module", dependencies: { next: "*" } },
    "src/app/secret.ts": secret,
  });
  diGen(folder);
  const { stdout } = diGen(folder, "init");
  expect(fs.existsSync(path.join(folder, "di-gen.config.json"))).toBe(false);

  writeFiles(folder, { "di-gen.config.json": /^\{$[^]*^\}$/m.exec(stdout)[0] });
  expect(diGen(folder)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^src\/dependencies.gen.ts:1:1 - warning stale-output/,
    ),
  });
  fs.renameSync(
    path.join(folder, "src/dependencies.gen.ts"),
    path.join(folder, "src/app/dependencies.gen.ts"),
  );
  writeFiles(folder, { "src/app/package.json": { type: "module" } });
  expect(diGen(folder).stderr).toBe("");
});

test("Nuxt's own generate script is a build, and its tsconfig is made first", () => {
  const request = { command: "nuxt prepare && di-gen", builds: ["generate"] };
  const { changes } = planOf(
    { generate: "nuxt generate", build: "nuxt prepare && nuxt build" },
    request,
  );
  expect(Object.fromEntries(changes)).toEqual({
    "di-gen": "nuxt prepare && di-gen",
    "di-gen:watch": "nuxt prepare && di-gen --watch",
    build: "nuxt prepare && di-gen && nuxt build",
    generate: "nuxt prepare && di-gen && nuxt generate",
  });
  expect(planOf(Object.fromEntries(changes), request).changes.size).toBe(0);
});

test.each([
  [
    "import react from 'react'\r\n\r\nexport default defineConfig({\r\n  plugins: [react()],\r\n})\r\n",
    "import diGen from 'di-gen/vite'\r\nimport react from 'react'\r\n\r\nexport default defineConfig({\r\n  plugins: [diGen(), react()],\r\n})\r\n",
  ],
  [
    'import a from "a";\nexport default {\n\tcss: {\n\t\tplugins: [],\n\t},\n\tplugins: [\n\t\ta(),\n\t],\n};',
    'import diGen from "di-gen/vite";\nimport a from "a";\nexport default {\n\tcss: {\n\t\tplugins: [],\n\t},\n\tplugins: [\n\t\tdiGen(),\n\t\ta(),\n\t],\n};',
  ],
  [
    'import a from "a";\nexport default {\n  css: {\n    plugins: [a],\n  },\n};',
    undefined,
  ],
  [
    'import a from "a";\nexport default {\n  root: "web",\n  plugins: [a],\n};',
    undefined,
  ],
  [
    'import a from "a";\nexport default () => ({\n  plugins: [a],\n});',
    undefined,
  ],
  [
    'import a from "a";\nexport default {\n  /*\n  plugins: [a],\n  */\n};',
    undefined,
  ],
  [
    'import a from "a";\nexport default {\n  base,\n};\nconst other = {\n  plugins: [a],\n};',
    undefined,
  ],
])(
  "a Vite configuration is edited only where that is certain",
  (before, after) => {
    expect(withPlugin(before, "di-gen/vite", "diGen()")).toBe(after);
  },
);

test("the watcher gets no name that a script's pattern would run", () => {
  expect(planOf({ build: "run-p generate:*" }).watch).toBe("di-gen:watch");
});

test.each([
  { scripts: { generate: "di-gen -o src/di.ts", build: "tsc" } },
  { devDependencies: { next: "*" }, peerDependencies: { next: "*" } },
])("a package with %j gets no targets and no second output", (manifest) => {
  const folder = createProject({
    "package.json": { type: "module", ...manifest },
    "src/cart.ts": cart,
  });
  expect(diGen(folder, "init").status).toBe(0);
  expect(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => /gen\./.test(name)),
  ).toEqual(manifest.scripts ? [] : ["src/dependencies.gen.ts"]);
});

describe("Next's configuration", () => {
  const object = "{ poweredByHeader: false }";
  function initialised(name, text, list = "dependencies") {
    const folder = createProject({
      "package.json": {
        type: "module",
        devDependencies: { next: "*" },
        [list]: { next: "*", "@di-gen/cli": "*" },
      },
      "server/secret.ts": secret,
      "tsconfig.json": {
        compilerOptions: { module: "esnext", moduleResolution: "bundler" },
        include: ["server", "client"],
      },
      [name]: text,
    });
    const { status, stdout } = diGen(folder, "init");
    expect(status).toBe(0);
    return {
      folder,
      stdout,
      targets: JSON.parse(read(folder, "di-gen.config.json")).targets,
    };
  }
  const load = (folder, name, phase) =>
    runNode(
      folder,
      "--input-type=module",
      "-e",
      `console.log(JSON.stringify(await (await import("./${name}")).default("${phase}", {})))`,
    );

  test.each([
    ["next.config.mjs", undefined, {}],
    [
      "next.config.js",
      `// @ts-check\r\nconst nextConfig = ${object}\r\nexport default nextConfig\r\n`,
    ],
    [
      "next.config.mjs",
      `const wrap = (config) => async () => config;\nexport default wrap(${object});\n`,
    ],
  ])(
    "%s is wrapped, once, and then generates before a build",
    (name, text, config = { poweredByHeader: false }) => {
      const { folder, targets } = initialised(name, text);
      const edited = read(folder, name);
      expect([targets[0].global, edited.startsWith("// @ts-check")]).toEqual([
        "process",
        !!text?.startsWith("//"),
      ]);
      diGen(folder, "init");
      expect(read(folder, name)).toBe(edited);

      linkPackage(folder, "@di-gen/cli", path.join(repository, "packages/cli"));
      fs.rmSync(path.join(folder, targets[0].out));
      expect(JSON.parse(load(folder, name, "phase-production-build"))).toEqual(
        config,
      );
      expect(read(folder, targets[0].out)).toContain("new Secret()");
    },
  );

  test("the production server does not need a di-gen that is installed for development", () => {
    const { folder } = initialised(
      "next.config.mjs",
      `export default ${object};\n`,
      "devDependencies",
    );
    fs.rmSync(path.join(folder, "../node_modules"));
    expect(
      JSON.parse(load(folder, "next.config.mjs", "phase-production-server")),
    ).toEqual({ poweredByHeader: false });
    expect(read(folder, "next.config.mjs")).toContain(
      'await import("@di-gen/cli/next")',
    );
  });

  test("one that cannot be edited is left alone, and so is the global container", () => {
    const text = "export default function configure() {\n  return {};\n}\n";
    const { folder, stdout, targets } = initialised("next.config.mjs", text);
    expect([read(folder, "next.config.mjs"), targets[0].global]).toEqual([
      text,
      undefined,
    ]);
    expect(stdout).toContain("export default withDiGen(nextConfig);");
  });
});
