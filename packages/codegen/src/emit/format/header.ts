// The comments that begin every generated module. They are added last, so that no plug-in of prettier's can move them.
import type { Options } from "prettier";
import { generatedHeader } from "../../support/generated.js";
import { print } from "./printer.js";
import { defaultStyle } from "./style.js";

const exemptions = [
  "// biome-ignore-all format: generated",
  "// biome-ignore-all lint: generated",
  // Up to 2.5.0, Biome exempts only an action that is named. This is the one that is on by default.
  "// biome-ignore-all assist assist/source/organizeImports: generated",
  "/* eslint-disable */",
  // ESLint warns of a directive that hides nothing, and `--fix` deletes it. Every output is longer than this.
  '/* eslint max-lines: ["warn", 20] -- so that the line above is never unused */',
];

const denoExemptions = ["// deno-fmt-ignore-file", "// deno-lint-ignore-file"];

/** Whether the text begins with the header's comments, whatever the blank lines among them. */
export function hasHeader(
  text: string,
  options: Options,
  isDeno: boolean,
): boolean {
  const closed = (lines: string): string => lines.replace(/[\r\n]+/g, "\n");
  return closed(text).startsWith(closed(withHeader("", options, isDeno)));
}

export function withHeader(
  text: string,
  { insertPragma, endOfLine }: Options,
  isDeno: boolean,
): string {
  const ending = endOfLine === "crlf" || endOfLine === "cr" ? endOfLine : "lf";
  const lines = [
    ...(insertPragma === true ? ["/** @format */", ""] : []),
    generatedHeader,
    // Outputs are compared without their line ends, which git may convert. This makes a new setting count.
    ...(ending === "lf" ? [] : [`// Line ends: ${ending.toUpperCase()}`]),
    ...(isDeno ? denoExemptions : []),
    ...exemptions,
    "",
  ];
  const comments = lines.map((line) => ({
    kind: "comment" as const,
    text: line,
  }));
  return print([comments], { ...defaultStyle, endOfLine: ending }) + text;
}
