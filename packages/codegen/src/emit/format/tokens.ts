// What is written alike whether or not a line is broken.
import { isIdentifier } from "../../support/identifiers.js";
import type { ImportedName } from "../code/declarations.js";
import type { Arrow, Entry, Expression } from "../code/expressions.js";
import {
  numberText,
  type Name,
  type ObjectMember,
  type TupleElement,
  type TypeCode,
  type TypedParameter,
} from "../code/types.js";
import type { Style } from "./style.js";

/** A string literal in the quotes that prettier would choose. Whatever the text holds, it stays text. */
export function stringLiteral(text: string, { singleQuote }: Style): string {
  const usual = singleQuote ? "'" : '"';
  if (!/[^\w $./@-]/.test(text)) return usual + text + usual;
  const other = singleQuote ? '"' : "'";
  const quote =
    text.split(usual).length > text.split(other).length ? other : usual;
  const body = text.replace(/["'\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if (character === '"' || character === "'")
      return character === quote ? `\\${character}` : character;
    return character > "\u2027" && character < "\u202a"
      ? `\\u${character.charCodeAt(0).toString(16)}`
      : JSON.stringify(character).slice(1, -1);
  });
  return quote + body + quote;
}

export function nameText({ path, module }: Name, style: Style): string {
  if (module === undefined)
    return path.length === 1 ? (path[0] ?? "") : path.join(".");
  return [`import(${stringLiteral(module, style)})`, ...path].join(".");
}

/** Gives the way to write the keys of one object, where the quotes of each may depend on the others. */
export function keyWriter(
  members: (Entry | ObjectMember)[],
  style: Style,
): (key: string | number) => string {
  const quotesAll =
    style.quoteProps === "consistent" &&
    members.some(({ key }) => typeof key === "string" && !isIdentifier(key));
  return (key) => {
    if (typeof key === "number") return numberText(key);
    return quotesAll || !isIdentifier(key) ? stringLiteral(key, style) : key;
  };
}

/** `key` is the entry's key as it is written. */
export function isShorthand(key: string, value: Expression): boolean {
  return key === value && value !== "this";
}

export function isSpread(value: Expression): boolean {
  return (
    typeof value === "object" &&
    value.kind === "prefix" &&
    value.operator === "..."
  );
}

export function importedText(
  { exported, local, isType }: ImportedName,
  style: Style,
): string {
  const prefix = isType ? "type " : "";
  if (exported === local) return prefix + local;
  return `${prefix}${isIdentifier(exported) ? exported : stringLiteral(exported, style)} as ${local}`;
}

/** What comes before a parameter's type. */
export function parameterHead({
  name,
  type,
  isOptional,
  isRest,
}: TypedParameter): string {
  return `${isRest ? "..." : ""}${name}${isOptional ? "?" : ""}${type ? ": " : ""}`;
}

/** What comes before and after the type of a tuple's element, and where that leaves the type. */
export function elementParts(
  element: TupleElement,
): [before: string, position: Position, after: string] {
  const { label, isOptional, isRest } = element;
  if (label !== undefined)
    return [parameterHead({ ...element, name: label }), "free", ""];
  if (isRest) return ["...", "operand", ""];
  return isOptional ? ["", "operand", "?"] : ["", "free", ""];
}

/** The one parameter of an arrow function that goes without parentheses. */
export function bareParameter(
  { parameters }: Arrow,
  { arrowParens }: Style,
): string | undefined {
  const [only] = parameters;
  return arrowParens === "avoid" &&
    parameters.length === 1 &&
    only &&
    !(only.type ?? only.initial ?? (only.isOptional || only.isRest))
    ? only.name
    : undefined;
}

/** Where a type stands: anywhere, in a union or intersection, beside an operator, or before `[`. */
export type Position = "free" | "member" | "operand" | "element";

/** Prettier writes a few more than the grammar needs. */
export function needsParentheses(type: TypeCode, position: Position): boolean {
  switch (type.kind) {
    case "function":
    case "union":
    case "intersection":
      return position !== "free";
    case "operator":
      return position === "operand" || position === "element";
    case "query":
      return position === "element";
    default:
      return false;
  }
}
