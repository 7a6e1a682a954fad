import type { Diagnostic } from "@di-gen/codegen";
import { annotationsOf } from "./annotations.js";
import { exitStatusOf } from "./exit-status.js";
import type { OutputStatus } from "../files/output.js";
import { paletteFor, printable, renderDiagnostic } from "./render.js";

export interface Report {
  diagnostics: Diagnostic[];
  outputs: OutputStatus[];
  milliseconds: number;
}

export type Reporter = (report: Report) => void;

interface Style {
  json?: boolean;
  watch?: boolean;
}

/** Text goes to standard error for diagnostics and to standard output for success. JSON is one line a run. */
export function createReporter({ json, watch }: Style): Reporter {
  return ({ diagnostics, outputs, milliseconds }) => {
    if (json) return printJson({ diagnostics, outputs });
    printDiagnostics(diagnostics, watch);
    for (const output of outputs)
      process.stdout.write(`${summaryOf(output, milliseconds)}\n`);
  };
}

/** Reports diagnostics alone, and returns the exit status for them. */
export function reportFaults(diagnostics: Diagnostic[], style: Style): number {
  createReporter(style)({ diagnostics, outputs: [], milliseconds: 0 });
  return exitStatusOf(diagnostics);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function summaryOf(
  { file, services, written }: OutputStatus,
  milliseconds: number,
): string {
  const time =
    milliseconds < 1000
      ? `${Math.round(milliseconds)} ms`
      : `${(milliseconds / 1000).toFixed(1)} s`;
  return `di-gen: ${services} service${services === 1 ? "" : "s"}, ${printable(file)} ${written ? "written" : "up to date"} (${time})`;
}

/** In watch mode the count is always printed: it tells an editor that the run has ended. */
function printDiagnostics(diagnostics: Diagnostic[], isWatching = false): void {
  const palette = paletteFor(process.stderr, process.env);
  const blocks = diagnostics.map((diagnostic) =>
    renderDiagnostic(diagnostic, palette),
  );
  const errors = diagnostics.filter(
    ({ severity }) => severity === "error",
  ).length;
  if (errors > (isWatching ? 0 : 1))
    blocks.push(`Found ${errors} error${errors === 1 ? "" : "s"}.`);
  if (blocks.length > 0) process.stderr.write(`${blocks.join("\n\n")}\n`);
  for (const annotation of annotationsOf(diagnostics, process.env))
    process.stderr.write(`${annotation}\n`);
}

export function printNotice(notice: string): void {
  process.stderr.write(`di-gen: ${printable(notice)}\n`);
}
