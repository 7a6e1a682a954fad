import { ts, type TS } from "../typescript/typescript.js";
import type { Range } from "../../diagnostics/problem.js";

export interface JsonEntry {
  key: string;
  value: unknown;
  /** Of the key. */
  range: Range;
}

export type ParsedJson =
  { entries: JsonEntry[] } | { error: string; range: Range };

/** Parses a JSON object as TypeScript parses a tsconfig: comments and trailing commas are allowed. */
export function parseJson(file: string, text: string | undefined): ParsedJson {
  const start = { start: 0, end: 0 };
  if (text === undefined) return { error: "it cannot be read", range: start };

  const source = ts.parseJsonText(file, text);
  const root = source.statements[0]?.expression;
  if (root && !ts.isObjectLiteralExpression(root))
    return { error: "it must hold one object", range: start };

  const parsed: { config?: unknown; error?: TS.Diagnostic } =
    ts.parseConfigFileTextToJson(file, text);
  if (parsed.error)
    return {
      error: messageTextOf(parsed.error),
      range: rangeOfDiagnostic(parsed.error),
    };

  const values = new Map<string, unknown>(Object.entries(parsed.config ?? {}));
  const entries = (root?.properties ?? []).flatMap(({ name }) => {
    if (!name || !ts.isStringLiteral(name)) return [];
    const range = { start: ts.getTokenPosOfNode(name, source), end: name.end };
    return [{ key: name.text, value: values.get(name.text), range }];
  });
  return { entries };
}

export function messageTextOf(diagnostic: TS.Diagnostic): string {
  return ts
    .flattenDiagnosticMessageText(diagnostic.messageText, " ")
    .replace(/\.$/, "");
}

export function rangeOfDiagnostic({
  start = 0,
  length = 0,
}: TS.Diagnostic): Range {
  return { start, end: start + length };
}
