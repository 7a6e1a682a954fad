// Declarations that any program may use. `$Name` refers to another, and `$$Name` does so where an expression is needed.

/** Invariant in `T`, so that a wrong type argument in the output does not compile. */
const item = (type = "T") => `readonly item: (value: ${type}) => ${type};`;

export const noItem = "declare readonly item: never;";

const tableMethod = (name, constraint) =>
  `class ${name} implements Singletons { static of${name}<T extends ${constraint}>(repo: $Repo<T>): $Table<T> { return $$made("of${name}", repo); } }`;

export const vocabulary = [
  "class Made { constructor(readonly by: string, readonly args: unknown[]) {} }",
  "function made<T>(by: string, ...args: unknown[]): T { return new $$Made(by, args) as T; }",

  "interface User { id: string; name: string }",
  "interface Twin { id: string; name: string }",
  "interface Admin extends $User { level: number }",
  "interface Order { id: number; total: number }",
  "interface Note { text: string }",
  "class Cat { declare id: string }",
  "class Dog { declare id: string }",
  "interface Box<T> { boxed: T }",
  "interface Page<T, Cursor = $Box<T>> { rows: T; cursor: Cursor }",
  'enum Topic { Mail = "mail", Sms = "sms" }',
  'enum Channel { Mail = "mail", Sms = "sms" }',
  "enum Level { Low, High }",
  'const MAIL = "mail";',
  "const settings = { port: 80 };",
  "const sameSettings = { port: 80 };",
  "function connect() { return { isOpen: true }; }",
  "function connectAgain() { return { isOpen: true }; }",

  "type Url = string;",
  "type Replica = $Url;",
  'type UserId = $User["id"];',
  "type Point = { x: number };",
  "type SamePoint = { x: number };",
  "type Either = $User | $Order;",
  "type Callback = (value: number) => void;",
  "type Pair<T> = [T, T];",
  "type Crate<T> = $Box<T>;",
  "type Unbox<T> = T extends $Box<infer Boxed> ? Boxed : never;",
  "type At<T, K extends keyof T> = T[K];",

  `interface Store<T> { ${item()} }`,
  `interface Table<T> { ${item()} }`,
  `interface Port<T> { ${item()} }`,
  `interface Sink<T> { ${item()} }`,
  `interface Plugin<T> { ${item()} }`,
  `interface Handler<T = any> { ${item()} }`,
  `interface Field<T, P> { ${item("[T, P]")} }`,
  "interface Flushable { readonly flush?: () => void; readonly item: unknown }",

  `class Repo<T> implements Singleton { declare ${item()} }`,
  `class Draft<T> implements Injectable { declare ${item()} constructor(readonly repo: $Repo<T>) {} }`,
  `class Keyed<T extends { id: unknown }, Id = T["id"]> implements Singleton { declare ${item("[T, Id]")} constructor(readonly ids: $Repo<Id>) {} }`,
  `class Column<T, P extends keyof T> implements Singleton, $$Field<T, P> { ${noItem} constructor(readonly values: $Repo<T[P]>) {} }`,
  `class Sql<T extends { id: string }> implements Singleton, $$Store<T> { declare ${item()} }`,
  `class Bucket<T extends { id: number }> implements Singleton, $$Store<T> { declare ${item()} }`,
  `class Texts<T extends string> implements Singleton, $$Store<T> { declare ${item()} }`,
  `class People<T extends $User> implements Singleton, $$Store<T> { declare ${item()} }`,
  `class Lists<T> implements Singleton, $$Store<T[]> { declare ${item("T[]")} constructor(readonly repo: $Repo<T>) {} }`,
  `class Boxes<T> implements Singleton, $$Store<$Box<T>> { declare ${item("$Box<T>")} constructor(readonly repo: $Repo<T>) {} }`,
  `class Audit<T> implements Singleton, $$Handler<T>, $$Flushable { declare ${item()} }`,
  `class RowAudit<T extends { id: string }> implements Singleton, $$Handler<T> { declare ${item()} }`,
  `class Logged<T> implements Singleton, Wraps<$Port<T>> { ${noItem} constructor(readonly inner: $Port<T>) {} }`,
  `class RowCache<T extends { id: string }> implements Singleton, Wraps<$Port<T>> { ${noItem} constructor(readonly inner: $Port<T>) {} }`,
  `class NullSink<T> implements Singleton, $$Sink<T>, Fallback { declare ${item()} }`,
  tableMethod("AnyTables", "unknown"),
  tableMethod("TextTables", "{ id: string }"),
  tableMethod("NumberTables", "{ id: number }"),
];

/** Files beside the vocabulary's, each with the line by which that hands it on under a name. */
export const neighbours = {
  OtherUser: {
    file: "other",
    text: "export interface User { id: string; name: string }",
    line: 'import type { User as OtherUser } from "./other.js"; export type { OtherUser };',
  },
  schema: {
    file: "schema",
    text: 'export const users = { name: "users" };',
    line: 'import * as schema from "./schema.js"; export { schema };',
    isValue: true,
  },
};
