import type { Disk } from "../../disk/disk.js";
import type { GeneratedFile } from "../../model/output.js";
import { nameRangeOf } from "../../scan/syntax/classes.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { emptyModule } from "../checker/program/blueprint.js";
import { GlobalFiles } from "../global-files.js";
import type { Project } from "../project.js";
import { wholeProgram } from "./program.js";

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
  const program = wholeProgram(
    project,
    tsconfig,
    disk,
    new GlobalFiles(project, disk),
    (file) => texts.get(file) ?? emptyModule,
  );
  const checker = program.getTypeChecker();

  const declarationsOf = (node: TS.Node): TS.Declaration[] => {
    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : checker.getSymbolAtLocation(node);
    return (
      (symbol && symbol.flags & ts.SymbolFlags.Alias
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
        (each) => isGenerated(each) || ts.isTypeElement(each),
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
    if (ts.isCallExpression(node)) {
      for (const callee of declarationsOf(node.expression)
        .filter(isGenerated)
        .filter(ts.isFunctionDeclaration))
        functions.add(callee.name?.text ?? "");
    }
    // A class may come to `getInstance` by any way: a variable, a list, a function of the user's.
    if (isPassedOn(node))
      for (const each of declarationsOf(node).filter(ts.isClassDeclaration)) {
        const source = each.getSourceFile();
        passed.add(`${nameRangeOf(each, source).start} ${source.fileName}`);
      }
    if (ts.isBinaryExpression(node) && ts.isObjectLiteralExpression(node.left))
      for (const { name } of node.left.properties)
        if (
          name &&
          ts.isIdentifier(name) &&
          isAccessorOf(node.right, name.text)
        )
          used.add(name.text);
    ts.forEachChild(node, (child) => void pending.push(child));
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
  if (ts.isShorthandPropertyAssignment(node)) return true;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node))
    return false;
  const { parent } = node;
  if (ts.isNewExpression(parent)) return parent.expression !== node;
  if (
    ts.isPropertyAccessExpression(parent) ||
    ts.isExpressionWithTypeArguments(parent)
  )
    return false;
  return !(
    ts.isTypeNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isClassLike(parent) ||
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isExportAssignment(parent)
  );
}

/** The object and the name, for `a.b`, `a["b"]` and `const { b } = a`. */
function memberRead(node: TS.Node): [owner: TS.Node, name: string] | undefined {
  if (ts.isPropertyAccessExpression(node))
    return [node.expression, node.name.text];
  if (
    ts.isElementAccessExpression(node) &&
    ts.isStringLiteralLike(node.argumentExpression)
  )
    return [node.expression, node.argumentExpression.text];
  const name =
    ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
      ? (node.propertyName ?? node.name)
      : undefined;
  return name && ts.isIdentifier(name) ? [node.parent, name.text] : undefined;
}
