import type { Options } from "prettier";

/** The options of prettier's that the printer follows itself. */
export interface Style {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  semi: boolean;
  singleQuote: boolean;
  trailingComma: "all" | "es5" | "none";
  bracketSpacing: boolean;
  arrowParens: "always" | "avoid";
  quoteProps: "as-needed" | "consistent" | "preserve";
  endOfLine: "lf" | "crlf" | "cr" | "auto";
}

export const defaultStyle: Style = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  trailingComma: "all",
  bracketSpacing: true,
  arrowParens: "always",
  quoteProps: "as-needed",
  endOfLine: "lf",
};

type Test = (value: unknown) => boolean;

const isSize: Test = (value) => Number.isInteger(value) && Number(value) > 0;
const isFlag: Test = (value) => typeof value === "boolean";
const oneOf =
  (...choices: unknown[]): Test =>
  (value) =>
    choices.includes(value);

/** The values that the printer can follow, for each option that it knows. */
const known: Record<keyof Style, Test> & Record<string, Test> = {
  printWidth: isSize,
  tabWidth: isSize,
  useTabs: isFlag,
  semi: isFlag,
  singleQuote: isFlag,
  trailingComma: oneOf("all", "es5", "none"),
  bracketSpacing: isFlag,
  arrowParens: oneOf("always", "avoid"),
  quoteProps: oneOf("as-needed", "consistent", "preserve"),
  endOfLine: oneOf("lf", "crlf", "cr", "auto"),

  objectWrap: oneOf("preserve"),
  plugins: (value) => Array.isArray(value) && value.length === 0,

  // These do not bear on the generated module.
  $schema: () => true,
  parser: () => true,
  bracketSameLine: isFlag,
  jsxBracketSameLine: isFlag,
  jsxSingleQuote: isFlag,
  singleAttributePerLine: isFlag,
  vueIndentScriptAndStyle: isFlag,
  proseWrap: oneOf("always", "never", "preserve"),
  htmlWhitespaceSensitivity: oneOf("css", "strict", "ignore"),
  embeddedLanguageFormatting: oneOf("auto", "off"),
};

/** These say whether prettier formats a file, which part of it, and what it puts first. None is about layout. */
const selecting = new Set([
  "requirePragma",
  "insertPragma",
  "checkIgnorePragma",
  "rangeStart",
  "rangeEnd",
  "cursorOffset",
]);

export function layoutOptionsOf(options: Options): Options {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => !selecting.has(key) && value !== undefined,
    ),
  );
}

/** `undefined` if only prettier can follow the options, or say what is wrong with them. */
export function styleOf(options: Options): Style | undefined {
  return Object.entries(options).every(
    ([key, value]) => Object.hasOwn(known, key) && known[key]?.(value),
  )
    ? { ...defaultStyle, ...options }
    : undefined;
}
