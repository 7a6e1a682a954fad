// The type checker is given only part of the project. Its answers must be those that it would give for the whole.
import { expect, test } from "vitest";
import { createProject, generateAndRun, source } from "../support/project.js";

const host = `export declare class Base { base: number }
export declare class Special extends Base { special: number }
export interface App { get(name: string): Base }
export declare const app: App;`;
const hostCode =
  "export class Base {} export class Special extends Base {} export const app = { get: () => new Special() };";
const addition = (module, from) =>
  `import type { Special } from "${from}";\ndeclare module "${module}" { interface App { get(name: "special"): Special } }`;
const packageOf = (name, types, code) => ({
  [`node_modules/${name}/package.json`]: {
    name,
    type: "module",
    exports: "./index.js",
  },
  [`node_modules/${name}/index.d.ts`]: types,
  [`node_modules/${name}/index.js`]: code,
});

/** A function whose result is inferred through `depth` files. */
const chain = (depth) => ({
  ...Object.fromEntries(
    Array.from({ length: depth }, (_, index) => [
      `src/step${index}.ts`,
      `import { make as next } from "./step${index + 1}.js";\nexport const make = () => next();`,
    ]),
  ),
  [`src/step${depth}.ts`]:
    'import { Special } from "host";\nexport const make = () => new Special();',
});
const throughChain = 'import { make } from "./step0.js";';
const throughApp =
  'import { app } from "host";\nconst make = () => app.get("special");';

test.each([
  [
    "a package that only another file imports",
    throughApp,
    {
      ...packageOf("plug-in", addition("host", "host"), ""),
      "src/other.ts": 'import "plug-in";',
    },
  ],
  [
    "an augmentation of a barrel",
    throughApp,
    {
      "src/barrel.ts": 'export * from "host";',
      "src/other.ts": addition("./barrel.js", "host"),
    },
  ],
  ["two files", throughChain, chain(2)],
  ["a long chain of files", throughChain, chain(12)],
])("a return type is inferred through %s", async (_, maker, files) => {
  const folder = createProject({
    ...packageOf("host", host, hostCode),
    ...files,
    "src/services.ts": source(`import type { Special } from "host";\n${maker}
      export class Bindings implements Singletons { static thing() { return make(); } }
      export class Consumer implements Singleton { constructor(readonly special?: Special) {} }`),
    "src/main.ts":
      'import { Dependencies } from "./dependencies.gen.js";\nconsole.log(Dependencies.global.consumer().special?.constructor.name);',
  });
  expect(await generateAndRun(folder)).toBe("Special\n");
});
