import type { Range } from "../../diagnostics/problem.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";

export function rangeOf(node: TS.Node): Range {
  return { start: node.getStart(), end: node.end };
}

/** The node and all inside it, without recursion. */
export function descendantsOf(root: TS.Node): TS.Node[] {
  const nodes = [root];
  for (const node of nodes)
    ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** The outermost node of a kind that covers exactly this range. */
export function nodeAt<Node extends TS.Node>(
  source: TS.SourceFile,
  { start, end }: Range,
  isOfKind: (node: TS.Node) => node is Node,
): Node | undefined {
  const covers = (node: TS.Node): TS.Node | undefined =>
    node.pos <= start && end <= node.end ? node : undefined;
  for (let node = covers(source); node; node = ts.forEachChild(node, covers))
    if (node.end === end && isOfKind(node) && node.getStart() === start)
      return node;
  return undefined;
}

export function identifiersIn(root: TS.Node, name: string): TS.Identifier[] {
  return descendantsOf(root).filter(
    (node): node is TS.Identifier =>
      ts.isIdentifier(node) && node.text === name,
  );
}

/** `b` for `a.b`. */
export function lastNameOf(name: TS.EntityName): string {
  return ts.isIdentifier(name) ? name.text : name.right.text;
}

/** Whether the identifier declares something that a type's name could refer to, or collide with. */
export function isDeclared({ parent, pos }: TS.Identifier): boolean {
  const declares =
    ts.isClassLike(parent) ||
    ts.isInterfaceDeclaration(parent) ||
    ts.isTypeAliasDeclaration(parent) ||
    ts.isEnumDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isTypeParameterDeclaration(parent);
  return declares && parent.name?.pos === pos;
}

export function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
