// What a project pays for, in generated code.
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import {
  createProject,
  generate,
  generateAndRun,
  source,
} from "../support/project.js";

async function bundleOf(folder) {
  await generate(folder);
  const { outputFiles } = await build({
    entryPoints: [path.join(folder, "src/main.ts")],
    bundle: true,
    write: false,
    format: "esm",
  });
  return outputFiles[0].text;
}

const plain = source(`
  export class Api implements Singleton {}
  export class List implements Injectable { constructor(readonly api: Api) {} }
  export class Widget { api!: Inject<Api>; }`);

test("a bundle holds none of the functions that it does not import", async () => {
  const main = (code) =>
    `import * as generated from "./dependencies.gen.js"; console.log(${code});`;
  const small = await bundleOf(
    createProject({
      "src/services.ts": plain,
      "src/main.ts": main("generated.Dependencies.global.list()"),
    }),
  );
  const whole = await bundleOf(
    createProject({
      "src/services.ts": plain,
      "src/main.ts": main("generated"),
    }),
  );
  for (const name of [
    "getInstance",
    "findInstance",
    "serviceClasses",
    "injectInto",
    "Widget",
    "getByClass",
    "applyOverride",
    "applyTrace",
    "wiredMethods",
  ]) {
    expect([name, small.includes(name), whole.includes(name)]).toEqual([
      name,
      false,
      true,
    ]);
  }
});

test.each([
  ["nothing", "", []],
  [
    "a disposable singleton",
    "export class A implements Singleton { [Symbol.dispose]() {} }",
    [],
  ],
  [
    "a disposable Injectable with a holder",
    `export class A implements Injectable { [Symbol.dispose]() {} }
     export class B implements Singleton { constructor(readonly a: A) {} }`,
    ["attempt"],
  ],
  [
    "a Startable",
    "export class A implements Singleton, Startable { start() {} }",
    ["draining", "share"],
  ],
  [
    "an async service",
    "export class A implements Singleton, Initializable { async initialize() {} }",
    ["attempt", "share"],
  ],
])(
  "a graph with %s has only the helpers that it can need",
  async (_, services, needed) => {
    const text = await bundleOf(
      createProject({
        "src/services.ts": plain,
        "src/more.ts": source(`${services} export {};`),
        "src/main.ts":
          'import { Dependencies } from "./dependencies.gen.js"; console.log(Dependencies);',
      }),
    );
    expect(
      ["attempt", "draining", "share"].filter((name) =>
        text.includes(`function ${name}(`),
      ),
    ).toEqual(needed);
  },
);

test("a scope repeats none of its parent's accessors, and opens as one object of fixed size", async () => {
  const project = (size) =>
    createProject({
      "src/main.ts":
        source(`import { Dependencies } from "./dependencies.gen.js";
        export interface OuterScope extends Scope {}
        export interface InnerScope extends Scope<OuterScope> {}
        ${Array.from({ length: size }, (_, index) => `export class A${index} implements Singleton {} export class B${index} implements Scoped<InnerScope> {}`).join("\n")}
        console.log(JSON.stringify(Dependencies.global.outerScope().innerScope()));`),
    });
  const large = project(50);
  expect((await generate(large)).match(/^ {2}a7\(\)/gm)).toHaveLength(1);
  expect(await generateAndRun(large)).toBe(await generateAndRun(project(1)));
});

test("only the services on a deferred cycle are guarded", async () => {
  const text = await generate(
    createProject({
      "src/services.ts": source(`
        export class Leaf implements Singleton {}
        export class Hen implements Singleton { constructor(readonly egg: () => Egg, readonly leaf: Lazy<Leaf>) {} }
        export class Egg implements Singleton { constructor(readonly hen: Hen) {} }
        export class Farm implements Singleton { constructor(readonly hen: () => Hen) {} }`),
    }),
  );
  expect(
    Array.from(
      text.matchAll(/guard\(\s*this,\s*"(\w+)"/g),
      (match) => match[1],
    ),
  ).toEqual(["Egg", "Hen"]);
});

test("a ladder of diamonds, with 2 to the power of its height paths, gives output in proportion to its height", async () => {
  const ladder = (height) => {
    const rungs = Array.from({ length: height }, (_, level) =>
      ["Left", "Right"].map(
        (side) => `export class ${side}${level + 101} implements Injectable {
        other?: Relative<Left100>;
        constructor(readonly left: Left${level + 100}, readonly right: Right${level + 100}) {}
      }`,
      ),
    );
    return createProject({
      "src/services.ts": source(
        `export class Left100 implements Injectable {} export class Right100 implements WeakSingleton {} ${rungs.flat().join("\n")}`,
      ),
      "src/main.ts":
        'import { Dependencies } from "./dependencies.gen.js"; console.log(Dependencies.global.left103().other !== undefined);',
    });
  };
  const [low, high] = [ladder(50), ladder(100)];
  expect(
    (await generate(high)).length / (await generate(low)).length,
  ).toBeLessThan(2);
  expect(await generateAndRun(low)).toBe("true\n");
});
