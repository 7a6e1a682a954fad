// Edits to the head of a declaration.
import type { Range } from "../../diagnostics/problem.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import type { Draft } from "./draft.js";
import { nodeAt, only } from "./nodes.js";
import { gapAfter } from "./style.js";

/** `range` is that of the class's name. */
export function implement(draft: Draft, range: Range, type: string): boolean {
  const node = nodeAt(draft.source, range, ts.isIdentifier)?.parent;
  if (!node || !ts.isClassDeclaration(node) || !node.name) return false;
  const clause = node.heritageClauses?.at(-1);
  const last = clause?.types.at(-1);
  if (last && clause?.token === ts.SyntaxKind.ImplementsKeyword)
    return draft.insert(last.end, `,${gapAfter(last)}${type}`);
  const closing = node
    .getChildren()
    .find(({ kind }) => kind === ts.SyntaxKind.GreaterThanToken);
  return draft.insert(
    (clause ?? closing ?? node.name).end,
    ` implements ${type}`,
  );
}

type Exportable =
  | TS.ClassDeclaration
  | TS.InterfaceDeclaration
  | TS.TypeAliasDeclaration
  | TS.EnumDeclaration
  | TS.ModuleDeclaration;

function isExportable(node: TS.Node): node is Exportable {
  return (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

/** Exports the declaration whose name is at `range`, those that merge with it, and the namespaces around it. */
export function exportDeclaration(
  draft: Draft,
  range: Range,
  name: string,
): boolean {
  const { source } = draft;
  const identifier = nodeAt(source, range, ts.isIdentifier);
  const isAssigned = source.statements.some(
    (each) => ts.isExportAssignment(each) && each.isExportEquals,
  );
  if (identifier?.text !== name || !ts.isExternalModule(source) || isAssigned)
    return false;
  for (let node = identifier.parent; node !== source; node = node.parent) {
    // `namespace A.B` exports `B`.
    if (ts.isModuleBlock(node) || ts.isModuleDeclaration(node.parent)) continue;
    if (!isExportable(node) || !exportFromBlock(draft, node)) return false;
  }
  return true;
}

function exportFromBlock(draft: Draft, node: Exportable): boolean {
  const { parent: block, name } = node;
  if (!name || !(ts.isSourceFile(block) || ts.isModuleBlock(block)))
    return false;
  const specifiers = block.statements
    .flatMap((each) =>
      ts.isExportDeclaration(each) &&
      each.exportClause &&
      ts.isNamedExports(each.exportClause)
        ? each.exportClause.elements
        : [],
    )
    .filter((each) => each.name.text === name.text);
  if (specifiers[0]) return exportAsValue(draft, specifiers[0]);

  for (const each of block.statements.filter(isExportable)) {
    const modifiers = ts.getModifiers(each) ?? [];
    if (
      each.name?.text !== name.text ||
      modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
    )
      continue;
    // After the decorators, where both kinds of them allow it.
    const first =
      modifiers[0] ??
      each
        .getChildren()
        .find(
          ({ kind }) =>
            kind >= ts.SyntaxKind.FirstKeyword &&
            kind <= ts.SyntaxKind.LastKeyword,
        );
    if (!first) return false;
    draft.insert(first.getStart(), "export ");
  }
  return true;
}

/** `export type { A, B }` gives `export { A, type B }`. */
function exportAsValue(draft: Draft, specifier: TS.ExportSpecifier): boolean {
  const { elements, parent: statement } = specifier.parent;
  if (specifier.propertyName || statement.moduleSpecifier) return false;
  if (specifier.isTypeOnly)
    return draft.replace(
      { start: specifier.getStart(), end: specifier.name.getStart() },
      "",
    );
  const keyword = only(
    statement
      .getChildren()
      .filter(({ kind }) => kind === ts.SyntaxKind.TypeKeyword),
  );
  if (!keyword) return true;
  for (const other of elements)
    if (other !== specifier) draft.insert(other.getStart(), "type ");
  return draft.replace(
    { start: keyword.getStart(), end: specifier.parent.getStart() },
    "",
  );
}
