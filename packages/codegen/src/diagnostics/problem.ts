/** Every diagnostic code. Codes are public: add to this list, never rename. */
export const diagnosticCodes = [
  "missing-binding",
  "ambiguous-binding",
  "duplicate-binding",
  "cycle",
  "captive-dependency",
  "excluded-service",
  "server-code-in-browser",
  "conflicting-lifetimes",
  "invalid-async",
  "invalid-scope",
  "invalid-inputs",
  "invalid-marker",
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
  "checker-stopped",
  "stale-output",
  "weak-pinned",
  "weak-unheld",
  "unmatched-optional",
  "incomplete-collection",
  "shadowed-provider",
  "split-key",
  "not-started",
  "swapped-arguments",
  "ignored-member",
  "untyped-constructor",
  "loaded-eagerly",
  "import-cycle",
  "platform-mismatch",
  "unknown-env",
  "unformatted-output",
  "commonjs-output",
  "unlisted-output",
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

/** A declaration that an edit mentions, and may have to import. */
export interface TypeName {
  name: string;
  /** Absent for the runtime's names. */
  declaredIn?: string;
  /** Absent if it is not exported. */
  spelling?: { path: string[] } & (
    | { from: "global" | "runtime" }
    | { from: "file"; file: string }
    | { from: "package"; specifier: string }
  );
}

/** Source text, with its names left open. */
export type TypeText = (string | TypeName)[];

/** A change that mends a problem and leaves the user nothing to decide. `fixes/` turns it into text edits, where the source allows that. */
export type Remedy = { span: Span } & (
  | { kind: "replace"; text: string }
  /**
   * Sets the type arguments of the reference to the declaration called `name`, within the type at `span`.
   * Each is a keyword such as `any`, or `undefined` to keep what is written there.
   */
  | { kind: "set type arguments"; name: string; args: (string | undefined)[] }
  /** For the class whose name is at `span`. */
  | { kind: "implement"; type: TypeText }
  | { kind: "export"; name: string }
  /** For one of the runtime's types that is used at `span`. */
  | { kind: "import"; name: string }
  /** To the specifier at `span`. */
  | { kind: "add extension" }
  /** These put `Assisted` around a parameter's type, `All` in place of an array, and `Promise` inside a deferring wrapper. */
  | { kind: "assist" | "collect" | "await" }
  /** Turns a request for the declaration called `name` into a factory of it. */
  | {
      kind: "make factory";
      name: string;
      parameters: TypeText;
      isPromised: boolean;
    }
  | { kind: "set parameters"; parameters: TypeText }
  /** Corrects a string: a name in the request at `span`, or a key or root of the setting there. */
  | { kind: "respell"; what: "name" | "key" | "root"; from: string; to: string }
);

export interface Replacement {
  span: Span;
  text: string;
}

/** A fault as the compiler's stages report it. `locate` turns it into the public `Diagnostic`. */
export interface Problem {
  code: DiagnosticCode;
  severity?: "warning";
  message: string;
  span?: Span;
  notes?: Note[];
  fix: string;
  /** The fix as data, where it is safe to apply unseen. Several are applied together or not at all. */
  remedy?: Remedy | Remedy[];
  /** What `fixes/` has made of the remedy. */
  edits?: Replacement[];
  /** Only a warning where it touches no class that is known to be a service. */
  isHarmlessOutsideServices?: boolean;
}

export function isError(problem: Problem): boolean {
  return problem.severity !== "warning";
}

export function spanIn(file: string, { start, end }: Range): Span {
  return { file, start, end };
}
