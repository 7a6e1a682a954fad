// The types of the generated module. They hold no parentheses and no layout; the printer adds both.

/** `a.b.c`, or `import("module").a.b`. */
export interface Name {
  path: readonly string[];
  module?: string;
}

export type TypeCode =
  /** A query is `typeof name`. */
  | {
      kind: "reference" | "query";
      name: Name;
      args: readonly TypeCode[];
    }
  /** Also a number, `true` or `null`. */
  | { kind: "keyword"; text: string }
  | { kind: "string"; text: string }
  | { kind: "union" | "intersection"; members: TypeCode[] }
  | { kind: "array"; element: TypeCode }
  | { kind: "tuple"; elements: TupleElement[] }
  | { kind: "operator"; operator: "keyof" | "readonly"; operand: TypeCode }
  | { kind: "indexed"; object: TypeCode; index: TypeCode }
  | { kind: "function"; parameters: TypedParameter[]; result: TypeCode }
  | { kind: "object"; members: ObjectMember[] };

export interface TypedParameter {
  name: string;
  type?: TypeCode;
  isOptional?: boolean;
  isRest?: boolean;
}

export interface TupleElement {
  type: TypeCode;
  label?: string;
  isOptional?: boolean;
  isRest?: boolean;
}

export interface ObjectMember {
  /** A property's name, which is quoted where it must be, or the parameter of an index signature. */
  key: string | number | { name: string; type: TypeCode };
  type: TypeCode;
  isOptional?: boolean;
  isReadonly?: boolean;
}

const noArguments: readonly TypeCode[] = [];

export function reference(name: Name | string, args = noArguments): TypeCode {
  return { kind: "reference", name: asName(name), args };
}

export function typeQuery(name: Name | string, args = noArguments): TypeCode {
  return { kind: "query", name: asName(name), args };
}

function asName(name: Name | string): Name {
  return typeof name === "string" ? { path: [name] } : name;
}

export function keywordType(text: string): TypeCode {
  return { kind: "keyword", text };
}

export function stringType(text: string): TypeCode {
  return { kind: "string", text };
}

export function numberType(value: number | bigint): TypeCode {
  return keywordType(
    typeof value === "bigint" ? `${value}n` : numberText(value),
  );
}

/** As prettier writes it. A literal that is too large for a number means infinity. */
export function numberText(value: number): string {
  if (Number.isFinite(value)) return String(value).replace("e+", "e");
  return value < 0 ? "-1e999" : "1e999";
}

export function union(members: TypeCode[]): TypeCode {
  return combined("union", members) ?? keywordType("never");
}

export function intersection(members: TypeCode[]): TypeCode {
  return combined("intersection", members) ?? keywordType("unknown");
}

function combined(
  kind: "union" | "intersection",
  parts: TypeCode[],
): TypeCode | undefined {
  const members = parts.flatMap((part) =>
    part.kind === kind ? part.members : part,
  );
  return members.length > 1 ? { kind, members } : members[0];
}

export function orUndefined(type: TypeCode): TypeCode {
  const members = type.kind === "union" ? type.members : [type];
  return members.some((member) => isKeyword(member, "undefined"))
    ? type
    : union([type, keywordType("undefined")]);
}

export function isKeyword(type: TypeCode, text: string): boolean {
  return type.kind === "keyword" && type.text === text;
}

export function arrayType(element: TypeCode, isReadonly = false): TypeCode {
  return readonlyIf(isReadonly, { kind: "array", element });
}

export function tupleType(
  elements: TupleElement[],
  isReadonly = false,
): TypeCode {
  return readonlyIf(isReadonly, { kind: "tuple", elements });
}

function readonlyIf(isReadonly: boolean, operand: TypeCode): TypeCode {
  return isReadonly
    ? { kind: "operator", operator: "readonly", operand }
    : operand;
}

export function keyOf(operand: TypeCode): TypeCode {
  return { kind: "operator", operator: "keyof", operand };
}

export function indexedType(object: TypeCode, index: TypeCode): TypeCode {
  return { kind: "indexed", object, index };
}

export function functionType(
  parameters: TypedParameter[],
  result: TypeCode,
): TypeCode {
  return { kind: "function", parameters, result };
}

export function objectType(members: ObjectMember[]): TypeCode {
  return { kind: "object", members };
}
