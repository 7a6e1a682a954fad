// What TanStack Start's compiler takes out of a file for the browser.
import { startPackages } from "../../project/frameworks.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { groupBy } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";

/** For each function that begins a chain, the call in it whose arguments stay on the server. Validators do not in every version. */
const serverCalls = new Map([
  ["createServerFn", "handler"],
  ["createMiddleware", "server"],
  ["createIsomorphicFn", "server"],
  ["createServerOnlyFn", "createServerOnlyFn"],
]);

/** A part of a file's top level that the compiler removes once nothing uses its names. */
interface Removable {
  node: TS.Node;
  names: string[];
}

/** The server's code in a JavaScript file, and the imports, functions and variables that only it uses. */
export function serverPartsOf(source: TS.SourceFile): Set<TS.Node> {
  const parts = new Set(serverArgumentsIn(source));
  if (parts.size === 0) return parts;
  const removables = source.statements.flatMap(removablesOf);
  const byName = groupBy(
    removables.flatMap(({ node, names }) =>
      names.map((name) => ({ node, name })),
    ),
    ({ name }) => name,
  );
  const nodesOf = (names: string[]): TS.Node[] =>
    names.flatMap((name) => byName.get(name) ?? []).map(({ node }) => node);

  const used = reachable(parts, (node) => nodesOf(namesIn(node)));
  const usedNames = new Set([...used].flatMap((node) => namesIn(node)));
  // What was never used is left alone.
  const candidates = removables
    .filter(({ names }) => names.every((name) => usedNames.has(name)))
    .map(({ node }) => node)
    .filter((node) => used.has(node));
  const skipped = new Set([...parts, ...candidates]);
  const kept = reachable<TS.Node>([source], (node) =>
    nodesOf(namesIn(node, skipped)),
  );
  return new Set([...skipped].filter((node) => !kept.has(node)));
}

function serverArgumentsIn(source: TS.SourceFile): TS.Node[] {
  const imported = importedFromStart(source);
  /** The name of Start's function that an expression stands for. */
  const startNameOf = (node: TS.Node): string | undefined => {
    if (ts.isIdentifier(node)) return imported.get(node.text);
    return ts.isPropertyAccessExpression(node) &&
      ts.isIdentifier(node.expression) &&
      imported.get(node.expression.text) === "*"
      ? node.name.text
      : undefined;
  };
  const beginningOf = (node: TS.Node): string | undefined =>
    startNameOf(node) ??
    (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)
      ? beginningOf(node.expression)
      : undefined);

  const found: TS.Node[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isCallExpression(node)) {
      const callee = node.expression;
      const called =
        startNameOf(callee) ??
        (ts.isPropertyAccessExpression(callee) && callee.name.text);
      if (called === serverCalls.get(beginningOf(callee) ?? ""))
        found.push(...node.arguments);
    }
    ts.forEachChild(node, visit);
  };
  if (imported.size > 0) visit(source);
  return found;
}

/** The exported name for each local one, and `*` for a namespace. */
function importedFromStart({ statements }: TS.SourceFile): Map<string, string> {
  return new Map(
    statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ moduleSpecifier, importClause }): [string, string][] => {
        const bindings = importClause?.namedBindings;
        if (
          !bindings ||
          !ts.isStringLiteral(moduleSpecifier) ||
          !startPackages.includes(moduleSpecifier.text)
        )
          return [];
        return ts.isNamespaceImport(bindings)
          ? [[bindings.name.text, "*"]]
          : bindings.elements.map(({ name, propertyName = name }) => [
              name.text,
              propertyName.text,
            ]);
      }),
  );
}

/** A class stays, used or not. */
function removablesOf(node: TS.Statement): Removable[] {
  if (ts.isImportDeclaration(node))
    return [
      { node, names: node.importClause ? boundBy(node.importClause) : [] },
    ];
  if (!ts.isFunctionDeclaration(node) && !ts.isVariableStatement(node))
    return [];
  if (node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    return [];
  return ts.isFunctionDeclaration(node)
    ? [{ node, names: node.name ? [node.name.text] : [] }]
    : node.declarationList.declarations.map((each) => ({
        node: each,
        names: boundBy(each.name),
      }));
}

/** The names that an import clause or a pattern declares. */
function boundBy(node: TS.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isImportSpecifier(node) || ts.isBindingElement(node))
    return boundBy(node.name);
  const names: string[] = [];
  ts.forEachChild(node, (child) => void names.push(...boundBy(child)));
  return names;
}

/** The names that a node may refer to, whatever shadows them, outside its `skipped` descendants. */
function namesIn(root: TS.Node, skipped?: Set<TS.Node>): string[] {
  const names: string[] = [];
  const visit = (node: TS.Node): void => {
    if (node !== root && skipped?.has(node)) return;
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node)) names.push(node.text);
    const label =
      ts.isPropertyAccessExpression(node) ||
      ts.isPropertyAssignment(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node)
        ? node.name
        : undefined;
    ts.forEachChild(node, (child) => {
      if (child !== label || !ts.isIdentifier(child)) visit(child);
    });
  };
  visit(root);
  return names;
}
