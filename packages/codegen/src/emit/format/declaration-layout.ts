// Prettier's layout of the parts of declarations that can break.
import { builders } from "prettier/doc";
import type {
  Callable,
  Field,
  Import,
  ImportedName,
} from "../code/declarations.js";
import type { Expression, SimpleStatement } from "../code/expressions.js";
import type { TypeCode } from "../code/types.js";
import { assignmentLayout } from "./assignments.js";
import {
  besideOrBelow,
  braced,
  commaList,
  enclosed,
  trailingComma,
  type Doc,
} from "./docs.js";
import { ExpressionLayout } from "./expression-layout.js";
import { importedText, stringLiteral } from "./tokens.js";
import { isBreakingUnion } from "./type-layout.js";

const { group, indent, line } = builders;

export class DeclarationLayout extends ExpressionLayout {
  /** An import of several names. One of a single name never breaks. */
  import({ module, isType }: Import, names: ImportedName[]): Doc {
    const { style } = this;
    const items = names.map((each) => importedText(each, style));
    return [
      isType ? "import type " : "import ",
      group(braced([commaList(items), trailingComma(style, "es5")], style)),
      ` from ${stringLiteral(module, style)}${style.semi ? ";" : ""}`,
    ];
  }

  signature(callable: Callable): Doc {
    const { modifiers, name, typeParameter, parameters, result } = callable;
    const withDefaults = parameters.some(({ initial }) => initial)
      ? parameters.map((each) => [
          this.types.parameter(each),
          each.initial ? [" = ", this.expression(each.initial)] : "",
        ])
      : undefined;
    return [
      modifiers,
      typeof name === "string" ? name : ["[", this.expression(name), "]"],
      typeParameter ? this.typeParameter(typeParameter) : "",
      this.types.signature(parameters, ": ", result, withDefaults),
    ];
  }

  field({ modifiers, name, isOptional, type, value }: Field): Doc {
    const left = [
      `${modifiers}${name}${isOptional ? "?: " : ": "}`,
      this.types.type(type),
    ];
    return value ? this.assignment(left, " =", value) : left;
  }

  alias(name: string, type: TypeCode): Doc {
    return assignmentLayout(
      `type ${name}`,
      " =",
      this.types.unindented(type),
      isBreakingUnion(type),
    );
  }

  base(type: TypeCode): Doc {
    return this.types.unindented(type);
  }

  /** An `if` without braces. */
  guardClause(test: Expression, body: SimpleStatement): Doc {
    return group([this.condition(test), indent([line, this.statement(body)])]);
  }

  private typeParameter({
    name,
    bound,
  }: NonNullable<Callable["typeParameter"]>): Doc {
    const parameter = group([
      `${name} extends`,
      besideOrBelow(this.types.type(bound)),
    ]);
    return group(
      enclosed("<", [parameter, trailingComma(this.style, "es5")], ">"),
    );
  }
}
