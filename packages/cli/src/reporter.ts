import type { Diagnostic } from "@di-gen/codegen";
import type { OutputStatus } from "./output.js";
import { paletteFor, printable, renderDiagnostic } from "./render.js";

export interface Report {
  diagnostics: Diagnostic[];
  outputs: OutputStatus[];
  milliseconds: number;
}

export type Reporter = (report: Report) => void;

/** Text goes to standard error for diagnostics and to standard output for success. JSON is one line a run. */
export function createReporter({ json }: { json?: boolean }): Reporter {
  return json ? reportAsJson : reportAsText;
}

function reportAsJson({ diagnostics, outputs }: Report): void {
  process.stdout.write(`${JSON.stringify({ diagnostics, outputs })}\n`);
}

function reportAsText({ diagnostics, outputs, milliseconds }: Report): void {
  const palette = paletteFor(process.stderr, process.env);
  const blocks = diagnostics.map((diagnostic) =>
    renderDiagnostic(diagnostic, palette),
  );
  const errors = diagnostics.filter(
    ({ severity }) => severity === "error",
  ).length;
  if (errors > 1) blocks.push(`Found ${errors} errors.`);
  if (blocks.length > 0) process.stderr.write(`${blocks.join("\n\n")}\n`);

  const time =
    milliseconds < 1000
      ? `${Math.round(milliseconds)} ms`
      : `${(milliseconds / 1000).toFixed(1)} s`;
  for (const { file, services, written } of outputs) {
    const count = `${services} service${services === 1 ? "" : "s"}`;
    process.stdout.write(
      `di-gen: ${count}, ${printable(file)} ${written ? "written" : "up to date"} (${time})\n`,
    );
  }
}
