import type { Range } from "../../diagnostics/problem.js";
import type { Framework } from "../../project/frameworks.js";
import { parse } from "../../scan/syntax/file.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { toJavaScript } from "../run-time-imports.js";
import { deadPartsOf } from "./guards.js";
import { serverPartsOf } from "./server-functions.js";

export interface BrowserImport {
  specifier: string;
  /** An `import()` or a `require()`, as opposed to a statement. */
  isCall: boolean;
  range: Range;
}

/** The imports that remain when the file is compiled and bundled for a browser. */
export function importsInBrowser(
  file: string,
  text: string,
  options: TS.CompilerOptions,
  framework: Framework,
): BrowserImport[] {
  const compiled = parse(file, toJavaScript(file, text, options));
  const remaining = liveImportsIn(compiled, framework);
  // Only the source has the places. There, `import a = require("a")` is still a statement.
  const written = liveImportsIn(parse(file, text), framework);
  return remaining.map((each) => {
    const same = written.filter(
      ({ specifier }) => specifier === each.specifier,
    );
    return (
      same.find(({ isCall }) => isCall === each.isCall) ??
      same[0] ?? { ...each, range: { start: 0, end: 0 } }
    );
  });
}

function liveImportsIn(
  source: TS.SourceFile,
  { bundler, hasServerFunctions }: Framework,
): BrowserImport[] {
  const dead = hasServerFunctions ? serverPartsOf(source) : new Set<TS.Node>();
  const found: BrowserImport[] = [];
  const visit = (node: TS.Node): void => {
    if (dead.has(node)) return;
    const literal = specifierOf(node);
    if (literal && ts.isStringLiteralLike(literal))
      found.push({
        specifier: literal.text,
        isCall: ts.isCallExpression(node),
        range: { start: literal.getStart(source), end: literal.end },
      });
    for (const part of deadPartsOf(node, bundler)) dead.add(part);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function specifierOf(node: TS.Node): TS.Expression | undefined {
  if (ts.isImportDeclaration(node))
    return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      ? undefined
      : node.moduleSpecifier;
  if (ts.isExportDeclaration(node))
    return node.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node)) return undefined;
  const { expression } = node;
  return expression.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(expression) && expression.text === "require")
    ? node.arguments[0]
    : undefined;
}
