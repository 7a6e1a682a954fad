/** Generated code before it is laid out. Its lines may be of any length. */
export type Code =
  /** A statement, a member or an entry, whole. Lines after the first carry their own indentation. */
  | { kind: "statement"; lines: string[] }
  /** Items between lines that are laid out already. Each item is laid out on its own, so one odd item does not slow the rest. */
  | {
      kind: "block";
      opening: string[];
      items: Code[];
      closing: string[];
      isSpaced: boolean;
    };

export function statement(...lines: string[]): Code {
  return { kind: "statement", lines };
}

/** A method or function. */
export function callable(header: string, body: string[]): Code {
  return body.length === 0
    ? statement(`${header} {}`)
    : statement(`${header} {`, ...indented(body), "}");
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A class or an interface. */
export function declaration(header: string, items: Code[]): Code {
  return {
    kind: "block",
    opening: [`${header} {`],
    items,
    closing: ["}"],
    isSpaced: /\bclass /.test(header),
  };
}

/** Lines of one item each. Every line of `opening` but those that end in a comma opens one level. */
export function listing(
  opening: string[],
  lines: string[],
  closing: string[],
): Code {
  return {
    kind: "block",
    opening,
    items: lines.map((line) => statement(line)),
    closing,
    isSpaced: false,
  };
}
