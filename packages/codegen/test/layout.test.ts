// Random trees of the shapes that di-gen emits, printed in random styles and compared with prettier.
import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { callable } from "../src/emit/code/declarations.js";
import * as code from "../src/emit/code/expressions.js";
import * as types from "../src/emit/code/types.js";
import { KeptTexts } from "../src/emit/format/kept-texts.js";
import { print } from "../src/emit/format/printer.js";
import { defaultStyle } from "../src/emit/format/style.js";
import { stringLiteral } from "../src/emit/format/tokens.js";
import { declarations, styles, type } from "./random-code.js";

const runs = (usual) => ({
  seed: Number(process.env.ORACLE_SEED ?? 1),
  numRuns: Number(process.env.ORACLE_RUNS ?? usual),
});
const format = (text, style) =>
  prettier.format(text, { ...style, parser: "typescript" });
const inFunction = (...body) => [
  [callable("function ", "f", [], undefined, body)],
];

test.each(Object.keys(declarations))(
  "prettier leaves %s as they are printed, in any style",
  async (name) => {
    const property = fc.asyncProperty(
      declarations[name],
      styles,
      async (declaration, style) => {
        const text = print([[declaration]], style);
        expect(text).toBe(await format(text, style));
      },
    );
    await fc.assert(property, runs(300));
  },
);

/** Writes a type with parentheses around every part, so that it knows nothing of precedence. */
function spell(node) {
  const part = (each) => `(${spell(each)})`;
  const labelled = ({ name, type, isRest, isOptional }) =>
    `${isRest ? "..." : ""}${name}${isOptional ? "?" : ""}: ${part(type)}`;
  const named = ({ name: { module, path }, args }) =>
    [...(module ? [`import(${JSON.stringify(module)})`] : []), ...path].join(
      ".",
    ) + (args.length > 0 ? `<${args.map(part)}>` : "");
  const element = (each) =>
    each.label
      ? labelled({ ...each, name: each.label })
      : `${each.isRest ? "..." : ""}${part(each.type)}${each.isOptional ? "?" : ""}`;
  const member = ({ key, ...rest }) =>
    (rest.isReadonly ? "readonly " : "") +
    labelled({
      ...rest,
      name: key.name ? `[${labelled(key)}]` : JSON.stringify(key),
    });
  return {
    reference: () => named(node),
    query: () => `typeof ${named(node)}`,
    keyword: () => node.text,
    string: () => JSON.stringify(node.text),
    union: () => node.members.map(part).join("|"),
    intersection: () => node.members.map(part).join("&"),
    array: () => `${part(node.element)}[]`,
    tuple: () => `[${node.elements.map(element)}]`,
    operator: () =>
      `${node.operator} ${node.operator === "keyof" ? part(node.operand) : spell(node.operand)}`,
    indexed: () => `${part(node.object)}[${part(node.index)}]`,
    function: () =>
      `(${node.parameters.map(labelled)}) => ${part(node.result)}`,
    object: () => `{${node.members.map(member)}}`,
  }[node.kind]();
}

test("a printed type means its tree, whether or not it is broken", async () => {
  const plain = { printWidth: 9999, objectWrap: "collapse" };
  const property = fc.asyncProperty(type, styles, async (type, style) => {
    const text = print([[{ kind: "alias", name: "A", type }]], style);
    const unquoted = async (each) =>
      (await format(each, plain)).replaceAll('"', "");
    expect(await unquoted(text)).toBe(
      await unquoted(`type A = ${spell(type)}`),
    );
  });
  await fc.assert(property, runs(200));
});

test("a broken statement says the same as one on a single line", async () => {
  const plain = { printWidth: 9999, objectWrap: "collapse" };
  const property = fc.asyncProperty(declarations.statements, async (each) => {
    const at = (printWidth) =>
      format(print([[each]], { ...defaultStyle, printWidth }), plain);
    expect(await at(10)).toBe(await at(9999));
  });
  await fc.assert(property, runs(150));
});

test("kept texts never change the result, whatever was printed before", () => {
  const pool = fc.array(fc.oneof(...Object.values(declarations)), {
    minLength: 4,
    maxLength: 4,
  });
  const steps = fc.array(fc.tuple(fc.subarray([0, 1, 2, 3]), fc.nat(1)), {
    minLength: 4,
  });
  const property = fc.property(
    pool,
    styles,
    styles,
    steps,
    (pool, first, second, steps) => {
      const kept = new KeptTexts();
      for (const [chosen, which] of steps) {
        const module = chosen.map((index) => [pool[index]]);
        const style = [first, second][which];
        expect(print(module, style, kept)).toBe(print(module, style));
      }
    },
  );
  fc.assert(property, runs(50));
});

test("a text is kept for one run, and dropped by a run that does not use it", () => {
  const kept = new KeptTexts();
  const run = (flat, text) =>
    kept.during(defaultStyle, () => kept.get(0, flat, () => text));
  expect([run("a", "1"), run("a", "2"), run("b", "3"), run("a", "4")]).toEqual([
    "1",
    "1",
    "3",
    "4",
  ]);
});

test("any text becomes a literal that means it, in prettier's quotes", async () => {
  const texts = fc.string({
    unit: fc.constantFrom(..."a'\"`\\\n\r\0\x7f\u2028*/${}é😀", "\ud800"),
  });
  const property = fc.asyncProperty(
    texts,
    fc.boolean(),
    async (text, singleQuote) => {
      const literal = stringLiteral(text, { ...defaultStyle, singleQuote });
      expect(new Function(`return ${literal}`)()).toBe(text);
      expect(
        await format(`f(${literal});`, { singleQuote, printWidth: 999 }),
      ).toBe(`f(${literal});\n`);
    },
  );
  await fc.assert(property, runs(200));
});

test("very many arguments and deeply nested functions do not hang", () => {
  const args = Array(20_000).fill(code.callMethod("this", "users"));
  const wide = code.construct("Validator", [...args, code.array(["a"])]);
  expect(
    print(inFunction(code.returns(wide)), defaultStyle).split("\n"),
  ).toHaveLength(20_006);

  let deep = code.call("last", [], [types.reference("A")]);
  for (let level = 0; level < 60; level++)
    deep = code.call("lazy", [code.arrow([], deep)]);
  expect(print(inFunction(code.returns(deep)), defaultStyle)).toContain(
    "last<A>()",
  );
});
