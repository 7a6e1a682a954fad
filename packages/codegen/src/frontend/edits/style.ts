// How a file is written, so that an edit looks like the rest of it.
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { descendantsOf } from "./nodes.js";

export function lineBreakOf({ text }: TS.SourceFile): string {
  return /\r?\n/.exec(text)?.[0] ?? "\n";
}

/** In the quotes of `like`, or else of the file's first string. */
export function quoted(
  text: string,
  source: TS.SourceFile,
  like?: TS.Node,
): string {
  const model =
    like ??
    source.statements.find(ts.isImportDeclaration)?.moduleSpecifier ??
    descendantsOf(source).find(
      (node) => ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent),
    );
  const json = JSON.stringify(text);
  return model?.getText().startsWith("'") && !/['"]/.test(text)
    ? `'${json.slice(1, -1)}'`
    : json;
}

export function semicolonOf(source: TS.SourceFile): string {
  const model = descendantsOf(source).find(
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isVariableStatement(node) ||
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isPropertyDeclaration(node),
  );
  return !model || source.text[model.end - 1] === ";" ? ";" : "";
}

/** What goes between the last item of a list and a new one: a space, or a line break with the item's indentation. */
export function gapAfter(last: TS.Node): string {
  const source = last.getSourceFile();
  const before = source.text.slice(last.pos, last.getStart());
  const lineStart = before.lastIndexOf("\n") + 1;
  return lineStart === 0
    ? " "
    : lineBreakOf(source) +
        (/^[ \t]*/.exec(before.slice(lineStart))?.[0] ?? "");
}
