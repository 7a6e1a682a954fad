// Linking by syntax must agree with the type checker on which class a name means.
import path from "node:path";
import { compile } from "@di-gen/codegen";
import fc from "fast-check";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { Checker } from "../../packages/codegen/src/frontend/checker/checker.js";
import { createProject, source, writeFiles } from "../support/project.js";

const modules = 5;
const name = fc.constantFrom("A", "B", "C");
const from = fc.nat(modules - 1).map((index) => `"./m${index}.js"`);
const two = fc.tuple(name, name, from);

/** Each gives a statement, and the name that it exports. `$` becomes a number that no other statement has. */
const statement = fc.oneof(
  name.map((a) => [
    `/** @accessor s$ */ export class ${a} implements Singleton {}`,
    a,
  ]),
  name.map((a) => [
    `/** @accessor s$ */ class Local$ implements Singleton {}\nexport { Local$ as ${a} };`,
    a,
  ]),
  fc.constant([
    "/** @accessor s$ */ export default class Main$ implements Singleton {}",
    "default",
  ]),
  fc
    .tuple(name, name)
    .map(([a, b]) => [
      `export namespace ${a} {\n/** @accessor s$ */ export class ${b} implements Singleton {} }`,
      a,
    ]),
  { weight: 3, arbitrary: from.map((m) => [`export * from ${m};`]) },
  two.map(([a, , m]) => [`export * as ${a} from ${m};`, a]),
  two.map(([a, b, m]) => [`export { ${a} as ${b} } from ${m};`, b]),
  two.map(([a, , m]) => [`export { default as ${a} } from ${m};`, a]),
  two.map(([a, b, m]) => [
    `import type { ${a} as T$ } from ${m};\nexport type ${b} = T$;`,
    b,
  ]),
  two.map(([a, b, m]) => [
    `import * as N$ from ${m};\nexport import ${b} = N$.${a};`,
    b,
  ]),
);

const projects = fc.array(fc.array(statement, { minLength: 1, maxLength: 4 }), {
  minLength: modules,
  maxLength: modules,
});

function filesOf(project) {
  let count = 0;
  const textOf = (statements) =>
    statements
      .filter(
        ([, exported], index) =>
          !exported ||
          statements.findIndex(([, other]) => other === exported) === index,
      )
      .map(([text]) => text.replaceAll("$", String(count++)));
  return Object.fromEntries(
    project.map((each, index) => [
      `src/m${index}.ts`,
      [
        'import type { Singleton } from "@di-gen/runtime";',
        ...textOf(each),
      ].join("\n"),
    ]),
  );
}

const paths = [
  "default",
  ...["A", "B", "C"].flatMap((a) => [
    a,
    `${a}.A`,
    `${a}.B`,
    `${a}.C`,
    `${a}.default`,
  ]),
];
const spellings = Array.from({ length: modules }, (_, index) =>
  paths.map((each) => `import("./m${index}.js").${each}`),
).flat();

const consumerOf = (types) =>
  `import type { Injectable } from "@di-gen/runtime";\nexport class App implements Injectable { constructor(${types.map((type, index) => `p${index}: ${type}`)}) {} }`;

/** The spellings that name a class, each with that class's accessor. Nothing if stars collide, which TypeScript forbids. */
function askChecker(folder) {
  const file = path.join(folder, "src/app.ts");
  const program = ts.createProgram([file], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  if (program.getSemanticDiagnostics().some(({ code }) => code === 2308))
    return [];
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(file)
    .statements[1].members[0].parameters.flatMap(({ type }) => {
      const declaration =
        checker.getTypeFromTypeNode(type).symbol?.valueDeclaration;
      return declaration && ts.isClassDeclaration(declaration)
        ? [[type.getText(), ts.getJSDocTags(declaration)[0].comment]]
        : [];
    });
}

test("every name is linked to the class that the checker finds, without starting the checker", async () => {
  const folder = createProject({});
  const infer = vi.spyOn(Checker.prototype, "infer");
  let compared = 0;
  const property = fc.asyncProperty(projects, async (project) => {
    writeFiles(folder, {
      ...filesOf(project),
      "src/app.ts": consumerOf(spellings),
    });
    const expected = askChecker(folder);
    fc.pre(expected.length > 0);
    writeFiles(folder, {
      "src/app.ts": consumerOf(expected.map(([spelling]) => spelling)),
    });
    const { files, diagnostics } = await compile({ cwd: folder });
    expect(diagnostics).toEqual([]);
    const [call] = files[0].text.match(/new App\([^]*?\);/);
    expect(call.match(/s\d+/g)).toEqual(
      expected.map(([, accessor]) => accessor),
    );
    compared += expected.length;
  });
  try {
    await fc.assert(property, {
      seed: 1,
      numRuns: Number(process.env.ORACLE_RUNS ?? 200),
    });
    expect(infer).not.toHaveBeenCalled();
  } finally {
    infer.mockRestore();
  }
  expect(compared).toBeGreaterThan(1000);
});

test("an abstract module serves its static methods until another module extends it", async () => {
  const accessorsWith = async (subclass) => {
    const cwd = createProject({
      "src/a.ts": source(`export class A implements Singleton {}
        export abstract class M implements Singletons { static made(): Named<string, "x"> { return ""; } }
        ${subclass}`),
    });
    const { files } = await compile({ cwd });
    return files[0].text.match(/\w+\.made\(\)/g);
  };
  expect(
    await accessorsWith(
      "export function f() { class L extends M { a!: Inject<A> } return L; }",
    ),
  ).toEqual(["M.made()"]);
  expect(await accessorsWith("export class N extends M {}")).toEqual([
    "N.made()",
  ]);
});
