import type { Diagnostic, DiagnosticCode } from "@di-gen/codegen";

export const exitStatus = { fine: 0, project: 1, usage: 2 } as const;

/** Faults in how di-gen was called or configured, as opposed to faults in the project's code. */
const usageCodes = new Set<DiagnosticCode>([
  "invalid-usage",
  "invalid-config",
  "no-tsconfig",
  "invalid-tsconfig",
  "foreign-output",
  "unwritable-output",
]);

export function exitStatusOf(diagnostics: Diagnostic[]): number {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return exitStatus.fine;
  return errors.some(({ code }) => usageCodes.has(code))
    ? exitStatus.usage
    : exitStatus.project;
}
