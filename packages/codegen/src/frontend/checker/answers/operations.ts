// How the types that are not worked out are spelt, so that both checkers give the same.
import type { CheckedType, Operation } from "./checked.js";

export function operation(
  texts: readonly string[],
  operands: CheckedType[],
  binds: CheckedType[] = [],
): Operation {
  return { texts: [...texts], operands, binds };
}

export const spellings = {
  keyof: ["keyof ", ""],
  indexed: ["", "[", "]"],
  noInfer: ["NoInfer<", ">"],
  /** A type parameter where a condition narrows it. */
  narrowed: ["", ""],
  intrinsic: (name = ""): string[] => [`${name}<`, ">"],
  conditional: (isDistributive: boolean): string[] => [
    isDistributive ? "" : "(",
    isDistributive ? " extends " : ") extends ",
    " ? ",
    " : ",
    "",
  ],
  template: (texts: readonly string[]): string[] =>
    texts.map(
      (text, index) =>
        (index === 0 ? "`" : "}") +
        JSON.stringify(text).slice(1, -1) +
        (index === texts.length - 1 ? "`" : "${"),
    ),
  /** The operands are the parameter, the keys, perhaps the new name, and the value. */
  mapped: (
    readonly: Modifier,
    optional: Modifier,
    isRenamed: boolean,
  ): string[] => [
    readonly ? `{ ${readonly}readonly [` : "{ [",
    " in ",
    ...(isRenamed ? [" as "] : []),
    optional ? `]${optional}?: ` : "]: ",
    " }",
  ],
};

export type Modifier = "+" | "-" | undefined;
