// Writes a module line by line. Only a line that does not fit is laid out, so the work is linear in the output.
import { builders, printer } from "prettier/doc";
import type {
  Callable,
  ClassMember,
  Declaration,
  Field,
  Import,
  Module,
  Statement,
} from "../code/declarations.js";
import type { Entry } from "../code/expressions.js";
import { DeclarationLayout } from "./declaration-layout.js";
import type { Doc } from "./docs.js";
import { Flat } from "./flat.js";
import { KeptTexts } from "./kept-texts.js";
import type { Style } from "./style.js";

const newlines = { lf: "\n", auto: "\n", crlf: "\r\n", cr: "\r" };

/** Text that prettier leaves as it is under the same style. */
export function print(
  module: Module,
  style: Style,
  kept = new KeptTexts(),
): string {
  return kept.during(style, () => new Printer(style, kept).module(module));
}

class Printer {
  private readonly lines: string[] = [];
  private readonly indentations: string[] = [];
  private readonly flat: Flat;
  private readonly layout: DeclarationLayout;
  private readonly newline: string;

  constructor(
    private readonly style: Style,
    private readonly kept: KeptTexts,
  ) {
    this.flat = new Flat(style);
    this.layout = new DeclarationLayout(style);
    this.newline = newlines[style.endOfLine];
  }

  module(groups: Module): string {
    for (const group of groups) {
      for (const declaration of group) this.declaration(declaration);
      this.lines.push("");
    }
    return this.lines.join(this.newline);
  }

  private declaration(node: Declaration): void {
    const { flat, layout } = this;
    const end = flat.semicolon;
    switch (node.kind) {
      case "comment":
        return this.write(0, node.text);
      case "import":
        return this.import(node);
      case "callable":
        return this.callable(0, node);
      case "field":
        return this.field(0, node, end);
      case "class": {
        const { base } = node;
        const start = `export class ${node.name}`;
        if (base)
          this.fit(0, `${start} extends ${flat.type(base)} {`, () => [
            `${start} extends `,
            layout.base(base),
            " {",
          ]);
        else this.write(0, `${start} {`);
        this.classMembers(node.members);
        return this.write(0, "}");
      }
      case "interface":
        this.write(0, `interface ${node.name} {`);
        for (const member of node.members) this.field(1, member, end);
        return this.write(0, "}");
      case "alias":
        return this.fit(
          0,
          `type ${node.name} = ${flat.type(node.type)}${end}`,
          () => [layout.alias(node.name, node.type), end],
        );
      case "verbatim":
        this.write(0, "// prettier-ignore");
        return this.write(
          0,
          `type ${node.name} = ${node.text.replace(/\r\n?|\n/g, this.newline)}${end}`,
        );
    }
  }

  private import(node: Import): void {
    const { names } = node;
    const text = this.flat.import(node);
    if (typeof names === "string" || names.length === 1) this.write(0, text);
    else this.fit(0, text, () => this.layout.import(node, names));
  }

  private classMembers(members: ClassMember[]): void {
    members.forEach((member, index) => {
      if (index > 0) this.lines.push("");
      if (member.kind === "callable") return this.callable(1, member);
      // Without a semicolon, such a method would continue the field's value.
      const next = members[index + 1]?.name;
      const isNeeded = next === "in" || next === "instanceof";
      this.field(1, member, isNeeded ? ";" : this.flat.semicolon);
    });
  }

  private field(depth: number, node: Field, end: string): void {
    this.fit(depth, this.flat.field(node) + end, () => [
      this.layout.field(node),
      end,
    ]);
  }

  private callable(depth: number, node: Callable): void {
    const { doc, body } = node;
    if (doc) this.write(depth, doc);
    const end = body.length === 0 ? " {}" : " {";
    this.fit(depth, this.flat.signature(node) + end, () => [
      this.layout.signature(node),
      end,
    ]);
    if (body.length > 0) this.block(depth, body);
  }

  /** The statements after an opening brace, and the closing one. */
  private block(depth: number, statements: Statement[]): void {
    for (const statement of statements) this.statement(depth + 1, statement);
    this.write(depth, "}");
  }

  private statement(depth: number, node: Statement): void {
    const { flat, layout } = this;
    if (node.kind === "table") return this.table(depth, node.entries);
    if (node.kind !== "if")
      return this.fit(depth, flat.statement(node), () =>
        layout.statement(node),
      );

    const { test, body } = node;
    const head = `if (${flat.expression(test)}) `;
    if (!Array.isArray(body))
      return this.fit(depth, head + flat.statement(body), () =>
        layout.guardClause(test, body),
      );
    this.fit(depth, `${head}{`, () => [layout.condition(test), " {"]);
    this.block(depth, body);
  }

  private table(depth: number, entries: Entry[]): void {
    const { flat, layout, style } = this;
    if (entries.length === 0)
      return this.write(depth, `return {}${flat.semicolon}`);
    this.write(depth, "return {");
    entries.forEach(({ key, value }, index) => {
      const isLast = index === entries.length - 1;
      const comma = isLast && style.trailingComma === "none" ? "" : ",";
      this.fit(depth + 1, flat.entry(key, value) + comma, () => [
        layout.entry(key, value),
        comma,
      ]);
    });
    this.write(depth, `}${flat.semicolon}`);
  }

  /** Writes the text that `flat` has just made if it fits, and else the layout of the same code. */
  private fit(depth: number, text: string, layOut: () => Doc): void {
    const room = this.style.printWidth - depth * this.style.tabWidth;
    // No character takes more columns than bytes.
    const fits =
      !this.flat.mayBreak &&
      text.length <= room &&
      Buffer.byteLength(text) <= room;
    this.flat.mayBreak = false;
    if (fits) this.write(depth, text);
    else
      this.lines.push(
        this.kept.get(depth, text, () => this.render(depth, layOut())),
      );
  }

  private render(depth: number, contents: Doc): string {
    // Only a line break sets the column that the layout starts from.
    let doc: Doc = [builders.hardlineWithoutBreakParent, contents];
    for (let level = 0; level < depth; level++) doc = builders.indent(doc);
    return printer
      .printDocToString(doc, this.style)
      .formatted.slice(this.newline.length);
  }

  private write(depth: number, text: string): void {
    const { useTabs, tabWidth } = this.style;
    const indentation = (this.indentations[depth] ??= useTabs
      ? "\t".repeat(depth)
      : " ".repeat(depth * tabWidth));
    this.lines.push(indentation + text);
  }
}
