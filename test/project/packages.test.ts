// Services from other packages: from source, and through a library's manifest.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { shell } from "../support/install.js";
import {
  createProject,
  diagnosticsOf,
  diGen,
  faultsOf,
  generate,
  generateAndRun,
  linkPackage,
  read,
  repository,
  source,
  strictOptions,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

describe("a workspace package", () => {
  const built = {
    ...strictOptions,
    composite: true,
    rootDir: "src",
    outDir: "dist",
  };

  function workspace(packageJson, appFiles, specifier = "@acme/data") {
    const folder = createProject({
      "../data/package.json": {
        name: "@acme/data",
        type: "module",
        ...packageJson,
      },
      "../data/tsconfig.json": { compilerOptions: built, include: ["src"] },
      "../data/src/index.ts":
        'export { Db as Database, type Options, connect } from "./sql/db.js";',
      "../data/src/sql/db.ts": source(
        "export class Db implements Singleton {}\nexport interface Options { a: 1 }\nexport const connect = (): Options => ({ a: 1 });",
      ),
      "src/app.ts":
        source(`import type { ${specifier === "@acme/data" ? "Database" : "Db as Database"} } from "${specifier}";
        export class App implements Injectable { constructor(readonly db?: Database) {} }`),
      "src/main.ts":
        'import { Dependencies } from "./dependencies.gen.js"; console.log(Dependencies.global.app().db === Dependencies.global.db());',
      ...appFiles,
    });
    linkPackage(folder, "@acme/data", "../data");
    return folder;
  }
  const references = {
    "tsconfig.json": {
      compilerOptions: strictOptions,
      include: ["src"],
      references: [{ path: "../data" }],
    },
  };
  const listed = { "di-gen.config.json": { packages: ["@acme/data"] } };

  test.each([
    ["by reference", { exports: "./dist/index.js" }, references, "@acme/data"],
    ["under packages", { main: "dist/index.js" }, listed, "@acme/data"],
    [
      "with a pattern of exports",
      {
        exports: { "./*": { types: "./dist/*.d.ts", default: "./dist/*.js" } },
      },
      listed,
      "@acme/data/sql/db",
    ],
  ])(
    "%s is imported by name, the same before and after it is built",
    async (_, packageJson, files, specifier) => {
      const folder = workspace(packageJson, files, specifier);
      const before = await generate(folder);
      expect(before).toContain(`from "${specifier}";`);
      expect(before).not.toContain("../");
      expect(build(path.join(folder, "../data"))).toEqual([]);
      expect(await generate(folder)).toBe(before);
      expect(await generateAndRun(folder)).toBe("true\n");
    },
  );

  test("whose exports are its sources joins by being imported", async () => {
    expect(await generate(workspace({ exports: "./src/index.ts" }))).toMatch(
      /import \{ Database \} from "@acme\/data";[^]*new App\(this.db\(\)\)/,
    );
  });

  test("must export its services", async () => {
    const folder = workspace(
      { exports: "./dist/index.js" },
      {
        ...listed,
        "../data/src/secret.ts": source(
          "export class Secret implements Singleton {}",
        ),
      },
    );
    expect(await faultsOf(folder)).toEqual([
      "not-exported: @acme/data does not export Secret, so the generated module cannot import it",
    ]);
  });

  test("that does not join is never imported by its real path", async () => {
    const module = source(
      'import { connect } from "@acme/data";\nexport class M implements Singletons { static made() { return connect(); } }',
    );
    const folder = workspace(
      { exports: "./dist/index.js" },
      { "src/app.ts": module },
    );
    build(path.join(folder, "../data"));
    expect(await generate(folder)).toContain(
      "made(): ReturnType<typeof M.made>",
    );
  });
});

describe("a published library", () => {
  const fixture = path.join(repository, "fixtures/library");
  const installed = "node_modules/@example/mail";
  const copyOf = (part) => {
    const folder = createProject(
      {},
      {
        experimentalDecorators: true,
        rootDir: part.endsWith("app") ? undefined : "src",
      },
      part,
    );
    fs.cpSync(path.join(fixture, part), folder, { recursive: true });
    return folder;
  };

  /** The application, with the library installed from a tarball that holds no sources. */
  async function application(name = "mail", consumer = "app") {
    const library = copyOf(name);
    expect(diGen(library, "--library")).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining("di-gen.manifest.json written"),
    });
    expect(build(library)).toEqual([]);
    const folder = copyOf(consumer);
    shell(
      folder,
      "npm",
      "install",
      "--offline",
      "--omit=peer",
      "--legacy-peer-deps",
      path.join(library, shell(library, "npm", "pack", "--silent").trim()),
    );
    expect(
      fs.readdirSync(path.join(folder, "node_modules/@example", name)),
    ).toEqual(["di-gen.manifest.json", "dist", "package.json"]);
    return folder;
  }

  test("works from its declarations and manifest, and leaves an interface to the application", async () => {
    const folder = await application();
    expect(await generateAndRun(folder)).toBe("ok\n");

    // Published manifests must stay readable. This file never changes.
    writeFiles(folder, {
      [`${installed}/di-gen.manifest.json`]: read(
        fixture,
        "manifest-format-1.json",
      ),
    });
    expect(await generateAndRun(folder)).toBe("ok\n");

    fs.rmSync(path.join(folder, "src/transport.ts"));
    expect(await faultsOf(folder)).toEqual([
      "missing-binding: nothing provides Transport",
    ]);
  });

  test("ships fallbacks, wrappers, an order, functions and inputs, in a format that older readers refuse", async () => {
    const folder = await application("kit", "kit-app");
    const file = "node_modules/@example/kit/di-gen.manifest.json";
    expect(JSON.parse(read(folder, file)).formatVersion).toBe(2);
    expect(await generateAndRun(folder)).toBe("ok\n");

    // Published manifests must stay readable. This file never changes.
    writeFiles(folder, { [file]: read(fixture, "manifest-format-2.json") });
    expect(await generateAndRun(folder)).toBe("ok\n");
  });

  test("must export a function that its result is known by", async () => {
    const library = copyOf("kit");
    writeFiles(library, {
      "src/index.ts": read(library, "src/index.ts").replace("createClock,", ""),
    });
    expect(await faultsOf(library, { library: true })).toEqual([
      "not-exported: the result of Kit.clock has no name, and @example/kit does not export the function that it is known by",
    ]);
  });

  test("is refused by name when its manifest is newer, broken, stale or not listed", async () => {
    const folder = await application();
    const file = `${installed}/di-gen.manifest.json`;
    const manifest = read(folder, file);
    for (const [text, expected] of [
      [
        manifest.replace('"formatVersion": 1', '"formatVersion": 3'),
        "the manifest of @example/mail has format version 3, and this di-gen reads up to 2",
      ],
      [
        manifest.slice(0, 200),
        "the manifest of @example/mail is not valid: it is not a JSON object",
      ],
      [
        manifest.replace('"Draft"', '"Renamed"'),
        'the manifest of @example/mail does not match the declaration of Renamed in "@example/mail"',
      ],
    ]) {
      writeFiles(folder, { [file]: text });
      expect(await faultsOf(folder)).toContain(`invalid-manifest: ${expected}`);
    }
    const { exports, ...rest } = JSON.parse(manifest);
    writeFiles(folder, {
      [file]: {
        ...rest,
        exports: exports.filter(({ path }) => path[0] !== "Draft"),
      },
    });
    expect(await faultsOf(folder)).toContain(
      "invalid-manifest: @example/mail exports the service Draft, but its manifest lacks it, so it is not wired",
    );
    writeFiles(folder, { [file]: manifest, "di-gen.config.json": {} });
    expect((await diagnosticsOf(folder)).map(({ fix }) => fix)).toContain(
      'add "@example/mail" to "packages" in di-gen.config.json',
    );
  });

  test("must export its services and the types of their private injections, and publish the manifest", async () => {
    const library = copyOf("mail");
    writeFiles(library, {
      "package.json": {
        ...JSON.parse(read(library, "package.json")),
        files: ["dist"],
      },
      "src/hidden.ts": source("export class Hidden implements Singleton {}"),
      "src/index.ts": `${read(library, "src/index.ts")}\nexport { Leaky } from "./leaky.js";`,
      "src/leaky.ts": source(
        "interface Secret {}\nexport class Leaky implements Singleton { private secret!: Inject<Secret>; }",
      ),
    });
    const diagnostics = await diagnosticsOf(library, { library: true });
    expect(diagnostics.map(({ code, file }) => `${code} ${file}`)).toEqual([
      "invalid-manifest package.json",
      "not-exported src/hidden.ts",
      "not-exported src/leaky.ts",
    ]);
  });
});
