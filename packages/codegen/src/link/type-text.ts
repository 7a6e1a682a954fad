import type { FunctionParameter } from "../scan/facts.js";
import type { Type } from "./types.js";

/** Writes a type's own level, given a way to write its parts. */
export function composeType(
  type: Type,
  nameOf: (type: Type) => string,
  write: (part: Type) => string,
): string {
  const operand = (part: Type, ...looser: Type["kind"][]): string => {
    const text = write(part);
    const isLoose =
      looser.includes(part.kind) ||
      (part.kind === "verbatim" && !/^[{[]|^[\w$.[\]"]*$/.test(text));
    return isLoose ? `(${text})` : text;
  };
  switch (type.kind) {
    case "union":
      return type.args
        .map((part) => operand(part, "function", "intersection"))
        .join(" | ");
    case "intersection":
      return type.args
        .map((part) => operand(part, "function", "union"))
        .join(" & ");
    case "array": {
      const element = type.args.map((part) =>
        part.kind === "array" && part.isReadonly
          ? `(${write(part)})`
          : operand(part, "function", "union", "intersection"),
      );
      return `${type.isReadonly ? "readonly " : ""}${element.join()}[]`;
    }
    case "function": {
      const parts = type.args.map(write);
      const parameters = type.parameters.map((parameter, index) =>
        parameterText(parameter, parts[index] ?? ""),
      );
      return `(${parameters.join(", ")}) => ${parts.at(-1)}`;
    }
    case "verbatim":
      return type.texts
        .map(
          (text, index) =>
            text +
            type.args
              .slice(index, index + 1)
              .map(write)
              .join(),
        )
        .join("");
    default: {
      const args =
        type.kind === "declared"
          ? type.args.slice(0, type.writtenArgs)
          : type.args;
      const prefix =
        type.kind === "declared" && type.declaration.kind === "value"
          ? "typeof "
          : "";
      return (
        prefix +
        nameOf(type) +
        (args.length > 0 ? `<${args.map(write).join(", ")}>` : "")
      );
    }
  }
}

export function parameterText(
  { name, isOptional, isRest }: FunctionParameter,
  type: string,
): string {
  return `${isRest ? "..." : ""}${name}${isOptional ? "?" : ""}: ${type}`;
}

/** A type as messages show it. */
export function describeType(type: Type): string {
  const text = composeType(type, ownNameOf, describeType);
  return type.kind === "verbatim" ? text.replace(/\s+/g, " ") : text;
}

export function ownNameOf(type: Type): string {
  if (type.kind === "declared") return type.declaration.name;
  if (type.kind === "string") return JSON.stringify(type.text);
  return "name" in type ? type.name : "text" in type ? type.text : "";
}
