import type { Options } from "prettier";

/** The options of prettier's that `wrap` follows itself. */
export interface Style {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  semi: boolean;
  singleQuote: boolean;
  trailingComma: "all" | "es5" | "none";
  bracketSpacing: boolean;
}

export const defaultStyle: Style = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  trailingComma: "all",
  bracketSpacing: true,
};

/** These change no line that `wrap` lays out, or are applied afterwards. */
const harmless =
  /^(\$schema|arrowParens|endOfLine|quoteProps|parser|jsx.*|bracketSameLine|proseWrap|html.*|vue.*|embedded.*|singleAttributePerLine)$/;

/** `undefined` if only prettier can follow the options. */
export function styleOf(options: Options): Style | undefined {
  const isKnown = ([key, value]: [string, unknown]): boolean =>
    key in defaultStyle ||
    harmless.test(key) ||
    (key === "plugins" && Array.isArray(value) && value.length === 0);
  const style = { ...defaultStyle, ...options };
  const isSane =
    style.printWidth >= 60 &&
    Number.isInteger(style.tabWidth) &&
    style.tabWidth >= 1 &&
    style.tabWidth <= 8;
  return isSane && Object.entries(options).every(isKnown) ? style : undefined;
}
