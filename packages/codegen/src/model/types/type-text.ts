import { isIdentifier } from "../../support/identifiers.js";
import type { FunctionParameter, ObjectMember } from "../facts/type-syntax.js";
import type { Type } from "./type.js";
import { findType } from "./types.js";

/** Writes a type's own level, given a way to write its parts. `shown` says what a part is written as, if not as itself. */
export function composeType(
  type: Type,
  nameOf: (type: Type) => string,
  write: (part: Type) => string,
  shown = (part: Type): Type => part,
): string {
  const operands = (tightness: number): string[] =>
    type.args.map((part) =>
      tightnessOf(shown(part)) < tightness ? `(${write(part)})` : write(part),
    );
  switch (type.kind) {
    case "union":
      return operands(Tightness.prefix).join(" | ");
    case "intersection":
      return operands(Tightness.prefix).join(" & ");
    case "array":
      return `${type.isReadonly ? "readonly " : ""}${operands(Tightness.postfix).join()}[]`;
    case "function": {
      const parts = type.args.map(write);
      const parameters = type.parameters.map((parameter, index) =>
        parameterText(parameter, parts[index] ?? ""),
      );
      return `(${parameters.join(", ")}) => ${parts.at(-1)}`;
    }
    case "tuple": {
      const elements = type.args.map((part, index) => {
        const {
          name,
          isOptional = false,
          isRest = false,
        } = type.elements[index] ?? {};
        if (name !== undefined)
          return parameterText({ name, isOptional, isRest }, write(part));
        if (!isOptional) return (isRest ? "..." : "") + write(part);
        return tightnessOf(shown(part)) < Tightness.postfix
          ? `(${write(part)})?`
          : `${write(part)}?`;
      });
      return `${type.isReadonly ? "readonly " : ""}[${elements.join(", ")}]`;
    }
    case "object": {
      const parts = type.args.map(write);
      const members = type.members.map(
        (member, index) => `${memberText(member)}: ${parts[index]}`,
      );
      return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
    }
    case "operator": {
      if (type.operator === "typeof") return type.args.map(write).join();
      if (type.operator === "keyof")
        return `keyof ${operands(Tightness.prefix).join()}`;
      return type.args
        .map((part, index) =>
          index > 0
            ? `[${write(part)}]`
            : tightnessOf(shown(part)) < Tightness.postfix
              ? `(${write(part)})`
              : write(part),
        )
        .join("");
    }
    case "verbatim": {
      const parts = operands(Tightness.postfix);
      return type.texts
        .map((text, index) => text + (parts[index] ?? ""))
        .join("");
    }
    default: {
      const args =
        type.kind === "declared"
          ? type.args.slice(0, type.writtenArgs)
          : type.args;
      return (
        (isValue(type) ? "typeof " : "") +
        nameOf(type) +
        (args.length > 0 ? `<${args.map(write).join(", ")}>` : "")
      );
    }
  }
}

const Tightness = { loose: 0, prefix: 1, postfix: 2 };

function tightnessOf(type: Type): number {
  switch (type.kind) {
    case "union":
    case "intersection":
    case "function":
    case "verbatim":
      return Tightness.loose;
    case "array":
    case "tuple":
      return type.isReadonly ? Tightness.prefix : Tightness.postfix;
    case "operator":
      return type.operator === "index" ? Tightness.postfix : Tightness.prefix;
    default:
      return isValue(type) ? Tightness.prefix : Tightness.postfix;
  }
}

function isValue(type: Type): boolean {
  return type.kind === "declared" && type.declaration.kind === "value";
}

function memberText({
  name,
  index,
  isOptional,
  isReadonly,
}: ObjectMember): string {
  const key = index
    ? `[${name}: ${index}]`
    : isIdentifier(name)
      ? name
      : JSON.stringify(name);
  return `${isReadonly ? "readonly " : ""}${key}${isOptional ? "?" : ""}`;
}

export function parameterText(
  { name, isOptional, isRest }: FunctionParameter,
  type: string,
): string {
  return `${isRest ? "..." : ""}${name}${isOptional ? "?" : ""}: ${type}`;
}

/** A type as messages show it. */
export function describeType(type: Type): string {
  const shown = wordingOf(type);
  const text = composeType(shown, ownNameOf, describeType, wordingOf);
  return shown.kind === "verbatim" ? text.replace(/\s+/g, " ") : text;
}

/** The form by which users know a type. */
export function wordingOf(type: Type): Type {
  return type.keepsWording && type.written ? wordingOf(type.written) : type;
}

/** Tells apart two spellings of one key, where users would know them by different names. */
export function spellingIdOf(type: Type): string {
  return findType(
    type,
    (part) =>
      part.keepsWording === true ||
      part.kind === "object" ||
      part.kind === "tuple",
  )
    ? `${type.id} ${describeType(type)}`
    : type.id;
}

export function ownNameOf(type: Type): string {
  if (type.kind === "declared") return type.declaration.name;
  if (type.kind === "string") return JSON.stringify(type.text);
  return "name" in type ? type.name : "text" in type ? type.text : "";
}

/** Whether a part of it is known by the way that it was computed. */
export function hasWording(type: Type): boolean {
  return type.keepsWording === true || type.args.some(hasWording);
}

/** A type as its user would write it: `z.infer`, though that is declared as `output`. */
export function userTextOf(type: Type): string {
  const shown = (part: Type): Type => {
    const worded = wordingOf(part);
    return worded.kind === "declared" && !worded.spelling && worded.written
      ? shown(worded.written)
      : worded;
  };
  const nameOf = (part: Type): string => {
    const path =
      part.kind === "declared" && part.spelling?.from === "package"
        ? part.spelling.path.filter(
            (name) => name !== "default" && name !== "export=",
          )
        : [];
    return path.length > 0 ? path.join(".") : ownNameOf(part);
  };
  const text = composeType(shown(type), nameOf, userTextOf, shown);
  return shown(type).kind === "verbatim" ? text.replace(/\s+/g, " ") : text;
}
