import { stemOf } from "../../../support/paths.js";
import { compareText } from "../../../support/collections.js";
import type { Shape } from "./shape.js";

const longest = 80;
const deepest = 4;
const mostMembers = 6;

/** A short text for messages. The checkers' own would differ, and take long for a large type. */
export function textOf(shape: Shape): string {
  const text = spell(shape, 0);
  return text.length > longest ? `${text.slice(0, longest - 3)}...` : text;
}

function spell(shape: Shape, depth: number): string {
  const inner = (count = mostMembers): string[] => {
    // What comes after the longest text is cut off anyway, and each look at a part is a call to the checker.
    let length = 0;
    const skipped = shape.kind === "named" ? (shape.outer?.length ?? 0) : 0;
    return shape
      .parts()
      .slice(0, count)
      .map((part, index) => {
        const text = length > longest ? "" : spell(part, depth + 1);
        if (index >= skipped) length += text.length;
        return text;
      });
  };
  const operand = (part: Shape): string => {
    const text = spell(part, depth + 1);
    return part.kind === "union" || /^(abstract new |new )?[<(]/.test(text)
      ? `(${text})`
      : text;
  };
  if (shape.kind === "error") return "any";
  if (shape.kind === "keyword") return shape.text;
  if (shape.kind === "string") return JSON.stringify(shape.text);
  if (shape.kind === "parameter") return shape.name;
  if (shape.kind === "named") {
    const { name, member, isValue, place, outer = [] } = shape;
    if (isValue) return `typeof ${name || `import("${stemOf(place.file)}")`}`;
    if (member !== undefined) return `${name}.${member}`;
    if (shape.parts().length === outer.length) return name;
    return `${name}<${depth < deepest ? inner().slice(outer.length).join(", ") : "..."}>`;
  }
  if (depth >= deepest && shape.kind !== "member") return "...";

  switch (shape.kind) {
    case "union":
      return shape.parts().map(operand).sort(compareText).join(" | ");
    case "intersection":
      return shape.parts().map(operand).join(" & ");
    case "array":
      return `${shape.isReadonly ? "readonly " : ""}${shape.parts().map(operand).join()}[]`;
    case "tuple":
      return `[${inner().join(", ")}]`;
    case "operation": {
      const operands = inner(Infinity);
      return shape.texts
        .map((text, index) => text + (operands[index] ?? ""))
        .join("");
    }
    case "member": {
      const { name, index, isOptional } = shape.member;
      const key = index ? `[${name}: ${index}]` : name;
      return `${key}${isOptional ? "?" : ""}: ${inner(1).join()}`;
    }
    case "signature": {
      const { prefix, binds, parameters } = shape;
      const types = inner(parameters.length + 1);
      const names = binds.map((each) => spell(each, depth)).join(", ");
      const list = parameters.map(
        ({ name, isOptional, isRest }, index) =>
          `${isRest ? "..." : ""}${name}${isOptional ? "?" : ""}: ${types[index]}`,
      );
      return `${prefix}${names && `<${names}>`}(${list.join(", ")}) => ${types.at(-1)}`;
    }
    case "structure": {
      const [first, second] = shape.parts();
      if (!first) return "{}";
      if (first.kind === "signature" && !second) return spell(first, depth);
      const rest = shape.parts().length > mostMembers ? ["..."] : [];
      return `{ ${[...inner(), ...rest].join("; ")}; }`;
    }
    default:
      return "...";
  }
}
