// Whether the code around a parameter or property would still compile if its type changed. This goes by names, and errs toward "no".
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { identifiersIn } from "./nodes.js";

export type Member = TS.ParameterDeclaration | TS.PropertyDeclaration;

/** The sources that could use the member's class and whose text has this name, the member's own first. */
export type FilesWith = (name: string) => TS.SourceFile[];

/** The expressions that read the member, and other nodes that depend on its type. */
export function usesOf(member: Member, filesWith: FilesWith): TS.Node[] {
  if (!ts.isIdentifier(member.name)) return [member];
  const name = member.name.text;
  const owner = ts.findAncestor(member, ts.isClassLike);
  const isAccess = (node: TS.Node): boolean =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  const local = ts.isParameter(member)
    ? identifiersIn(member.parent, name).filter(
        (node) => node !== member.name && !isAccess(node),
      )
    : [];
  const initial = member.initializer ? [member.initializer] : [];
  if (
    !owner ||
    (ts.isParameter(member) &&
      !ts.isParameterPropertyDeclaration(member, member.parent))
  )
    return [...local, ...initial];

  const isPrivate =
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;
  // One supertype is its marker.
  const hasSupertypes = (owner.heritageClauses ?? []).some(
    ({ token, types }) =>
      token === ts.SyntaxKind.ExtendsKeyword || types.length > 1,
  );
  const elsewhere = (isPrivate ? [owner] : filesWith(name)).flatMap((root) =>
    identifiersIn(root, name).flatMap((node): TS.Node[] => {
      const { parent } = node;
      if (isAccess(node)) {
        const user = ts.findAncestor(node, ts.isClassLike);
        const isOfAnotherClass =
          parent.getText() === `this.${name}` &&
          user !== owner &&
          !extendsSomething(user);
        return isOfAnotherClass ? [] : [parent];
      }
      const isInherited =
        hasSupertypes &&
        parent !== member &&
        (ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent));
      return ts.isBindingElement(parent) || isInherited ? [node] : [];
    }),
  );
  return [...local, ...initial, ...elsewhere];
}

function extendsSomething(node: TS.ClassLikeDeclaration | undefined): boolean {
  return (
    node?.heritageClauses?.some(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    ) ?? false
  );
}

/** Whether the user's own code passes the parameter, by a call or through a subclass, or declares it in an overload. */
export function isPassedByHand(member: Member, filesWith: FilesWith): boolean {
  if (!ts.isParameter(member)) return false;
  const { parent: callable } = member;
  const name = (
    ts.isConstructorDeclaration(callable) ? callable.parent.name : callable.name
  )?.getText();
  if (name === undefined || !("body" in callable && callable.body)) return true;
  return filesWith(name).some((source) =>
    identifiersIn(source, name).some((node) => {
      const whole =
        ts.isPropertyAccessExpression(node.parent) && node.parent.name === node
          ? node.parent
          : node;
      const { parent } = whole;
      if (!ts.isConstructorDeclaration(callable))
        return (
          ts.isCallExpression(parent) &&
          parent.expression === whole &&
          parent.arguments.length > 0
        );
      return (
        ts.isNewExpression(parent) ||
        (ts.isHeritageClause(parent.parent) &&
          parent.parent.token === ts.SyntaxKind.ExtendsKeyword)
      );
    }),
  );
}

const mutators = new Set([
  "copyWithin",
  "fill",
  "pop",
  "push",
  "reverse",
  "shift",
  "sort",
  "splice",
  "unshift",
]);

/** Whether a readonly array would do for this use. */
export function onlyReads(use: TS.Node): boolean {
  const { parent } = use;
  if (ts.isArrayLiteralExpression(use)) return true;
  if (ts.isForOfStatement(parent) || ts.isSpreadElement(parent)) return true;
  const isPart =
    (ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent)) &&
    parent.expression === use;
  if (
    !isPart ||
    (ts.isPropertyAccessExpression(parent) && mutators.has(parent.name.text))
  )
    return false;
  const outer = parent.parent;
  const isAssigned =
    ts.isBinaryExpression(outer) &&
    outer.left === parent &&
    outer.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    outer.operatorToken.kind <= ts.SyntaxKind.LastAssignment;
  return (
    !isAssigned &&
    !ts.isDeleteExpression(outer) &&
    !ts.isPostfixUnaryExpression(outer)
  );
}

/** Whether the use is `await provider(…)` or `await lazy.value`, and so takes a promise as well. */
export function awaitsResult(use: TS.Node): boolean {
  const { parent } = use;
  const isResult = ts.isCallExpression(parent)
    ? parent.expression === use
    : ts.isPropertyAccessExpression(parent) && parent.name.text === "value";
  return isResult && ts.isAwaitExpression(parent.parent);
}
