import { composeType, ownNameOf } from "../link/type-text.js";
import { findType, type Type } from "../link/types.js";
import { writableForm } from "../link/writable.js";
import { needsPrettier } from "./format/layout.js";
import type { Imports } from "./imports.js";
import { stringLiteral } from "./literals.js";

/** Writes types as the generated module can name them, and imports what they mention. */
export class TypeWriter {
  constructor(private readonly imports: Imports) {}

  /** `undefined` when a part of the type is not exported, has no name, or is `any`. */
  write(type: Type): string | undefined {
    if (
      type.kind === "declared" &&
      type.spelling &&
      type.args.length === 0 &&
      type.declaration.kind !== "value"
    )
      return this.nameOf(type);
    const writable = writableForm(type);
    return writable && !findType(writable, ({ id }) => id === "any")
      ? this.textOf(writable)
      : undefined;
  }

  /** `<A, B>`, for types that the checks have found writable. */
  typeArguments(types: Type[]): string {
    return types.length === 0
      ? ""
      : `<${types.map((type) => this.textOf(writableForm(type) ?? type)).join(", ")}>`;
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
