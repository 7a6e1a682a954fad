/** Generated code before it is laid out. Its lines may be of any length. */
export type Code =
  /** A statement or a member, whole. Lines after the first carry their own indentation. */
  | { kind: "statement"; lines: string[] }
  /** Statements with no blank line between them. */
  | { kind: "lines"; items: Code[] }
  /** A class or an interface. */
  | { kind: "block"; header: string; members: Code[] };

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

export function block(header: string, members: Code[]): Code {
  return { kind: "block", header, members };
}
