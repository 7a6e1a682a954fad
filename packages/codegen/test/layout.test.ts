import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { defaultStyle } from "../src/emit/format/style.js";
import { Wrapper } from "../src/emit/format/wrap.js";
import { stringLiteral } from "../src/emit/literals.js";

const name = fc
  .oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 75 }))
  .map((length) => "n".repeat(length));
const argument = fc.oneof(
  name,
  name.map((each) => `this.${each}()`),
  fc.constant("undefined"),
);
const callee = fc.oneof(
  name.map((each) => `new ${each}`),
  fc.tuple(name, name).map((path) => path.join(".")),
  name.map((each) => `this.${each}`),
);
const call = fc
  .tuple(callee, fc.array(argument, { maxLength: 4 }))
  .map(([head, args]) => `${head}(${args.join(", ")})`);
const inMethod = (line) => ["class A {", "  a() {", `    ${line}`, "  }", "}"];

const programs = fc.oneof(
  fc
    .array(name, { minLength: 1, maxLength: 6 })
    .map((names) => [
      `type A = ${names.map((each) => `typeof ${each}`).join(" | ")};`,
    ]),
  fc
    .tuple(name, name)
    .map(([bound, result]) => [
      `export function get<Class extends ${bound}>(type: Class, dependencies: Dependencies = Dependencies.global): InstanceOf<Class, ${result}> | undefined {`,
      "  return;",
      "}",
    ]),
  fc
    .tuple(name, name)
    .map(([home, accessor]) =>
      inMethod(`if (this.${home}) return this.${home}.${accessor}();`),
    ),
  fc
    .tuple(name, name)
    .map(([key, value]) => ["a = {", `  ${key}: ${value},`, "  z,", "};"]),
  fc
    .tuple(name, fc.array(name, { minLength: 2, maxLength: 5 }))
    .map(([key, items]) => [
      "a = {",
      `  ${key}: ["${items.join('", "')}"],`,
      "  z,",
      "};",
    ]),
  call.map((each) => inMethod(`return ${each};`)),
  fc
    .tuple(name, call)
    .map(([left, right]) =>
      inMethod(`return (this.$cache.${left} ??= ${right});`),
    ),
  fc
    .tuple(name, call)
    .map(([left, right]) => inMethod(`const ${left} = ${right};`)),
  fc
    .tuple(name, fc.array(name, { maxLength: 3 }), name)
    .map(([method, types, result]) => [
      "class A {",
      `  ${method}(${types.map((type, index) => `p${index}: ${type}`).join(", ")}): ${result} {`,
      "    return;",
      "  }",
      "}",
    ]),
  fc
    .tuple(name, name)
    .map(([key, type]) => ["interface A {", `  ${key}?: ${type};`, "}"]),
  fc
    .tuple(fc.uniqueArray(name, { minLength: 1, maxLength: 4 }), name)
    .map(([names, from]) => [`import { ${names.join(", ")} } from "${from}";`]),
);

const styles = fc.oneof(
  fc.constant(defaultStyle),
  fc.record({
    printWidth: fc.integer({ min: 60, max: 130 }),
    tabWidth: fc.constantFrom(2, 4, 8),
    useTabs: fc.boolean(),
    semi: fc.boolean(),
    singleQuote: fc.boolean(),
    trailingComma: fc.constantFrom("all", "es5", "none"),
    bracketSpacing: fc.boolean(),
  }),
);

test("whatever is laid out without prettier is laid out as prettier would, in any style", async () => {
  let broken = 0;
  const property = fc.asyncProperty(programs, styles, async (lines, style) => {
    const wrapped = lines.map((line) =>
      new Wrapper(style).wrap(line.trimStart(), line.search(/\S/) / 2),
    );
    fc.pre(wrapped.every(Boolean));
    broken += Number(wrapped.some((text) => text.includes("\n")));
    expect(
      `${wrapped.join("\n")}\n`.replace(
        "z,\n",
        style.trailingComma === "none" ? "z\n" : "z,\n",
      ),
    ).toBe(
      await prettier.format(lines.join("\n"), { ...style, parser: "babel-ts" }),
    );
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.ORACLE_RUNS ?? 2500),
  });
  expect(broken).toBeGreaterThan(400);
});

test("any text becomes a literal that means it, in prettier's quotes", async () => {
  const texts = fc.string({
    unit: fc.constantFrom(..."a'\"`\\\n\r\0\u2028*/${}é"),
  });
  const property = fc.asyncProperty(texts, async (text) => {
    const literal = stringLiteral(text);
    expect(new Function(`return ${literal}`)()).toBe(text);
    expect(
      await prettier.format(`f(${literal});`, {
        parser: "babel-ts",
        printWidth: 999,
      }),
    ).toBe(`f(${literal});\n`);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a long line that no rule fits is left to prettier, and does not hang", () => {
  const wrapper = new Wrapper(defaultStyle);
  const calls = "this.userRepository(), ".repeat(20);
  expect(wrapper.wrap(`return new Validator(${calls}[a]);`, 2)).toBeUndefined();
  const parameters = "first: UserRepository, ".repeat(20);
  expect(wrapper.wrap(`make(${parameters}last: A[]): B {`, 1)).toBeUndefined();
});
