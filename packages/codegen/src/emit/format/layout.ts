import type { Code } from "./code.js";
import type { Style } from "./style.js";
import { Wrapper } from "./wrap.js";

/** Put before text of unknown style, the user's own say. It is no printable character, so `wrap` leaves its line to prettier. */
export const needsPrettier = "\0";

type Block = Code & { kind: "block" };

/** Lays code out in a style. Prettier itself sees only the statements that `wrap` cannot do. */
export class Layout {
  private readonly wrapper: Wrapper;

  constructor(
    private readonly style: Style,
    private readonly prettier: (text: string) => Promise<string>,
  ) {
    this.wrapper = new Wrapper(style);
  }

  async textOf(code: Code[]): Promise<string> {
    const parts: string[] = [];
    for (const each of code) {
      if (each.kind === "block") parts.push(await this.blockText(each));
      else
        parts.push(
          this.quickText(each.lines, 0) ??
            (await this.slowText([], each.lines, [])),
        );
    }
    return `${parts.join("\n\n")}\n`;
  }

  private async blockText({
    opening,
    items,
    closing,
    isSpaced,
  }: Block): Promise<string> {
    const separator = isSpaced ? "\n\n" : "\n";
    const [before, after] = [
      this.quickText(opening, 0),
      this.quickText(closing, 0),
    ];
    if (
      before === undefined ||
      after === undefined ||
      (items.length === 0 && opening.length > 0)
    ) {
      return this.slowText(
        [],
        [
          ...opening,
          items.map((lines) => lines.join("\n")).join(separator),
          ...closing,
        ],
        [],
      );
    }

    const texts: string[] = [];
    for (const item of items) {
      const isEntry = item.length === 1 && item[0]?.endsWith(",") === true;
      const isLast = texts.length === items.length - 1;
      const lines =
        isEntry && isLast && this.style.trailingComma === "none"
          ? item.map((line) => line.slice(0, -1))
          : item;
      // An entry that is not the last must have one after it, to keep its comma.
      texts.push(
        this.quickText(lines, closing.length) ??
          (await this.slowText(
            opening,
            lines,
            isEntry && !isLast ? ["_,", ...closing] : closing,
          )),
      );
    }
    return opening.length === 0
      ? texts.join(separator)
      : `${before}\n${texts.join(separator)}\n${after}`;
  }

  private quickText(lines: string[], depth: number): string | undefined {
    let text: string | undefined;
    for (const line of lines) {
      let spaces = 0;
      while (line.charCodeAt(spaces) === 32) spaces++;
      const wrapped = this.wrapper.wrap(line.slice(spaces), depth + spaces / 2);
      if (wrapped === undefined) return undefined;
      text = text === undefined ? wrapped : `${text}\n${wrapped}`;
    }
    return text ?? "";
  }

  /** `opening` and `closing` are what prettier needs in order to parse and indent the lines. */
  private async slowText(
    opening: string[],
    lines: string[],
    closing: string[],
  ): Promise<string> {
    const text = await this.prettier(
      [...opening, ...lines, ...closing]
        .join("\n")
        .replaceAll(needsPrettier, ""),
    );
    const skipped =
      opening.length === 0
        ? 0
        : (this.quickText(opening, 0)?.split("\n").length ?? 0);
    return text
      .split("\n")
      .slice(skipped, -1 - closing.length)
      .join("\n");
  }
}
