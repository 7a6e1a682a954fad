import { entryOf } from "../support/collections.js";
import { field, type Declaration } from "./code/declarations.js";
import { reference, type TypeCode } from "./code/types.js";
import { Flat } from "./format/flat.js";
import { defaultStyle } from "./format/style.js";
import type { Imports } from "./imports.js";

/** Names for the types that cannot stand where they are used. Equal ones share a name. */
export class Hoisted {
  readonly declarations: Declaration[] = [];
  private readonly aliases = new Map<string, string>();
  private readonly values = new Map<string, string>();
  private readonly flat = new Flat(defaultStyle);

  constructor(private readonly imports: Imports) {}

  /** An alias for a type that the printer cannot lay out. The `holes` stand between the `texts`. */
  alias(texts: readonly string[], holes: readonly TypeCode[]): TypeCode {
    const text = texts
      .map((part, index) => {
        const hole = holes[index];
        return hole ? part + this.holeText(hole) : part;
      })
      .join("");
    return reference(
      entryOf(this.aliases, text, () => {
        const name = this.imports.reserve(`Type${this.aliases.size + 1}`);
        this.declarations.push({ kind: "verbatim", name, text });
        return name;
      }),
    );
  }

  /** A constant of the type. It is only declared, and so serves only after `typeof`. */
  value(type: TypeCode): string {
    return entryOf(this.values, this.flat.type(type), () => {
      const name = this.imports.reserve(`method${this.values.size + 1}`);
      this.declarations.push(field("declare const ", name, type));
      return name;
    });
  }

  private holeText(hole: TypeCode): string {
    const text = this.flat.type(hole);
    const isName = hole.kind === "reference" && hole.args.length === 0;
    return isName ? text : `(${text})`;
  }
}
