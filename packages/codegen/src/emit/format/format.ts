import type { Code } from "./code.js";
import { formatWithDefaults } from "./prettier.js";
import { wrap } from "./wrap.js";

/** Put before text of unknown style, the user's own say. It is no printable character, so `wrap` leaves its line to prettier. */
export const needsPrettier = "\0";

/** The lines around a piece of code, which prettier needs in order to parse and indent it. */
interface Surroundings {
  opening: string[];
  closing: string[];
}

const topLevel: Surroundings = { opening: [], closing: [] };

/** Lays code out in prettier's default style. Prettier itself sees only the statements that `wrap` cannot do. */
export async function layOut(code: Code[]): Promise<string> {
  const parts: string[] = [];
  for (const each of code) parts.push(await textOf(each));
  return `${parts.join("\n\n")}\n`;
}

async function textOf(code: Code): Promise<string> {
  if (code.kind === "statement")
    return (
      quickTextOf(code.lines, topLevel) ?? slowTextOf(code.lines, topLevel)
    );

  const { opening, closing, items, isSpaced } = code;
  const statements = items.flatMap((item) =>
    item.kind === "statement" ? [item.lines] : [],
  );
  const isPlain =
    opening.every((line) => wrap(line)?.length === 1) &&
    (statements.length > 0 || opening.length === 0);
  if (!isPlain)
    return slowTextOf(
      [
        ...opening,
        statements
          .map((lines) => lines.join("\n"))
          .join(isSpaced ? "\n\n" : "\n"),
        ...closing,
      ],
      topLevel,
    );

  const texts: string[] = [];
  for (const lines of statements)
    texts.push(quickTextOf(lines, code) ?? (await slowTextOf(lines, code)));
  return [...opening, texts.join(isSpaced ? "\n\n" : "\n"), ...closing].join(
    "\n",
  );
}

function quickTextOf(
  lines: string[],
  { closing }: Surroundings,
): string | undefined {
  const indentation = "  ".repeat(closing.length);
  const wrapped = lines.map((line) => wrap(line && indentation + line));
  return wrapped.every((each) => each !== undefined)
    ? wrapped.flat().join("\n")
    : undefined;
}

async function slowTextOf(
  lines: string[],
  { opening, closing }: Surroundings,
): Promise<string> {
  const text = await formatWithDefaults(
    [...opening, ...lines, ...closing].join("\n").replaceAll(needsPrettier, ""),
  );
  return text
    .split("\n")
    .slice(opening.length, -1 - closing.length)
    .join("\n");
}
