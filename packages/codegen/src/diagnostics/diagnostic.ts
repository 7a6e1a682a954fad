import { relativePath } from "../support/paths.js";
import { compareText } from "../support/collections.js";
import {
  isError,
  type DiagnosticCode,
  type Problem,
  type Span,
} from "./problem.js";

/** Lines and columns count from 1. `file` is relative to the working directory, with forward slashes. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface DiagnosticNote extends Partial<Location> {
  label: string;
  message: string;
}

/** Puts `newText` in place of the text from `line` and `column` up to, and not including, `endLine` and `endColumn`. */
export interface DiagnosticEdit extends Location {
  newText: string;
}

/** A fault in the project or its configuration. It has no location when no file is to blame. */
export interface Diagnostic extends Partial<Location> {
  code: DiagnosticCode;
  severity: "error" | "warning";
  message: string;
  /** The whole source line at `line`. */
  excerpt?: string;
  notes: DiagnosticNote[];
  fix: string;
  /** The fix as changes of text, to be applied together. Absent unless it is safe. */
  edits?: DiagnosticEdit[];
}

type ReadText = (file: string) => string | undefined;

/** Gives problems their lines and columns, drops repeats, and orders them by place. */
export function locate(
  problems: Problem[],
  cwd: string,
  readText: ReadText,
): Diagnostic[] {
  const locator = new Locator(cwd, readText);
  const distinct = new Map<string, Problem>();
  for (const problem of problems) {
    const { code, message, span } = problem;
    const identity = [code, message, span?.file, span?.start].join("\n");
    if (
      !distinct.has(identity) ||
      (isError(problem) && distinct.get(identity)?.severity)
    )
      distinct.set(identity, problem);
  }
  return [...distinct.values()]
    .sort((a, b) => compareSpans(a.span, b.span))
    .map((problem) => locator.diagnostic(problem));
}

export function compareSpans(a?: Span, b?: Span): number {
  return (
    compareText(a?.file ?? "", b?.file ?? "") ||
    (a?.start ?? 0) - (b?.start ?? 0)
  );
}

export class Locator {
  private readonly lineStarts = new Map<string, number[]>();

  constructor(
    private readonly cwd: string,
    private readonly readText: ReadText,
  ) {}

  diagnostic({
    code,
    severity,
    message,
    span,
    notes = [],
    fix,
    edits,
  }: Problem): Diagnostic {
    return {
      code,
      severity: severity ?? "error",
      message,
      ...(span && { ...this.location(span), excerpt: this.excerpt(span) }),
      notes: notes.map(({ label, subject, span, text }) => {
        const location = span && this.location(span);
        const place = location && `(${location.file}:${location.line})`;
        const message = [subject, place, text].filter(Boolean).join(" ");
        return { label, message, ...location };
      }),
      fix,
      ...(edits && {
        edits: edits.map(({ span, text }) => ({
          ...this.location(span),
          newText: text,
        })),
      }),
    };
  }

  location({ file, start, end }: Span): Location {
    const [line, column] = this.position(file, start);
    const [endLine, endColumn] = this.position(file, end);
    return {
      file: relativePath(this.cwd, file),
      line,
      column,
      endLine,
      endColumn,
    };
  }

  private excerpt({ file, start }: Span): string | undefined {
    const [, column] = this.position(file, start);
    return this.readText(file)
      ?.slice(start - column + 1)
      .match(/.*/)?.[0];
  }

  private position(file: string, offset: number): [number, number] {
    let starts = this.lineStarts.get(file);
    if (!starts) {
      const breaks = (this.readText(file) ?? "").matchAll(
        /\r\n|[\r\n\u2028\u2029]/g,
      );
      starts = [
        0,
        ...Array.from(breaks, (found) => found.index + found[0].length),
      ];
      this.lineStarts.set(file, starts);
    }
    const index = starts.findLastIndex((start) => start <= offset);
    return [index + 1, offset - (starts[index] ?? 0) + 1];
  }
}
