import type { Diagnostic } from "@di-gen/codegen";
import colors from "picocolors";

export type Palette = ReturnType<typeof colors.createColors>;

/** Colour only on a terminal, and never under `NO_COLOR`. */
export function paletteFor(
  stream: { isTTY?: boolean },
  env: NodeJS.ProcessEnv,
): Palette {
  return colors.createColors(
    stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb",
  );
}

export function renderDiagnostic(
  diagnostic: Diagnostic,
  palette: Palette,
): string {
  const { code, severity, message, file, line, column, notes, fix } =
    diagnostic;
  const paint = severity === "error" ? palette.red : palette.yellow;
  const place =
    file === undefined
      ? ""
      : `${palette.cyan(printable(file))}:${line}:${column} - `;
  const rows = [...notes, { label: "fix", message: fix }];
  const labelWidth = Math.max(9, ...rows.map(({ label }) => label.length));
  return [
    `${place}${paint(severity)} ${palette.bold(code)}: ${printable(message)}`,
    ...excerptOf(diagnostic, paint, palette),
    ...rows.map(
      (row) =>
        `  ${palette.dim(row.label.padEnd(labelWidth))}  ${printable(row.message)}`,
    ),
  ].join("\n");
}

const widestExcerpt = 160;

function excerptOf(
  { excerpt, line, column = 1, endLine, endColumn = 1 }: Diagnostic,
  paint: (text: string) => string,
  palette: Palette,
): string[] {
  if (!excerpt?.trim()) return [];
  // Of a very long line, only the part around the fault is shown.
  const from =
    excerpt.length > widestExcerpt
      ? Math.max(0, column - 1 - widestExcerpt / 4)
      : 0;
  const shown = excerpt.slice(from, from + widestExcerpt);
  const start = column - 1 - from;
  const end = Math.min(
    shown.length,
    endLine === line ? endColumn - 1 - from : Infinity,
  );
  const number = String(line);
  const padding = shown.slice(0, start).replace(/[^\t]/gu, " ");
  return [
    "",
    `  ${palette.dim(`${number} |`)} ${printable(shown)}`,
    `  ${palette.dim(`${" ".repeat(number.length)} |`)} ${padding}${paint("~".repeat(Math.max(1, end - start)))}`,
  ];
}

/** Users' text must not send commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}
