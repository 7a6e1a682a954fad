// Prettier's layout for the commonest lines, so that it never has to parse the whole output.
// A test compares these rules with prettier itself.
import type { Style } from "./style.js";

const name = String.raw`[\w$]+`;
const path = String.raw`[\w$.]+`;
/** The separator is required: were it optional, a line that does not match would be split in every possible way. */
const listOf = (item: string): string => `(?:${item}(?:, ${item})*)?`;
const call = String.raw`((?:new )?${path})\((${listOf(String.raw`${path}(?:\(\))?`)})\)`;

const importLine = /^(import (?:type )?)\{ ?([^"'{}]*?) ?\}( from .*)$/;
const returnLine = new RegExp(String.raw`^return ${call}(;?)$`);
const assignmentLine = new RegExp(
  String.raw`^(return \(${path} \?\?=|const ${name} =) ${call}(\)?;?)$`,
);
const guardClauseLine = new RegExp(
  String.raw`^(if \(${path}\)) (return ${path}\(\);?)$`,
);
const methodLine = new RegExp(
  String.raw`^((?:protected )?(?:async )?${name})\((${listOf(String.raw`${name}\??: ${path}`)})\)(: ${path} \{)$`,
);
const functionLine = new RegExp(
  String.raw`^(export function ${name}(?:<${name} extends ${name}>)?)\((${name}: ${name}, [\w$:.=<> ]+)\)(: [\w$<>|, ]+ \{)$`,
);
// A very short key keeps its value beside it.
const entryLine = new RegExp(String.raw`^([\w$]{12,}:) (${name},?)$`);
const listEntryLine = new RegExp(
  String.raw`^(${name}: )\[((?:["'][\w$. <>]*["'](?:, )?)+)(\],?)$`,
);
const unionLine = new RegExp(String.raw`^(type ${name} =) (typeof [^;]*)(;?)$`);
const unbreakableLine = new RegExp(String.raw`^${name}\?: ${path};?$`);

/** Prettier breaks some calls that take functions even if they fit, and counts wide characters twice. */
const leftToPrettier = /=>|[^ -~]/;

export class Wrapper {
  private readonly indentations: string[];

  constructor(private readonly style: Style) {
    this.indentations = Array.from({ length: 16 }, (_, depth) =>
      (style.useTabs ? "\t" : " ".repeat(style.tabWidth)).repeat(depth),
    );
  }

  /**
   * A line in the default style, however long, as prettier would lay it out `depth` levels deep.
   * `undefined` where only prettier knows.
   */
  wrap(original: string, depth: number): string | undefined {
    if (original.startsWith("/")) return this.indent(depth, original);
    const line = this.restyle(original);
    if (line === undefined || leftToPrettier.test(line)) return undefined;
    if (this.fits(depth, line) || unbreakableLine.test(line))
      return this.indent(depth, line);

    let match = returnLine.exec(line);
    if (match)
      return this.list(
        depth,
        `return ${match[1]}(`,
        match[2],
        `)${match[3]}`,
        "all",
      );
    match = assignmentLine.exec(line);
    if (match) return this.assignment(depth, match);
    match = listEntryLine.exec(line);
    if (match)
      return this.list(depth, `${match[1]}[`, match[2], match[3], "es5");
    match = importLine.exec(line);
    if (match)
      return line.includes(",")
        ? this.list(
            depth,
            `${match[1]}{`,
            match[2],
            `}${match[3]}`,
            "es5",
            true,
          )
        : line;
    match = methodLine.exec(line) ?? functionLine.exec(line);
    if (match)
      return this.list(depth, `${match[1]}(`, match[2], `)${match[3]}`, "all");
    match = guardClauseLine.exec(line) ?? entryLine.exec(line);
    if (match)
      return this.fitting([
        [depth, match[1]],
        [depth + 1, match[2]],
      ]);
    match = unionLine.exec(line);
    return match ? this.union(depth, match) : undefined;
  }

  private restyle(original: string): string | undefined {
    const { semi, singleQuote, bracketSpacing } = this.style;
    let line =
      semi || !original.endsWith(";") ? original : original.slice(0, -1);
    if (singleQuote && /["']/.test(line)) {
      if (/['\\]/.test(line)) return undefined;
      line = line.replaceAll('"', "'");
    }
    if (!bracketSpacing && line.includes("{ ")) {
      if (!importLine.test(line)) return undefined;
      line = line.replace("{ ", "{").replace(" }", "}");
    }
    return line;
  }

  /** Breaks the arguments if the call can start on the first line, and else moves the call to the next. */
  private assignment(
    depth: number,
    [, left = "", callee = "", args = "", end = ""]: string[],
  ): string | undefined {
    if (
      !this.fits(depth, left) ||
      (!callee.startsWith("new ") && !args.includes("("))
    )
      return undefined;
    if (args !== "" && this.fits(depth, `${left} ${callee}(`))
      return this.list(depth, `${left} ${callee}(`, args, `)${end}`, "all");
    const rest =
      this.fitting([[depth + 1, `${callee}(${args})${end}`]]) ??
      this.list(depth + 1, `${callee}(`, args, `)${end}`, "all");
    return rest && `${this.indent(depth, left)}\n${rest}`;
  }

  private union(
    depth: number,
    [, left = "", members = "", end = ""]: string[],
  ): string | undefined {
    if (!members.includes(" | ")) return undefined;
    const start = `\n${this.indent(depth + 1, "")}`;
    return (
      this.indent(depth, left) +
      (this.fits(depth + 1, members + end)
        ? start + members
        : `${start}| ${members.replaceAll(" | ", `${start}| `)}`) +
      end
    );
  }

  /** One item a line. The last has a comma if `trailingComma` is at least `commaFrom`. */
  private list(
    depth: number,
    open: string,
    items = "",
    close = "",
    commaFrom: "all" | "es5",
    mayOverflow = false,
  ): string | undefined {
    if (
      items === "" ||
      !(mayOverflow || (this.fits(depth, open) && this.fits(depth, close)))
    )
      return undefined;
    const parts = items.split(", ");
    if (
      !mayOverflow &&
      !parts.every((part) => this.fits(depth + 1, `${part},`))
    )
      return undefined;
    const start = `\n${this.indent(depth + 1, "")}`;
    const comma =
      this.style.trailingComma === "all" ||
      this.style.trailingComma === commaFrom
        ? ","
        : "";
    return `${this.indent(depth, open)}${start}${parts.join(`,${start}`)}${comma}\n${this.indent(depth, close)}`;
  }

  private fitting(
    lines: [depth: number, text: string | undefined][],
  ): string | undefined {
    return lines.every(([depth, text = ""]) => this.fits(depth, text))
      ? lines.map(([depth, text = ""]) => this.indent(depth, text)).join("\n")
      : undefined;
  }

  private fits(depth: number, text: string): boolean {
    return depth * this.style.tabWidth + text.length <= this.style.printWidth;
  }

  private indent(depth: number, text: string): string {
    return this.indentations[depth] + text;
  }
}
