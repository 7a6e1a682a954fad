import type {
  BlockFacts,
  ClassMethods,
  DeclarationFacts,
  FileFacts,
  PlainFacts,
} from "../../model/facts/facts.js";
import { messageTextOf, rangeOfDiagnostic } from "../settings/json.js";
import { ts, type TS } from "../typescript/typescript.js";
import { nameRangeOf, scanClass, scanHeritage } from "./classes.js";
import { scanImportOrExport } from "./imports.js";
import { scanLiteralResult } from "./literals.js";
import {
  classesIn,
  scanConstructorTypes,
  scanLocalClass,
} from "./local-classes.js";
import {
  scanDisposer,
  scanMethodList,
  scanParameters,
  scanThen,
} from "./members.js";
import {
  hasModifier,
  isFunctionValue,
  pinOf,
  rangeOf,
  textOf,
  variablesIn,
} from "./nodes.js";
import { scanInterfaceMembers, scanType, scanTypeParameters } from "./types.js";

/** The parser's own errors. The public way to them needs a whole program. */
type ParsedFile = TS.SourceFile & { parseDiagnostics?: TS.Diagnostic[] };

/** Reads the facts of one file from its text. */
export function scanFile(file: string, text: string): FileFacts {
  return new FileScanner(parse(file, text)).facts;
}

/** Every method of each class, in source order. Only binding modules need them. */
export function scanMethods(file: string, text: string): ClassMethods[] {
  const source = parse(file, text);
  return classesIn(source).map(({ node }) => ({
    range: nameRangeOf(node, source),
    methods: scanMethodList(
      node.members.filter(ts.isMethodDeclaration),
      source,
    ),
  }));
}

/** A file's functions are mostly wanted right after its facts. */
let last: TS.SourceFile | undefined;

export function parse(file: string, text: string): TS.SourceFile {
  if (last?.fileName === file && last.text === text) return last;
  last = ts.createSourceFile(file, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  return last;
}

function emptyBlock(): BlockFacts {
  return { declarations: [], imports: [], exports: [], starExports: [] };
}

class FileScanner {
  readonly facts: FileFacts;
  private readonly classes = new Set<TS.Node>();
  private readonly mayHoldScopes: boolean;
  private isInAmbientModule = false;

  constructor(private readonly source: ParsedFile) {
    this.mayHoldScopes =
      !source.fileName.includes("/node_modules/") ||
      source.text.includes("di-gen");
    const error = source.parseDiagnostics?.[0];
    this.facts = {
      syntaxError: error && {
        message: messageTextOf(error),
        range: rangeOfDiagnostic(error),
      },
      isModule:
        ts.isExternalModule(source) ||
        /(?<!\.d)\.[cm]ts$/.test(source.fileName),
      body: emptyBlock(),
      globalBlocks: [],
      ambientModules: [],
      localClasses: [],
      loads: [],
    };
    this.facts.body = this.scanBlock(
      source.statements,
      source.isDeclarationFile,
    );

    // Walking every function body is slow, and pointless when each `class` is accounted for.
    const mentions = source.isDeclarationFile
      ? 0
      : (source.text.match(/\bclass\b/g)?.length ?? 0);
    if (mentions > this.classes.size) this.findLocalClasses();
    if (this.mayHoldScopes && /\bnew\s*[(<]/.test(source.text))
      this.facts.constructorTypes = scanConstructorTypes(source);
  }

  private scanBlock(
    statements: readonly TS.Statement[],
    isAmbient: boolean,
  ): BlockFacts {
    const block = emptyBlock();
    // An ambient block exports all that it declares, unless it lists its exports.
    const exportsAll =
      isAmbient &&
      !statements.some(
        (node) => ts.isExportDeclaration(node) || ts.isExportAssignment(node),
      );
    for (const node of statements) {
      const loaded = scanImportOrExport(node, block, this.source);
      if (loaded && !isAmbient) this.facts.loads.push(loaded);

      for (const declaration of this.scanDeclarations(node, isAmbient)) {
        const { name } = declaration;
        block.declarations.push(declaration);
        if (hasModifier(node, ts.SyntaxKind.DefaultKeyword))
          block.exports.push({ name: "default", path: [name] });
        else if (exportsAll || hasModifier(node, ts.SyntaxKind.ExportKeyword))
          block.exports.push({ name, path: [name] });
      }
    }
    return block;
  }

  private scanDeclarations(
    node: TS.Statement,
    isAmbient: boolean,
  ): DeclarationFacts[] {
    const { source } = this;
    if (ts.isClassDeclaration(node)) {
      this.classes.add(node);
      return [scanClass(node, source, isAmbient)];
    }
    if (ts.isInterfaceDeclaration(node)) {
      const members = this.mayHoldScopes
        ? scanInterfaceMembers(node, source)
        : [];
      return [
        {
          kind: "interface",
          ...this.named(node.name),
          typeParameters: scanTypeParameters(node, source),
          extends: scanHeritage(node, ts.SyntaxKind.ExtendsKeyword, source),
          isEmpty: node.members.length === 0,
          hasRequiredMembers: node.members.some(
            ({ questionToken }) => !questionToken,
          ),
          hasOtherMembers: members.length < node.members.length || undefined,
          members,
          then: scanThen(node.members),
          mayHaveDisposer: scanDisposer(node.members),
          pin: pinOf(node, source),
        },
      ];
    }
    if (ts.isTypeAliasDeclaration(node)) {
      const typeParameters = scanTypeParameters(node, source);
      return [
        {
          kind: "alias",
          ...this.named(node.name),
          typeParameters,
          type: scanType(node.type, source),
        },
      ];
    }
    if (ts.isEnumDeclaration(node))
      return [
        {
          kind: "enum",
          ...this.named(node.name),
          members: node.members.map(({ name, initializer }) => ({
            name: ts.isComputedPropertyName(name)
              ? textOf(name, source)
              : name.text,
            text:
              initializer && ts.isStringLiteralLike(initializer)
                ? initializer.text
                : undefined,
          })),
        },
      ];
    if (ts.isFunctionDeclaration(node)) {
      return [
        {
          kind: "value",
          name: node.name?.text ?? "default",
          range: nameRangeOf(node, source),
          isFunction: true,
          signature: this.signatureOf(node),
        },
      ];
    }
    if (ts.isVariableStatement(node)) {
      return node.declarationList.declarations.flatMap(
        ({ name, type, initializer }) =>
          variablesIn(name).map((each) => ({
            kind: "value",
            ...this.named(each),
            isFunction: isFunctionValue(initializer) || undefined,
            signature: type ? undefined : this.signatureOf(initializer),
          })),
      );
    }
    return ts.isModuleDeclaration(node)
      ? this.scanNamespace(node, isAmbient)
      : [];
  }

  private scanNamespace(
    node: TS.ModuleDeclaration,
    isInAmbient: boolean,
  ): DeclarationFacts[] {
    const isAmbient =
      isInAmbient || hasModifier(node, ts.SyntaxKind.DeclareKeyword);
    if (ts.isStringLiteral(node.name)) this.isInAmbientModule = true;
    let body = emptyBlock();
    if (node.body && ts.isModuleBlock(node.body))
      body = this.scanBlock(node.body.statements, isAmbient);
    if (node.body && ts.isModuleDeclaration(node.body)) {
      const { text } = node.body.name;
      body.declarations = this.scanNamespace(node.body, isAmbient);
      body.exports = [{ name: text, path: [text] }];
    }

    const { ambientModules, globalBlocks } = this.facts;
    if (ts.isStringLiteral(node.name)) {
      this.isInAmbientModule = false;
      ambientModules.push({ name: node.name.text, body });
    } else if (node.flags & ts.NodeFlags.GlobalAugmentation) {
      globalBlocks.push({
        body,
        ambientModule: this.isInAmbientModule
          ? ambientModules.length
          : undefined,
      });
    } else {
      return [{ kind: "namespace", ...this.named(node.name), body }];
    }
    return [];
  }

  private signatureOf(node: TS.Node | undefined): PlainFacts["signature"] {
    return ts.isFunctionLike(node) && !this.source.isDeclarationFile
      ? {
          parameters: scanParameters(node, this.source),
          isGeneric: node.typeParameters !== undefined,
          literal: scanLiteralResult(node, this.source),
        }
      : undefined;
  }

  private findLocalClasses(): void {
    this.facts.localClasses = classesIn(this.source)
      .filter(({ node }) => !this.classes.has(node))
      .map((each) => scanLocalClass(each, this.source));
  }

  private named(name: TS.Identifier): Pick<DeclarationFacts, "name" | "range"> {
    return { name: name.text, range: rangeOf(name, this.source) };
  }
}
