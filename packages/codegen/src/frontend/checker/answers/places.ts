import { isDeclarationFile } from "../../../support/paths.js";
import type { CheckedNode, CheckedSymbol, NodeKind } from "./checked.js";

export interface Place {
  file: string;
  start: number;
}

export function placeOf(node: CheckedNode): Place {
  const start = node.kind === "SourceFile" ? -1 : node.nameStart();
  return { file: node.file, start };
}

export function declarationOf(
  symbol: CheckedSymbol | undefined,
  ...kinds: NodeKind[]
): CheckedNode | undefined {
  return symbol
    ?.declarations()
    .find(({ kind }) => kind && kinds.includes(kind));
}

export function isClass({ kind }: CheckedNode): boolean {
  return kind === "ClassDeclaration" || kind === "ClassExpression";
}

// A declaration file has no code, so the next three need not fetch its syntax.

/** It is declared inside a function or a block. */
export function isLocal(node: CheckedNode): boolean {
  if (isDeclarationFile(node.file)) return false;
  const kind = node.parent()?.kind;
  return kind !== undefined
    ? kind !== "SourceFile" && kind !== "ModuleBlock"
    : node.kind !== "SourceFile";
}

export function isInObjectLiteral(node: CheckedNode): boolean {
  return (
    !isDeclarationFile(node.file) &&
    node.parent()?.kind === "ObjectLiteralExpression"
  );
}

/** Its type may mention the type parameters of what is around it, or a class's `this`. */
export function isInGeneric(node: CheckedNode): boolean {
  if (isDeclarationFile(node.file)) return false;
  let inner = node;
  for (let outer = node.parent(); outer; outer = outer.parent()) {
    if (isClass(outer) ? !inner.isStatic() : outer.hasTypeParameters())
      return true;
    inner = outer;
  }
  return false;
}
