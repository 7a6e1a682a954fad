// The expressions and simple statements of the generated module: only the shapes that it needs.
import { isIdentifier } from "../../support/identifiers.js";
import type { Name, TypeCode, TypedParameter } from "./types.js";

/** A plain string is one word: a variable, `this`, `undefined`. */
export type Expression =
  | string
  | { kind: "string"; text: string }
  | { kind: "number"; value: number }
  | Member
  | Call
  | Arrow
  | { kind: "import"; module: string }
  | { kind: "array"; items: Expression[] }
  | { kind: "object"; entries: Entry[] }
  | { kind: "prefix"; operator: "..." | "await "; operand: Expression }
  | { kind: "not"; operand: Binary }
  | Binary
  | {
      kind: "assignment";
      operator: "=" | "??=";
      left: Expression;
      right: Expression;
    };

export type Compound = Exclude<Expression, string>;

export interface Member {
  kind: "member";
  object: Expression;
  name: string;
  /** `.name`, `?.name` or `["name"]` */
  access: "." | "?." | "[]";
}

export interface Call {
  kind: "call" | "new";
  callee: Expression;
  typeArguments: readonly TypeCode[];
  args: readonly Expression[];
}

export interface Arrow {
  kind: "arrow";
  parameters: Parameter[];
  body: Expression | SimpleStatement[];
  isAsync: boolean;
}

/** Its operands are never binary themselves. */
export interface Binary {
  kind: "binary";
  operator: "??" | "!==" | "instanceof";
  left: Expression;
  right: Expression;
}

/** One whose value is a spread has no use for its key. */
export interface Entry {
  key: string;
  value: Expression;
}

export interface Parameter extends TypedParameter {
  initial?: Expression;
}

export type SimpleStatement =
  | { kind: "run" | "return" | "throw"; value: Expression }
  /** Several names take an array apart. */
  | { kind: "const"; names: string | string[]; value: Expression };

const nothing: readonly never[] = [];

export function isKind<Kind extends Compound["kind"]>(
  expression: Expression | SimpleStatement[] | undefined,
  kind: Kind,
): expression is Compound & { kind: Kind } {
  return (
    typeof expression === "object" &&
    !Array.isArray(expression) &&
    expression.kind === kind
  );
}

export function string(text: string): Expression {
  return { kind: "string", text };
}

export function array(items: Expression[]): Expression {
  return { kind: "array", items };
}

export function numbers(values: number[]): Expression {
  return array(values.map((value) => ({ kind: "number", value })));
}

export function object(entries: Entry[]): Expression {
  return { kind: "object", entries };
}

/** For a name that is known to be an identifier, unless `access` is `[]`. */
export function member(
  object: Expression,
  name: string,
  access: Member["access"] = ".",
): Expression {
  return { kind: "member", object, name, access };
}

/** For a name of the user's, which may be any text. */
export function anyMember(object: Expression, name: string): Expression {
  return member(object, name, isIdentifier(name) ? "." : "[]");
}

export function valueOf({ path }: Name): Expression {
  let value: Expression | undefined;
  for (const name of path) value = value ? member(value, name) : name;
  if (!value) throw new Error("a module as a whole has no name as a value");
  return value;
}

export function call(
  callee: Expression,
  args: readonly Expression[] = nothing,
  typeArguments: readonly TypeCode[] = nothing,
): Expression {
  return { kind: "call", callee, typeArguments, args };
}

export function callMethod(
  object: Expression,
  name: string,
  args?: readonly Expression[],
): Expression {
  return call(member(object, name), args);
}

export function construct(
  callee: Expression,
  args: readonly Expression[] = nothing,
  typeArguments: readonly TypeCode[] = nothing,
): Expression {
  return { kind: "new", callee, typeArguments, args };
}

export function arrow(
  parameters: (Parameter | string)[],
  body: Arrow["body"],
  isAsync = false,
): Expression {
  return {
    kind: "arrow",
    parameters: parameters.map((each) =>
      typeof each === "string" ? { name: each } : each,
    ),
    body,
    isAsync,
  };
}

export function spread(operand: Expression): Expression {
  return { kind: "prefix", operator: "...", operand };
}

export function awaited(operand: Expression): Expression {
  return { kind: "prefix", operator: "await ", operand };
}

export function binary(
  left: Expression,
  operator: Binary["operator"],
  right: Expression,
): Binary {
  return { kind: "binary", operator, left, right };
}

export function assign(
  left: Expression,
  right: Expression,
  operator: "=" | "??=" = "=",
): Expression {
  return { kind: "assignment", operator, left, right };
}

export function run(value: Expression): SimpleStatement {
  return { kind: "run", value };
}

export function returns(value: Expression): SimpleStatement {
  return { kind: "return", value };
}

export function throws(value: Expression): SimpleStatement {
  return { kind: "throw", value };
}

export function constant(
  names: string | string[],
  value: Expression,
): SimpleStatement {
  return { kind: "const", names, value };
}
