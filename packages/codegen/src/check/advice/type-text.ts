import type { TypeName, TypeText } from "../../diagnostics/problem.js";
import type { Parameter } from "../../model/catalog.js";
import {
  composeType,
  ownNameOf,
  parameterText,
} from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { findType } from "../../model/types/types.js";
import { writableForm } from "../../model/types/writable.js";

/** Stands for a name while the text is composed. JSON writes it in a string as an escape. */
const hole = "\0";

export function runtimeName(name: string): TypeName {
  return { name, spelling: { from: "runtime", path: [name] } };
}

/** A type as an edit writes it. `undefined` if a part of it has no name anywhere. */
export function typeTextOf(type: Type): TypeText | undefined {
  const form = writableForm(type) ?? type;
  const isNameless = (part: Type): boolean =>
    ["anonymous", "unresolved", "parameter", "container"].includes(part.kind) ||
    (part.kind === "verbatim" && !writableForm(part));
  if (findType(form, isNameless)) return undefined;

  const names: TypeName[] = [];
  const mention = (name: TypeName): string =>
    `${hole}${names.push(name) - 1}${hole}`;
  const nameOf = (part: Type): string => {
    if (part.kind === "runtime") return mention(runtimeName(part.name));
    if (part.kind !== "declared") return ownNameOf(part);
    const { declaration, spelling } = part;
    return mention({
      name: declaration.name,
      declaredIn: declaration.span.file,
      spelling,
    });
  };
  const write = (part: Type): string => composeType(part, nameOf, write);
  return write(form)
    .split(hole)
    .map((piece, index) =>
      index % 2 === 0 ? piece : (names[Number(piece)] ?? ""),
    );
}

export function parametersTextOf(
  parameters: Parameter[],
): TypeText | undefined {
  const texts = parameters.map((parameter, index) => {
    const type = typeTextOf(parameter.type);
    return (
      type && [
        `${index > 0 ? ", " : ""}${parameterText(parameter, "")}`,
        ...type,
      ]
    );
  });
  return texts.every((text) => text !== undefined) ? texts.flat() : undefined;
}
