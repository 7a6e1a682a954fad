import type { TypeName, TypeText } from "../../diagnostics/problem.js";
import { append } from "../../support/collections.js";
import { isIdentifier, numbered } from "../../support/identifiers.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import type { Draft, Surroundings } from "./draft.js";
import { identifiersIn, isDeclared } from "./nodes.js";
import { gapAfter, lineBreakOf, quoted, semicolonOf } from "./style.js";

interface Import {
  exported: string;
  local: string;
}

/** Gives the names by which a file can write declarations, and adds the imports that it lacks. */
export class ImportEdits {
  /** By specifier. */
  readonly added = new Map<string, Import[]>();
  private readonly source: TS.SourceFile;
  private readonly statements: TS.ImportDeclaration[];

  constructor(
    private readonly draft: Draft,
    private readonly surroundings: Surroundings,
  ) {
    this.source = draft.source;
    this.statements = this.source.statements.filter(ts.isImportDeclaration);
  }

  /** `undefined` if the file cannot name some part of it. */
  write(text: TypeText): string | undefined {
    const pieces = text.map((piece) =>
      typeof piece === "string" ? piece : this.nameOf(piece),
    );
    return pieces.includes(undefined) ? undefined : pieces.join("");
  }

  runtime(name: string): string | undefined {
    return this.import(this.runtimeSpecifier(), name, name);
  }

  /** For a name that the file uses already. */
  importUndeclared(name: string): boolean {
    const isFree =
      this.statements.every((each) => identifiersIn(each, name).length === 0) &&
      !this.declares(name);
    if (isFree)
      append(this.added, this.runtimeSpecifier(), {
        exported: name,
        local: name,
      });
    return isFree && ts.isExternalModule(this.source);
  }

  global(name: string): string {
    const isHidden =
      this.declares(name) ||
      this.statements.some((each) => identifiersIn(each, name).length > 0);
    return isHidden ? `globalThis.${name}` : name;
  }

  /** The runtime's own name for what the file calls `name`. */
  runtimeNameOf(name: TS.EntityName): string | undefined {
    const [local, member] = ts.isIdentifier(name)
      ? [name.text]
      : [name.left.getText(), name.right.text];
    for (const { importClause } of this.statementsFor(
      this.runtimeSpecifier(),
    )) {
      const bindings = importClause?.namedBindings;
      if (
        bindings &&
        ts.isNamespaceImport(bindings) &&
        bindings.name.text === local
      )
        return member;
      const element =
        bindings &&
        ts.isNamedImports(bindings) &&
        bindings.elements.find((each) => each.name.text === local);
      if (element) return (element.propertyName ?? element.name).text;
    }
    return undefined;
  }

  private nameOf({ name, declaredIn, spelling }: TypeName): string | undefined {
    const [first = name, ...rest] = spelling?.path ?? [];
    const joined = (start: string | undefined): string | undefined =>
      start && [start, ...rest].join(".");
    const { fileName } = this.source;
    if (spelling?.from === "global") return joined(this.global(first));
    if (spelling?.from === "runtime") return this.runtime(first);
    if (declaredIn === fileName) {
      const start = rest.length > 0 ? first : name;
      const declarations = identifiersIn(this.source, start).filter(isDeclared);
      const isAtTop = ({ parent }: TS.Node): boolean =>
        parent.parent === this.source;
      return declarations.length > 0 && declarations.every(isAtTop)
        ? joined(start)
        : undefined;
    }
    const specifier =
      spelling?.from === "file"
        ? this.surroundings.specifierFor(spelling.file, fileName)
        : spelling?.from === "package"
          ? spelling.specifier
          : undefined;
    const wish = first === "default" && rest.length === 0 ? name : first;
    return specifier !== undefined && isIdentifier(first) && wish !== "default"
      ? joined(this.import(specifier, first, wish))
      : undefined;
  }

  private import(
    specifier: string,
    exported: string,
    wish: string,
  ): string | undefined {
    // An import would turn a script into a module.
    if (!ts.isExternalModule(this.source)) return undefined;
    for (const { importClause } of this.statementsFor(specifier)) {
      const bindings = importClause?.namedBindings;
      const local =
        exported === "default" && importClause?.name
          ? importClause.name
          : bindings && ts.isNamedImports(bindings)
            ? bindings.elements.find(
                (each) => (each.propertyName ?? each.name).text === exported,
              )?.name
            : bindings?.name;
      if (local && !this.declares(local.text))
        return ts.isNamespaceImport(local.parent)
          ? `${local.text}.${exported}`
          : local.text;
    }
    const known = this.added
      .get(specifier)
      ?.find((each) => each.exported === exported);
    if (known) return known.local;
    const locals = [...this.added.values()].flat().map(({ local }) => local);
    const local = numbered(
      wish,
      (name) => locals.includes(name) || this.mentions(name),
    );
    append(this.added, specifier, { exported, local });
    return local;
  }

  /** Writes the imports into the draft. */
  finish(): void {
    const { draft, source } = this;
    const lines: string[] = [];
    for (const [specifier, imports] of this.added) {
      const names = imports.map(({ exported, local }) =>
        exported === local ? local : `${exported} as ${local}`,
      );
      const lasts = this.statementsFor(specifier).flatMap(
        ({ importClause }) => {
          const bindings = importClause?.namedBindings;
          const last =
            bindings && ts.isNamedImports(bindings)
              ? bindings.elements.at(-1)
              : undefined;
          return last
            ? [
                {
                  last,
                  isTypeOnly:
                    ts.isTypeOnlyImportDeclaration(last) && !last.isTypeOnly,
                },
              ]
            : [];
        },
      );
      const host = lasts.find(({ isTypeOnly }) => isTypeOnly) ?? lasts[0];
      if (host)
        draft.insert(
          host.last.end,
          names
            .map(
              (name) =>
                `,${gapAfter(host.last)}${host.isTypeOnly ? "" : "type "}${name}`,
            )
            .join(""),
        );
      else
        lines.push(
          `import type { ${names.join(", ")} } from ${quoted(specifier, source)}${semicolonOf(source)}`,
        );
    }
    if (lines.length > 0) this.addStatements(lines);
  }

  /** After the imports that the file begins with, or else above its first statement and that statement's own comments. */
  private addStatements(lines: string[]): void {
    const { draft, source } = this;
    const lineBreak = lineBreakOf(source);
    const isDirective = (node: TS.Statement): boolean =>
      ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
    const index = source.statements.findIndex(
      (each) => !ts.isImportDeclaration(each) && !isDirective(each),
    );
    const previous = source.statements
      .slice(0, index < 0 ? undefined : index)
      .at(-1);
    if (previous) {
      const end =
        ts.getTrailingCommentRanges(source.text, previous.end)?.at(-1)?.end ??
        previous.end;
      const rest = /^[ \t]*[^\s]/.test(source.text.slice(end, end + 200))
        ? lineBreak
        : "";
      draft.prepend(end, lines.map((line) => lineBreak + line).join("") + rest);
      return;
    }
    let start = source.statements[0]?.getStart() ?? 0;
    for (const { pos, end } of (
      ts.getLeadingCommentRanges(source.text, 0) ?? []
    ).toReversed()) {
      const isApart = source.text.slice(end, start).split("\n").length > 2;
      if (isApart || concernsWholeFile.test(source.text.slice(pos, end))) break;
      start = pos;
    }
    draft.prepend(start, lines.join(lineBreak) + lineBreak + lineBreak);
  }

  private runtimeSpecifier(): string {
    return this.surroundings.runtimeSpecifierFor(this.source.fileName);
  }

  /** The imports of the same module, by whatever specifier. */
  private statementsFor(specifier: string): TS.ImportDeclaration[] {
    const targetOf = (text: string): string =>
      this.surroundings.targetOf(text, this.source.fileName) ?? text;
    return this.statements.filter(
      ({ moduleSpecifier }) =>
        ts.isStringLiteral(moduleSpecifier) &&
        targetOf(moduleSpecifier.text) === targetOf(specifier),
    );
  }

  private declares(name: string): boolean {
    return identifiersIn(this.source, name).some(isDeclared);
  }

  private mentions(name: string): boolean {
    return identifiersIn(this.source, name).some(
      (node) =>
        !(
          ts.isPropertyAccessExpression(node.parent) &&
          node.parent.name === node
        ),
    );
  }
}

const concernsWholeFile =
  /^\/\/\/|@ts-nocheck|@jsx|eslint-disable(?!-)|@license|@file/;
