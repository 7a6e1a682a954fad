import type { GeneratedFile } from "../compile.js";
import type { Disk } from "../project/disk.js";
import type { Project } from "../project/project.js";
import { placeOf } from "./checker-types.js";
import { GlobalFiles } from "./global-files.js";
import { emptyModule, programMaker } from "./program.js";
import { tsc, type TS } from "./typescript.js";

/** What the project's sources do with the generated modules. */
export interface Uses {
  accessors: Set<string>;
  /** Where the names of the classes stand that may be looked up, each as `offset file`. */
  classes: Set<string>;
  injectsInto: boolean;
}

/** Asks the type checker, since any object may have a member with an accessor's name. In doubt, a service is used. */
export function findUses(
  project: Project,
  outputs: GeneratedFile[],
  accessors: Set<string>,
  disk: Disk,
): Uses {
  const texts = new Map(outputs.map(({ path, text }) => [path, text]));
  const tsconfig = project.tsconfigs.around(project.modules.outsider);
  const program = programMaker(
    project,
    tsconfig,
    disk,
    new GlobalFiles(project, disk),
    (file) => texts.get(file) ?? emptyModule,
  )([...project.sources.keys()]);
  const checker = program.getTypeChecker();

  const declarationsOf = (node: TS.Node): TS.Declaration[] => {
    const symbol = tsc().isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : checker.getSymbolAtLocation(node);
    return (
      (symbol && symbol.flags & tsc().SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : symbol
      )?.declarations ?? []
    );
  };
  const isGenerated = (declaration: TS.Declaration): boolean =>
    texts.has(declaration.getSourceFile().fileName);
  const isAccessorOf = (owner: TS.Node, name: string): boolean => {
    if (!accessors.has(name)) return false;
    const declarations = checker
      .getTypeAtLocation(owner)
      .getNonNullableType()
      .getProperty(name)?.declarations;
    // The container may have been passed as an interface that it happens to fit.
    return (
      declarations?.some(
        (each) => isGenerated(each) || tsc().isTypeElement(each),
      ) ?? true
    );
  };

  const used = new Set<string>();
  const passed = new Set<string>();
  const functions = new Set<string>();
  const pending: TS.Node[] = [...project.sources.keys()].flatMap(
    (file) => program.getSourceFile(file) ?? [],
  );
  for (let node = pending.pop(); node; node = pending.pop()) {
    const member = memberRead(node);
    if (member && isAccessorOf(...member)) used.add(member[1]);
    if (tsc().isCallExpression(node)) {
      for (const callee of declarationsOf(node.expression)
        .filter(isGenerated)
        .filter(tsc().isFunctionDeclaration))
        functions.add(callee.name?.text ?? "");
    }
    // A class may come to `getInstance` by any way: a variable, a list, a function of the user's.
    if (isPassedOn(node))
      for (const { file, start } of declarationsOf(node)
        .filter(tsc().isClassDeclaration)
        .map(placeOf))
        passed.add(`${start} ${file}`);
    if (
      tsc().isBinaryExpression(node) &&
      tsc().isObjectLiteralExpression(node.left)
    )
      for (const { name } of node.left.properties)
        if (
          name &&
          tsc().isIdentifier(name) &&
          isAccessorOf(node.right, name.text)
        )
          used.add(name.text);
    tsc().forEachChild(node, (child) => void pending.push(child));
  }
  const looksUp = functions.has("getInstance") || functions.has("findInstance");
  return {
    accessors: used,
    classes: looksUp ? passed : new Set(),
    injectsInto: functions.has("injectInto"),
  };
}

/** A name whose value goes somewhere, as opposed to one that is declared, constructed, extended or looked into. */
function isPassedOn(node: TS.Node): boolean {
  if (tsc().isShorthandPropertyAssignment(node)) return true;
  if (!tsc().isIdentifier(node) && !tsc().isPropertyAccessExpression(node))
    return false;
  const { parent } = node;
  if (tsc().isNewExpression(parent)) return parent.expression !== node;
  if (
    tsc().isPropertyAccessExpression(parent) ||
    tsc().isExpressionWithTypeArguments(parent)
  )
    return false;
  return !(
    tsc().isTypeNode(parent) ||
    tsc().isQualifiedName(parent) ||
    tsc().isClassLike(parent) ||
    tsc().isImportOrExportSpecifier(parent) ||
    tsc().isImportClause(parent) ||
    tsc().isExportAssignment(parent)
  );
}

/** The object and the name, for `a.b`, `a["b"]` and `const { b } = a`. */
function memberRead(node: TS.Node): [owner: TS.Node, name: string] | undefined {
  if (tsc().isPropertyAccessExpression(node))
    return [node.expression, node.name.text];
  if (
    tsc().isElementAccessExpression(node) &&
    tsc().isStringLiteralLike(node.argumentExpression)
  )
    return [node.expression, node.argumentExpression.text];
  const name =
    tsc().isBindingElement(node) && tsc().isObjectBindingPattern(node.parent)
      ? (node.propertyName ?? node.name)
      : undefined;
  return name && tsc().isIdentifier(name)
    ? [node.parent, name.text]
    : undefined;
}
