// The oracle's own keys, on spellings that random programs seldom reach.
import ts from "typescript";
import { expect, test } from "vitest";
import { Keys } from "./keys.js";

const declarations = `
interface User { id: string; name: string }
interface Box<T> { boxed: T }
declare class Cat { id: string }
type Url = string;
type Partial<T> = { [K in keyof T]?: T[K] };
interface Array<T> { [index: number]: T }
`;

function keysOf(...spellings) {
  const lines = spellings.map(
    (text, index) => `declare let v${index}: ${text};`,
  );
  const text = declarations + lines.join("\n");
  const source = ts.createSourceFile(
    "a.ts",
    text,
    ts.ScriptTarget.Latest,
    true,
  );
  const options = { strict: true, noLib: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: () => source,
  };
  const keys = new Keys(
    ts.createProgram(["a.ts"], options, host).getTypeChecker(),
  );
  return source.statements
    .filter(ts.isVariableStatement)
    .map(({ declarationList }) => declarationList.declarations[0].type)
    .map((node) => keys.ofNode(node, new Map()).text);
}

test.each([
  ["[keyof Partial<User>, 0]", "[keyof User, 0]"],
  ["[keyof Partial<Cat>, Url]", "[keyof Cat, Url]"],
  ["[a: keyof Partial<User>, b: 0]", "[keyof User, 0]"],
  ["[...[keyof Partial<User>], 0]", "[keyof User, 0]"],
  ["[...[Url], 0]", "[Url, 0]"],
  ["[0, ...rest: [Url, ...[Box<Url>]]]", "[0, Url, Box<Url>]"],
  ["[Url, 0?]", "[first: Url, second?: 0]"],
  ["[Url, ...Url[]]", "[Url, ...Array<Url>]"],
])("%s is the key %s", (first, second) => {
  const [a, b] = keysOf(first, second);
  expect(a).toBe(b);
});

test.each([
  ["[...[Url], 0]", "[string, 0]"],
  ["[...[Url], 0]", "[[Url], 0]"],
  ["[keyof Cat, Url]", "[Cat, Url]"],
  ["[() => Url]", "[Url]"],
])("%s is not the key %s", (first, second) => {
  const [a, b] = keysOf(first, second);
  expect(a).not.toBe(b);
});
