import type { Code } from "./code.js";
import { formatWithDefaults } from "./prettier.js";
import { wrap } from "./wrap.js";

/** Put before text of unknown style, the user's own say. It is no printable character, so `wrap` leaves its line to prettier. */
export const needsPrettier = "\0";

/** Lays code out in prettier's default style. Prettier itself sees only the statements that `wrap` cannot do. */
export async function layOut(code: Code[]): Promise<string> {
  const parts: string[] = [];
  for (const each of code) parts.push(await textOf(each, undefined));
  return `${parts.join("\n\n")}\n`;
}

async function textOf(
  code: Code,
  around: "class" | "interface" | undefined,
): Promise<string> {
  if (code.kind === "statement")
    return quickTextOf(code, around) ?? slowTextOf(code.lines, around);

  const keyword =
    code.kind === "lines"
      ? around
      : /\bclass /.test(code.header)
        ? "class"
        : "interface";
  const texts: string[] = [];
  for (const item of code.kind === "lines" ? code.items : code.members) {
    texts.push(quickTextOf(item, keyword) ?? (await textOf(item, keyword)));
  }
  if (code.kind === "lines") return texts.join("\n");

  const body = texts.join(keyword === "class" ? "\n\n" : "\n");
  const isPlain = wrap(`${code.header} {`)?.length === 1;
  return isPlain && body !== ""
    ? `${code.header} {\n${body}\n}`
    : slowTextOf([`${code.header} {`, body, "}"], undefined);
}

function quickTextOf(
  code: Code,
  around: string | undefined,
): string | undefined {
  if (code.kind !== "statement") return undefined;
  const lines = code.lines.map((line) =>
    wrap(around && line ? `  ${line}` : line),
  );
  return lines.every((wrapped) => wrapped !== undefined)
    ? lines.flat().join("\n")
    : undefined;
}

async function slowTextOf(
  lines: string[],
  around: string | undefined,
): Promise<string> {
  const text = lines.join("\n").replaceAll(needsPrettier, "");
  if (!around) return (await formatWithDefaults(text)).trimEnd();
  return (await formatWithDefaults(`${around} _ {\n${text}\n}`))
    .split("\n")
    .slice(1, -2)
    .join("\n");
}
