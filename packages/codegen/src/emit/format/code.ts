/**
 * Generated code before it is laid out, in prettier's default style but with lines of any length.
 * Lines carry their indentation within their statement.
 */
export type Code =
  | { kind: "statement"; lines: string[] }
  /** Members or entries between other lines. Each is laid out on its own, so one odd item does not slow the rest. */
  | {
      kind: "block";
      opening: string[];
      items: string[][];
      closing: string[];
      isSpaced: boolean;
    };

export type Statement = Code & { kind: "statement" };

export function statement(...lines: string[]): Statement {
  return { kind: "statement", lines };
}

/** A method or function. */
export function callable(header: string, body: string[]): Statement {
  return {
    kind: "statement",
    lines:
      body.length === 0
        ? [`${header} {}`]
        : [`${header} {`].concat(indented(body), "}"),
  };
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A class or an interface. */
export function declaration(header: string, members: Statement[]): Code {
  return {
    kind: "block",
    opening: [`${header} {`],
    items: members.map(({ lines }) => lines),
    closing: ["}"],
    isSpaced: /\bclass /.test(header),
  };
}

/** Lines of one item each, as deep as `closing` has lines. */
export function listing(
  opening: string[],
  lines: string[],
  closing: string[],
): Code {
  return {
    kind: "block",
    opening,
    items: lines.map((line) => [line]),
    closing,
    isSpaced: false,
  };
}
