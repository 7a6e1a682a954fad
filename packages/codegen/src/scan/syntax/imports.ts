// Import and export statements.
import { ts, type TS } from "../typescript/typescript.js";
import type { BlockFacts, ModuleReference } from "../../model/facts/facts.js";
import { hasModifier, moduleReferenceOf, pathOf } from "./nodes.js";

/** Adds the statement's names to the block. Returns the module that it loads at run time, if any. */
export function scanImportOrExport(
  node: TS.Statement,
  block: BlockFacts,
  source: TS.SourceFile,
): ModuleReference | undefined {
  if (ts.isImportDeclaration(node)) return scanImport(node, block, source);
  if (ts.isExportDeclaration(node)) return scanExport(node, block, source);
  if (ts.isImportEqualsDeclaration(node))
    return scanImportEquals(node, block, source);
  if (ts.isExportAssignment(node)) {
    const path = pathOf(node.expression);
    if (node.isExportEquals)
      block.exportAssignment = path && { name: "export=", path };
    else if (path) block.exports.push({ name: "default", path });
  }
  return undefined;
}

function scanImport(
  node: TS.ImportDeclaration,
  { imports }: BlockFacts,
  source: TS.SourceFile,
): ModuleReference | undefined {
  const module = moduleReferenceOf(
    node.moduleSpecifier,
    source,
    node.attributes,
  );
  if (!node.importClause) return module;
  const { name, namedBindings, phaseModifier } = node.importClause;
  let hasValue = name !== undefined;
  if (name) imports.push({ name: name.text, module, path: ["default"] });
  if (namedBindings && ts.isNamespaceImport(namedBindings)) {
    hasValue = true;
    imports.push({ name: namedBindings.name.text, module, path: [] });
  } else {
    for (const element of namedBindings?.elements ?? []) {
      hasValue ||= !element.isTypeOnly;
      imports.push({
        name: element.name.text,
        module,
        path: [(element.propertyName ?? element.name).text],
      });
    }
  }
  return hasValue && phaseModifier === undefined ? module : undefined;
}

function scanExport(
  node: TS.ExportDeclaration,
  block: BlockFacts,
  source: TS.SourceFile,
): ModuleReference | undefined {
  const module =
    node.moduleSpecifier &&
    moduleReferenceOf(node.moduleSpecifier, source, node.attributes);
  const clause = node.exportClause;
  if (!clause) {
    if (module) block.starExports.push(module);
  } else if (ts.isNamespaceExport(clause)) {
    block.exports.push({ name: clause.name.text, module, path: [] });
  } else {
    for (const { name, propertyName, isTypeOnly } of clause.elements) {
      const path = [(propertyName ?? name).text];
      block.exports.push({
        name: name.text,
        module,
        path,
        isTypeOnly: isTypeOnly || node.isTypeOnly,
      });
    }
    if (clause.elements.every(({ isTypeOnly }) => isTypeOnly)) return undefined;
  }
  return node.isTypeOnly ? undefined : module;
}

function scanImportEquals(
  node: TS.ImportEqualsDeclaration,
  block: BlockFacts,
  source: TS.SourceFile,
): ModuleReference | undefined {
  const name = node.name.text;
  const target = node.moduleReference;
  const module: ModuleReference | undefined = ts.isExternalModuleReference(
    target,
  )
    ? { ...moduleReferenceOf(target.expression, source), mode: "require" }
    : undefined;
  block.imports.push({ name, module, path: pathOf(target) ?? [] });
  if (hasModifier(node, ts.SyntaxKind.ExportKeyword))
    block.exports.push({ name, path: [name] });
  return node.isTypeOnly ? undefined : module;
}
