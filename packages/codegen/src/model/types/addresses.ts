// The checker's answers have parts without a name, such as the type of an object literal. The output and the probes refer to those through the user's declaration.
import { annotations } from "../../support/runtime-names.js";
import type { TupleElement } from "../facts/type-syntax.js";
import type { Type } from "./type.js";
import { isOpen, keyword, makeType } from "./types.js";
import { writableForm } from "./writable.js";

const deepest = 4;

/** The same type, in which each part that could be a type argument knows how to get to it from `whole`. */
export function addressed(type: Type, whole: Type, depth = 0): Type {
  if (isOpen(whole) || writableForm(type)) return type;
  const args = type.args.map((part, index) => {
    const address = depth < deepest && addressOf(type, whole, index);
    return address ? addressed(part, address, depth + 1) : part;
  });
  return { ...type, args, address: whole };
}

/** The way to one of a type's `args`, from the way to the type. */
export function addressOf(
  type: Type,
  whole: Type,
  index: number,
): Type | undefined {
  const indexed = (key: Type): Type =>
    makeType({ kind: "operator", operator: "index" }, [whole, key]);
  switch (type.kind) {
    case "array":
      return indexed(keyword("number"));
    case "tuple":
      return type.elements.slice(0, index + 1).every(isRequired)
        ? indexed(keyword(String(index)))
        : undefined;
    case "object": {
      const member = type.members[index];
      if (!member || member.index) return undefined;
      const value = indexed(makeType({ kind: "string", text: member.name }));
      // A `?` adds an `undefined`, which could not be told from one that is written.
      if (!member.isOptional) return value;
      return type.args[index]?.kind === "union"
        ? undefined
        : spelt(["Exclude<", ", undefined>"], value);
    }
    case "function": {
      const slots = type.parameters.slice(0, index + 1);
      if (index === type.parameters.length)
        return spelt(["ReturnType<", ">"], whole);
      return slots.every(isRequired)
        ? spelt(["Parameters<", `>[${index}]`], whole)
        : undefined;
    }
    case "union": {
      // `Exclude` would take more than a member away if another one is its supertype.
      const others = type.args.filter((_, position) => position !== index);
      return others.every(({ id }) => id === "undefined" || id === "null")
        ? spelt(["Exclude<", ", ", ">"], whole, makeType(type, others))
        : undefined;
    }
    case "declared":
    case "runtime": {
      if (type.kind === "runtime" && annotations.has(type.name))
        return index === 0 ? whole : undefined;
      const head =
        type.kind === "declared"
          ? makeType({ ...type, writtenArgs: 0 })
          : makeType({ kind: "runtime", name: type.name });
      const names = type.args.map(
        (_, position) =>
          `infer ${position === index ? "Part" : `_Other${position}`}`,
      );
      return spelt(
        ["", " extends ", `<${names.join(", ")}> ? Part : never`],
        whole,
        head,
      );
    }
    default:
      return undefined;
  }
}

function isRequired({ isOptional, isRest }: TupleElement): boolean {
  return !isOptional && !isRest;
}

/** The type that the texts make with the types between them. */
export function spelt(texts: string[], ...args: Type[]): Type {
  return makeType(
    {
      kind: "verbatim",
      texts,
      holes: args.map(() => undefined),
      isConditional: true,
      isPortable: true,
    },
    args,
  );
}
