import path from "node:path";
import type { Diagnostic } from "@di-gen/codegen";

/** The workflow command with which GitHub Actions shows a diagnostic in a pull request. Its path starts from the checkout. */
export function annotationOf(
  {
    severity,
    code,
    message,
    notes,
    fix,
    file,
    line,
    column,
    endLine,
    endColumn,
  }: Diagnostic,
  checkout: string,
): string {
  const properties = {
    file: file && path.relative(checkout, file).replaceAll(path.sep, "/"),
    line,
    endLine,
    // Columns are refused for a range of several lines.
    ...(line === (endLine ?? line) && { col: column, endColumn }),
    title: `di-gen ${code}`,
  };
  const list = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = [
    message,
    ...notes.map((note) => `${note.label}: ${note.message}`),
    `fix: ${fix}`,
  ].join("\n");
  return `::${severity} ${list.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
