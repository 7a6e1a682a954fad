/** Every diagnostic code. Codes are public: add to this list, never rename. */
export const diagnosticCodes = [
  "missing-binding",
  "ambiguous-binding",
  "duplicate-binding",
  "cycle",
  "captive-dependency",
  "conflicting-lifetimes",
  "invalid-async",
  "invalid-scope",
  "invalid-assisted",
  "invalid-binding",
  "invalid-injection",
  "invalid-accessor",
  "accessor-clash",
  "not-exported",
  "not-constructible",
  "unresolved-type",
  "syntax-error",
  "decorators-disabled",
  "no-sources",
  "unreadable-source",
  "limit-exceeded",
  "stale-output",
  "weak-pinned",
  "weak-unheld",
  "unmatched-optional",
  "import-cycle",
  "platform-mismatch",
  "unknown-env",
  "unformatted-output",
  "commonjs-output",
  "invalid-manifest",
  "no-tsconfig",
  "invalid-tsconfig",
  "invalid-config",
  "invalid-usage",
  "foreign-output",
  "unwritable-output",
] as const;

export type DiagnosticCode = (typeof diagnosticCodes)[number];

/** Offsets in a file's decoded text. */
export interface Range {
  start: number;
  end: number;
}

export interface Span extends Range {
  /** Absolute, with forward slashes. */
  file: string;
}

/** A line under the excerpt: `label  subject (file:line) text`. */
export interface Note {
  label: string;
  subject?: string;
  span?: Span;
  text?: string;
}

/** A change that mends a problem and leaves the user nothing to decide. `fixes/` turns it into text edits, where the source allows that. */
export type Remedy =
  | { kind: "replace"; span: Span; text: string }
  /**
   * Sets the type arguments of the reference to the declaration called `name`, within the type at `span`.
   * Each is a keyword such as `any`, or `undefined` to keep what is written there.
   */
  | {
      kind: "set type arguments";
      span: Span;
      name: string;
      args: (string | undefined)[];
    };

/** A fault as the compiler's stages report it. `locate` turns it into the public `Diagnostic`. */
export interface Problem {
  code: DiagnosticCode;
  severity?: "warning";
  message: string;
  span?: Span;
  notes?: Note[];
  fix: string;
  /** The fix as data, where it is safe to apply unseen. */
  remedy?: Remedy;
  /** Only a warning where it touches no class that is known to be a service. */
  isHarmlessOutsideServices?: boolean;
}

export function isError(problem: Problem): boolean {
  return problem.severity !== "warning";
}

export function spanIn(file: string, { start, end }: Range): Span {
  return { file, start, end };
}
