import { annotations } from "../link/runtime-names.js";
import { composeType, ownNameOf } from "../link/type-text.js";
import type { Type } from "../link/types.js";
import { needsPrettier } from "./format/format.js";
import type { Imports } from "./imports.js";
import { stringLiteral } from "./literals.js";

/** Writes types as the generated module can name them, and imports what they mention. */
export class TypeWriter {
  constructor(private readonly imports: Imports) {}

  /** `undefined` when a part of the type is not exported or has no name. */
  write(type: Type): string | undefined {
    const writable = writableForm(type);
    return writable && this.textOf(writable);
  }

  private textOf(type: Type): string {
    const text = composeType(
      type,
      (part) => this.nameOf(part),
      (part) => this.textOf(part),
    );
    const isUsersText =
      type.kind === "verbatim" ||
      (type.kind === "keyword" && /\d/.test(type.text));
    return isUsersText ? needsPrettier + text : text;
  }

  private nameOf(type: Type): string {
    if (type.kind === "declared" && type.spelling)
      return this.imports.declaration(
        type.spelling,
        type.declaration.name,
        "type",
      );
    if (type.kind === "runtime") return this.imports.runtime(type.name, "type");
    return type.kind === "string" ? stringLiteral(type.text) : ownNameOf(type);
  }
}

/** The type, with each part that cannot be imported replaced by the way that the user wrote it. */
export function writableForm(type: Type): Type | undefined {
  const [inner] = type.args;
  if (type.kind === "runtime" && inner && annotations.has(type.name))
    return writableForm(inner);

  const isNameable =
    type.kind === "declared"
      ? type.spelling !== undefined
      : !["anonymous", "unresolved", "parameter"].includes(type.kind);
  const args = (
    type.kind === "declared" ? type.args.slice(0, type.writtenArgs) : type.args
  ).map(writableForm);
  if (
    isNameable &&
    type.id !== "any" &&
    args.every((argument) => argument !== undefined)
  )
    return { ...type, args };
  return type.written && writableForm(type.written);
}
