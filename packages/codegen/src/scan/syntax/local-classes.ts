// Classes inside functions and expressions, which class factories and mixins return.
import { ts, type TS } from "../typescript/typescript.js";
import { scanClass } from "./classes.js";
import type { ClassFacts, SignatureFacts } from "../../model/facts/facts.js";
import { scanParameters } from "./members.js";
import { rangeOf, variablesIn } from "./nodes.js";

/** A node, and the way to the file's top. */
export interface Nested<Node extends TS.Node = TS.Node> {
  node: Node;
  parent?: Nested;
}

/** Every class, in source order. No recursion: a long chain of `+` or of calls is a very deep tree. */
export function classesIn(
  source: TS.SourceFile,
): Nested<TS.ClassLikeDeclaration>[] {
  const classes: Nested<TS.ClassLikeDeclaration>[] = [];
  const pending: Nested[] = [{ node: source }];
  for (let each = pending.pop(); each; each = pending.pop()) {
    const [parent, { node }] = [each, each];
    if (ts.isClassLike(node)) classes.push({ node, parent: each.parent });
    ts.forEachChild(
      node,
      (child) => void pending.push({ node: child, parent }),
    );
  }
  return classes.sort((a, b) => a.node.pos - b.node.pos);
}

export function scanLocalClass(
  { node, parent }: Nested<TS.ClassLikeDeclaration>,
  source: TS.SourceFile,
): ClassFacts {
  const facts = scanClass(node, source, false);
  const names = new Set<string>();
  for (let around = parent; around; around = around.parent) {
    const outer = around.node;
    if (ts.isFunctionLike(outer) || ts.isClassLike(outer))
      facts.typeParameters.unshift(
        ...(outer.typeParameters ?? []).map(({ name }) => ({
          name: name.text,
        })),
      );
    if (ts.isFunctionLike(outer)) {
      const holder = ts.isFunctionDeclaration(outer)
        ? outer
        : around.parent?.node;
      const name =
        holder &&
        (ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder))
          ? holder.name
          : undefined;
      facts.factory = name && ts.isIdentifier(name) ? name.text : undefined;
    }
    for (const name of namesDeclaredBy(outer)) names.add(name);
  }
  return { ...facts, localNames: [...names] };
}

function namesDeclaredBy(node: TS.Node): string[] {
  if (ts.isFunctionLike(node))
    return node.parameters
      .flatMap(({ name }) => variablesIn(name))
      .map(({ text }) => text);
  if (!ts.isBlock(node) && !ts.isModuleBlock(node)) return [];
  return node.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations
        .flatMap(({ name }) => variablesIn(name))
        .map(({ text }) => text);
    const isNamed =
      ts.isClassDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement) ||
      ts.isEnumDeclaration(statement) ||
      ts.isFunctionDeclaration(statement) ||
      ts.isModuleDeclaration(statement);
    return isNamed && statement.name ? [statement.name.text] : [];
  });
}

/** A class factory's result may be declared as one of these. */
export function scanConstructorTypes(source: TS.SourceFile): SignatureFacts[] {
  const found: SignatureFacts[] = [];
  const pending: TS.Node[] = [source];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (
      ts.isConstructorTypeNode(node) ||
      ts.isConstructSignatureDeclaration(node)
    )
      found.push({
        range: rangeOf(node, source),
        visibility: "public",
        parameters: scanParameters(node, source),
      });
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return found;
}
