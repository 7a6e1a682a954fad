// Searches of a text spare the parsing of most library files. None of them may overlook what a parser would find.
import { createRequire } from "node:module";
import { Cache, compile } from "@di-gen/codegen";
import { expect, onTestFinished, test, vi } from "vitest";
import { NativeEngine } from "../../packages/codegen/src/frontend/checker/engines/native-engine.js";
import { pickedLibrary } from "../../packages/codegen/src/scan/typescript/libraries.js";
import { libraryHolder } from "../../packages/codegen/src/scan/typescript/typescript.js";
import { scanDependencies } from "../../packages/codegen/src/scan/dependencies.js";
import { digesters } from "../../packages/codegen/src/scan/digests.js";
import { createProject, source, writeFiles } from "../support/project.js";

const inPackage = (name) => `node_modules/parts/${name}.d.ts`;
const declaration = "export declare class Motor { run(): void }";

/** `Motor` is provided from where it is declared, and asked for through the package's barrel. */
const projectWith = (files, home = "second") =>
  createProject(
    {
      "node_modules/parts/package.json": { name: "parts", version: "1.0.0" },
      [inPackage("index")]:
        'export * from "./first.js";\nexport * from "./second.js";',
      [inPackage("first")]: "/** No Motor. */ export declare class Wheel {}",
      ...files,
      "src/motors.ts": source(`import { Motor } from "parts/${home}.js";
        export class Motors implements Singletons { static motor(): Motor { return new Motor(); } }`),
      "src/car.ts": source(`import type { Motor } from "parts";
        export class Car implements Singleton { constructor(readonly motor: Motor) {} }`),
    },
    { lib: ["es5"], types: [] },
  );

function watchParsing() {
  const spy = vi.spyOn(digesters, "facts");
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([file]) => file.split("/").at(-1));
}

test("behind a package's barrel, only the files that have the name are parsed", async () => {
  const parsed = watchParsing();
  const cwd = projectWith({ [inPackage("second")]: declaration });
  expect((await compile({ cwd })).diagnostics).toEqual([]);
  expect(parsed()).toContain("second.d.ts");
  expect(parsed()).not.toContain("first.d.ts");
});

test.each([
  'export * from "./third.js";',
  'export/* all */type*from "./third.js";',
  String.raw`export { \u004dotor } from "./third.js";`,
  'type A = "/*"; export { Motor } from "./third.js"; // */',
  'type A = `${string}//`; export { Motor } from "./third.js";',
  'type A = `${`/*`}`; export { Motor } from "./third.js"; // */',
  'type A = `${"`"}//`; export { Motor } from "./third.js";',
  '// /*\nexport { Motor } from "./third.js"; // */',
])("a barrel passes on the name in %s", async (text) => {
  const cwd = projectWith(
    { [inPackage("second")]: text, [inPackage("third")]: declaration },
    "third",
  );
  // The checker would find the name too.
  const walk = vi.spyOn(digesters, "dependencies");
  onTestFinished(() => walk.mockRestore());
  expect((await compile({ cwd })).diagnostics).toEqual([]);
  expect(walk).not.toHaveBeenCalled();
});

test("a cache notices that a file which was not parsed has gained the name", async () => {
  const cwd = projectWith(
    {
      [inPackage("first")]: "export declare class Wheel {}",
      [inPackage("second")]: declaration,
    },
    "second",
  );
  const cache = new Cache();
  const before = await compile({ cwd, cache });
  writeFiles(cwd, { [inPackage("first")]: declaration });
  const after = await compile({ cwd, cache });
  expect(after.files).not.toEqual(before.files);
  expect(after.files).toEqual((await compile({ cwd })).files);
});

test("imports are found where a search cannot tell code from text", () => {
  const text = `const quote = /["\`]/; import a from /* c */ "a";
    export * from "b"; import c = require("c"); type D = import("d").D;
    declare module "e" {} import(/* c */ "f"); require("g");
    const text = \`import "h"\`; // import "i"`;
  expect(scanDependencies("/a.ts", text)).toMatchObject({
    modules: [..."abcdefg"],
    asImport: [..."df"],
    asRequire: [..."cg"],
  });
});

test("the lib files that are picked out of ts-morph's source are those that it gives", () => {
  const given = createRequire(import.meta.url)(libraryHolder()).getLibFiles();
  expect(given.length).toBeGreaterThan(90);
  for (const { fileName, text } of given)
    expect(pickedLibrary(fileName) === text, fileName).toBe(true);
});

test("a first program that leaves out most sources gives what the whole one gives", async () => {
  const others = Array.from({ length: 201 }, (_, index) => [
    `src/other${index}.ts`,
    "export {};",
  ]);
  const cwd = createProject(
    {
      ...Object.fromEntries(others),
      [inPackage("index")]:
        "export interface App { get(name: string): Error }\nexport declare const app: App;",
      [inPackage("plugin")]:
        'export {};\ndeclare module "./index.js" { interface App { get(name: "now"): Date } }',
      "src/setup.ts": 'import "parts/plugin.js";',
      "src/clock.ts": source(`import { app } from "parts/index.js";
        export class Clocks implements Singletons { static now() { return app.get("now"); } }
        export class Clock implements Singleton { constructor(readonly now: Date) {} }`),
    },
    { lib: ["es5"], types: [] },
  );
  const open = vi.spyOn(NativeEngine.prototype, "open");
  onTestFinished(() => open.mockRestore());
  const first = await compile({ cwd });
  expect(first.diagnostics).toEqual([]);
  expect((await compile({ cwd })).files).toEqual(first.files);
  expect(open.mock.calls.map(([{ files }]) => files.size > 200)).toEqual([
    false,
    true,
  ]);
});

test("functions that return an object literal start no checker", async () => {
  const opened = vi.spyOn(NativeEngine.prototype, "open");
  onTestFinished(() => opened.mockRestore());
  const cwd = createProject({
    "src/app.ts": source(`export const openDb = async () => ({ rows: [1] });
      export type Db = Awaited<ReturnType<typeof openDb>>;
      export function createUsers({ db }: { db: Db }) { return { db }; }
      export class App implements Singletons { static db = openDb; static users = createUsers; }`),
  });
  const { diagnostics, files } = await compile({ cwd });
  expect(diagnostics).toEqual([]);
  expect(files[0].text).toContain("App.users(");
  expect(opened).not.toHaveBeenCalled();
});
