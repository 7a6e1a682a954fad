// What the front end says of types. Both checkers must say the same.
import path from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createFrontend } from "../../packages/codegen/src/frontend/typescript-frontend.js";
import { Disk } from "../../packages/codegen/src/disk/disk.js";
import { loadProject } from "../../packages/codegen/src/load/load.js";
import { createProject } from "../support/project.js";

const declarations = `// 😀 moves every offset
import { z } from "zod";
export class B { b = 1 }
export class A { a = 1; make() { return { made: 1 }; } }
export class Repo<T> { item?: T }
class Hidden { hidden = 1 }
const secret = { hidden: new Hidden() };
export enum Colour { Red, Green, Blue }
export enum Only { One }
export namespace Space { export const x = 1; }
export declare const token: unique symbol;
export declare const other: unique symbol;
export type Either = A | B;
export type Tables = { users: A; posts: B };
export type Row<K extends keyof Tables> = Tables[K];
export type Boxed<T> = T extends string ? { text: T } : never;
export type Endless = Endless[];
export function f() { return { same: 1 }; }
export function g() { return { same: 1 }; }
export function wrap<T>(value: T) { return { value }; }
export function local<T>(value: T) { class Local { value = value } return new Local(); }
export function aliased<T>(value: T) { type Inner = { value: T }; return { value } as Inner; }
export const a = z.object({ id: z.string() });
export const b = z.object({ id: z.string() });
export const arrow = () => 1;
export const loop = { get self() { return loop; } };
export class Module {
  static viaF() { return f(); }
  static free<T>(value: T) { return { value }; }
  static lost(): Missing { return null!; }
}`;

function open(options = {}) {
  const folder = createProject({ "src/types.ts": declarations }, options);
  const file = path.join(folder, "src/types.ts");
  const disk = new Disk();
  const { project } = loadProject(folder, {}, disk, () => {});
  const frontend = createFrontend(project, disk);
  const evaluate = (written, exposed = []) => {
    const before = 'import type { z } from "zod";\ntype Q = ';
    const type = written.replace(/\$(?!\{)(\w*)/g, (_, name) =>
      name ? `import("di-gen:0").${name}` : 'import("di-gen:0")',
    );
    return frontend.evaluate({
      text: `${before}${type};`,
      range: { start: before.length, end: before.length + type.length },
      files: [file],
      exposed: exposed.map((name) => ({ file, name })),
    });
  };
  const resultOf = (method) => {
    const start = declarations.indexOf(`static ${method}`) + "static ".length;
    const range = { start, end: start + method.length };
    return frontend.infer(file, { kind: "inferred", of: "result", range });
  };
  return { file, disk, evaluate, resultOf };
}

function show(type) {
  const list = (types, separator = ", ") => types.map(show).join(separator);
  const marked = (items) =>
    items
      .map(
        ({ name = "", index, isOptional, isRest, isReadonly }, position) =>
          `${isReadonly ? "readonly " : ""}${isRest ? "..." : ""}${index ? `[${index}]` : name}${isOptional ? "?" : ""}: ${show(type.types[position])}`,
      )
      .join(", ");
  const readonly = type?.isReadonly ? "readonly " : "";
  switch (type?.kind) {
    case "reference":
      return [
        type.isValue ? "typeof " : "",
        type.path[0] ?? "module",
        type.member ? `.${type.member}` : "",
        type.outer?.map(({ name, type }) => `(${name} = ${show(type)})`) ?? "",
        type.args.length > 0 ? `<${list(type.args)}>` : "",
      ].join("");
    case "union":
      return list(type.members, " | ");
    case "intersection":
      return list(type.members, " & ");
    case "array":
      return `${readonly}${show(type.element)}[]`;
    case "tuple":
      return `${readonly}[${marked(type.elements)}]`;
    case "object":
      return `{ ${marked(type.members)} }`;
    case "function":
      return `(${marked(type.parameters)}) => ${show(type.result)}`;
    case "string":
      return `"${type.text}"`;
    case "anonymous":
      return `anonymous ${type.text}`;
    default:
      return type?.text;
  }
}

const described = {
  '$Repo<$Row<"users">>': "Repo<A>",
  "$Repo<$Either>": "Repo<Either>",
  '$Boxed<"x">': '{ text: "x" }',
  "$A | $B | boolean | null | 0x10 | 2 | -1n":
    "null | boolean | -1n | 2 | 16 | B | A",
  "$Colour | undefined": "undefined | Colour",
  "$Colour.Green | $Colour.Red": "Colour.Green | Colour.Red",
  "$Only.One": "Only",
  "typeof $A": "typeof A",
  "typeof $Colour": "typeof Colour",
  "typeof $Space": "typeof Space",
  "typeof $f": "typeof f",
  "typeof $token": "typeof token",
  "typeof $": "typeof module",
  "ReturnType<typeof $local<$A>>": "Local(T = A)",
  "ReturnType<typeof $aliased<$A>>": "{ value: A }",
  "ReadonlyArray<$A>": "readonly A[]",
  "readonly [first: $A, second?: $Either, ...rest: $B[]]":
    "readonly [first: A, second?: Either, ...rest: B[]]",
  "(a: $A, b?: $B, ...c: string[]) => void":
    "(a: A, b?: B, ...c: string[]) => void",
  "{ b?: $Either; readonly a: $A; [key: number]: $B }":
    "{ [number]: B, readonly a: A, b?: Either }",
  "{ [K in keyof $Tables]?: $Tables[K] }": "{ posts?: B, users?: A }",
  "$Repo<Partial<$A>>": "Repo<Partial<A>>",
  "Promise<$A> & $B": "Promise<A> & B",
  "[$A] extends [$B] ? true : false": "false",
  $Endless: "anonymous ...[][][][][]",
  "<T extends $A>(value: T) => T[]": "anonymous <T>(value: T) => T[]",
  "ReturnType<typeof $f>": "anonymous { same: number; }",
  any: "any",
  $Absent: undefined,
};

/** The types in a row are one, and differ from those of every other row. */
const identities = [
  ["ReturnType<typeof $f>", "Awaited<Promise<ReturnType<typeof $f>>>"],
  ["ReturnType<typeof $g>"],
  ["ReturnType<typeof $wrap<$A>>", 'ReturnType<typeof $wrap<$Row<"users">>>'],
  ["ReturnType<typeof $wrap<$B>>"],
  ["typeof $Repo<$A>"],
  ["typeof $Repo<$B>"],
  ["z.infer<typeof $a>", "z.output<typeof $a>"],
  ["z.infer<typeof $b>"],
  ["typeof $arrow"],
  ["typeof $loop"],
  ["<T>(a: T) => T", "<U>(b: U) => U"],
  ["<T extends $A>(a: T) => T"],
  ["<T, U extends T>(a: T) => U"],
  ["<T, U>(a: T) => U"],
  ["<T, U>(a: U) => T"],
  ["<T>(a: T) => <U>(b: U) => T"],
  ["<T>(a: T) => <U>(b: U) => U"],
  ["<T>() => { [K in keyof T]: T[K] }", "<U>() => { [P in keyof U]: U[P] }"],
  ["<T>() => { [K in keyof T]?: T[K] }"],
  ['<T extends string>() => { [K in "a" as `${K}${T}`]: 1 }'],
  ['<T extends string>() => { [K in "a" as `${T}${K}`]: 1 }'],
  [
    "<T>() => T extends (infer E)[] ? E : T",
    "<U>() => U extends Array<infer F> ? F : U",
  ],
  ["<T>() => T extends (infer E)[] ? T : T"],
  ["new (a: $A | $B) => $A", "new (b: $B | $A) => $A"],
  ["abstract new (a: $A | $B) => $A"],
  ["(this: $A) => void"],
  ["(a: unknown) => a is $A", "(b: unknown) => b is $A"],
  ["(a: unknown) => a is $B"],
  ["(a: unknown) => asserts a is $A"],
  ["{ (): $A; (a: 1): $B }"],
  ["{ (a: 1): $B; (): $A }"],
  ["`id-${number}`", '`${"id"}-${number}`'],
  ["`id-${string}`"],
  ["Uppercase<string>"],
  ["{ [key: `a${string}`]: 1 }"],
  ["{ [key: `b${string}`]: 1 }"],
  ["{ [Symbol.iterator]: 1 }"],
  ["{ [Symbol.asyncIterator]: 1 }"],
];

describe.each(["native", "ts-morph"])("%s", (checker) => {
  beforeEach(() => void vi.stubEnv("DI_GEN_CHECKER", checker));
  afterEach(() => void vi.unstubAllEnvs());

  test("types are described as they would be written", () => {
    const { file, disk, evaluate } = open();
    expect(
      Object.fromEntries(
        Object.keys(described).map((type) => [type, show(evaluate(type))]),
      ),
    ).toEqual(described);
    expect(evaluate("typeof $").declaredAt).toEqual({ file, start: -1 });
    expect(evaluate("$__diGen_Hidden", ["Hidden"]).declaredAt).toEqual({
      file,
      start: declarations.indexOf("Hidden"),
    });
    expect(
      show(evaluate('(typeof $__diGen_secret)["hidden"]', ["secret"])),
    ).toBe("Hidden");
    expect(show(evaluate("keyof typeof $"))).not.toContain("__diGen");
    expect(disk.notices.size).toBe(checker === "native" ? 0 : 1);
  });

  test("anonymous types have one identity just if they are one type", () => {
    const { evaluate, resultOf } = open();
    const groups = new Map();
    for (const type of identities.flat()) {
      const { identity } = evaluate(type);
      expect(identity, type).toBeDefined();
      groups.set(identity, [...(groups.get(identity) ?? []), type]);
    }
    expect([...groups.values()]).toEqual(identities);
    expect(groups.get(resultOf("viaF").identity)).toEqual(identities[0]);
    expect(resultOf("free")).toEqual({
      kind: "anonymous",
      text: "{ value: T; }",
    });
    expect(evaluate("new () => Missing").identity).toBeUndefined();
    expect(resultOf("lost")).toBeUndefined();
  });
});
