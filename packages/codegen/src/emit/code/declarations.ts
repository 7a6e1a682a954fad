// The larger parts of the generated module.
import type {
  Entry,
  Expression,
  Parameter,
  SimpleStatement,
} from "./expressions.js";
import type { TypeCode } from "./types.js";

/** Groups of declarations, with an empty line between two groups. */
export type Module = Declaration[][];

export type Declaration =
  | { kind: "comment"; text: string }
  | Import
  | Callable
  | Field
  | { kind: "class"; name: string; base?: TypeCode; members: ClassMember[] }
  | { kind: "interface"; name: string; members: Field[] }
  | { kind: "alias"; name: string; type: TypeCode }
  /** An alias whose text is printed as it is. */
  | { kind: "verbatim"; name: string; text: string };

export type ClassMember = Callable | Field;

export interface Import {
  kind: "import";
  module: string;
  isType: boolean;
  /** A string is the name for the default export. */
  names: string | ImportedName[];
}

export interface ImportedName {
  exported: string;
  local: string;
  isType: boolean;
}

/** A function, a method or a constructor. */
export interface Callable {
  kind: "callable";
  /** A comment of one line. */
  doc?: string;
  /** The words before the name, each with a space after it. */
  modifiers: string;
  /** Anything but a string is computed. */
  name: Expression;
  typeParameter?: { name: string; bound: TypeCode };
  parameters: Parameter[];
  result?: TypeCode;
  body: Statement[];
}

/** A property of a class or an interface, or a `declare const`. */
export interface Field {
  kind: "field";
  /** The words before the name, each with a space after it. */
  modifiers: string;
  name: string;
  isOptional?: boolean;
  type: TypeCode;
  value?: Expression;
}

export type Statement =
  | SimpleStatement
  /** A list has braces, and a single statement has none. */
  | { kind: "if"; test: Expression; body: SimpleStatement | Statement[] }
  /** Returns an object that has one entry a line. The keys are identifiers. */
  | { kind: "table"; entries: Entry[] };

export function when(
  test: Expression,
  body: SimpleStatement | Statement[],
): Statement {
  return { kind: "if", test, body };
}

export function callable(
  modifiers: string,
  name: Expression,
  parameters: Parameter[],
  result: TypeCode | undefined,
  body: Statement[],
  doc?: string,
): Callable {
  return { kind: "callable", doc, modifiers, name, parameters, result, body };
}

export function field(
  modifiers: string,
  name: string,
  type: TypeCode,
  { isOptional, value }: Pick<Field, "isOptional" | "value"> = {},
): Field {
  return { kind: "field", modifiers, name, isOptional, type, value };
}
