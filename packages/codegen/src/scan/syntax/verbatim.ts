// Types that only the type checker can compare: conditional, mapped and template types, generic functions, and the like.
import { ts, type TS } from "../typescript/typescript.js";
import { pathOf, rangeOf } from "./nodes.js";
import type {
  ReferenceSyntax,
  VerbatimSyntax,
} from "../../model/facts/type-syntax.js";

type ScanReference = (
  node: TS.Node,
  source: TS.SourceFile,
) => ReferenceSyntax | undefined;

/** Names that a type declares for its own use. Those of values begin with `typeof `. */
type Bound = ReadonlySet<string>;

/** Keeps the type's text, with a hole for each name that is declared outside it. */
export function scanVerbatim(
  root: TS.TypeNode,
  source: TS.SourceFile,
  scanReference: ScanReference,
): VerbatimSyntax {
  const range = rangeOf(root, source);
  const references: ReferenceSyntax[] = [];
  let isPortable = true;

  const visit = (node: TS.Node, outer: Bound): void => {
    if (
      node.kind === ts.SyntaxKind.ThisType ||
      (ts.isComputedPropertyName(node) && !isWellKnown(node))
    )
      isPortable = false;
    const reference = scanReference(node, source);
    if (reference && !outer.has(nameIn(node) ?? "")) {
      if (!mentions(node, outer)) return void references.push(reference);
      // Its arguments stay in the text, where the names that they mention are bound.
      const end = ts.isTypeReferenceNode(node)
        ? node.typeName.end
        : ts.isImportTypeNode(node) && !node.isTypeOf && node.typeArguments
          ? node.typeArguments.pos - 1
          : undefined;
      if (end === undefined) isPortable = false;
      else
        references.push({
          ...reference,
          args: [],
          isHead: true,
          range: { start: reference.range.start, end },
        });
    }
    const own = ownNamesOf(node);
    const inner = own.size === 0 ? outer : new Set([...outer, ...own]);
    const isOutside = (child: TS.Node): boolean =>
      ts.isConditionalTypeNode(node) &&
      (child === node.checkType || child === node.falseType);
    ts.forEachChild(node, (child) =>
      visit(child, isOutside(child) ? outer : inner),
    );
  };
  visit(root, new Set());

  const starts = [range.start, ...references.map((each) => each.range.end)];
  return {
    kind: "verbatim",
    texts: starts.map((start, index) =>
      source.text
        .slice(start, references[index]?.range.start ?? range.end)
        .replace(/\r\n?/g, "\n"),
    ),
    references,
    isConditional: ts.isConditionalTypeNode(root),
    isPortable,
    range,
  };
}

/** `[Symbol.iterator]` */
function isWellKnown({ expression }: TS.ComputedPropertyName): boolean {
  const path = pathOf(expression);
  return path?.length === 2 && path[0] === "Symbol";
}

/** The type parameters and the parameters that a part of a type declares for what is inside it. */
export function ownNamesOf(node: TS.Node): Bound {
  if (ts.isMappedTypeNode(node)) return new Set([node.typeParameter.name.text]);
  if (ts.isConditionalTypeNode(node))
    return new Set(inferredIn(node.extendsType));
  if (!ts.isFunctionLike(node)) return new Set();
  return new Set([
    ...(node.typeParameters ?? []).map(({ name }) => name.text),
    ...node.parameters.flatMap(({ name }) =>
      ts.isIdentifier(name) ? [`typeof ${name.text}`] : [],
    ),
  ]);
}

function inferredIn(node: TS.Node): string[] {
  const names = ts.isInferTypeNode(node) ? [node.typeParameter.name.text] : [];
  ts.forEachChild(node, (child) => void names.push(...inferredIn(child)));
  return names;
}

export function mentions(node: TS.Node, names: Bound): boolean {
  return (
    names.size > 0 &&
    (names.has(nameIn(node) ?? "") ||
      ts.forEachChild(node, (child) => mentions(child, names)) === true)
  );
}

function nameIn(node: TS.Node): string | undefined {
  if (ts.isTypeQueryNode(node)) return `typeof ${pathOf(node.exprName)?.[0]}`;
  return ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)
    ? node.typeName.text
    : undefined;
}
