// Edits to the type of a parameter or property. Each says whether it could be made.
import type { Range } from "../../diagnostics/problem.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import type { Draft } from "./draft.js";
import type { ImportEdits } from "./imports.js";
import {
  descendantsOf,
  identifiersIn,
  lastNameOf,
  nodeAt,
  only,
  rangeOf,
} from "./nodes.js";
import { quoted } from "./style.js";
import {
  awaitsResult,
  isPassedByHand,
  onlyReads,
  usesOf,
  type FilesWith,
  type Member,
} from "./uses.js";

export class RequestEdits {
  private constructor(
    private readonly type: TS.TypeNode,
    private readonly member: Member,
    private readonly draft: Draft,
    private readonly imports: ImportEdits,
    private readonly filesWith: FilesWith,
  ) {}

  /** `undefined` unless a parameter's or property's type is written at `range`. */
  static at(
    range: Range,
    draft: Draft,
    imports: ImportEdits,
    filesWith: FilesWith,
  ): RequestEdits | undefined {
    const type = nodeAt(draft.source, range, ts.isTypeNode);
    const member = type?.parent;
    return type &&
      member &&
      (ts.isParameter(member) || ts.isPropertyDeclaration(member))
      ? new RequestEdits(type, member, draft, imports, filesWith)
      : undefined;
  }

  assist(): boolean {
    // A decorator or a wrapper may say that it is injected.
    if (
      ts.getDecorators(this.member) ||
      !this.isConcrete() ||
      this.core() !== this.type
    )
      return false;
    const name = this.imports.runtime("Assisted");
    return name !== undefined && this.draft.wrap(this.type, name);
  }

  collect(): boolean {
    const array = this.core();
    const isReadonly =
      ts.isTypeOperatorNode(array) ||
      array.getText().startsWith("ReadonlyArray");
    const inner = ts.isTypeOperatorNode(array) ? array.type : array;
    const element = ts.isArrayTypeNode(inner)
      ? inner.elementType
      : ts.isTypeReferenceNode(inner) &&
          ["Array", "ReadonlyArray"].includes(inner.typeName.getText())
        ? inner.typeArguments?.[0]
        : undefined;
    if (!element || !(isReadonly || this.uses().every(onlyReads))) return false;
    const name = this.imports.runtime("All");
    const item = ts.isParenthesizedTypeNode(element) ? element.type : element;
    return (
      name !== undefined &&
      this.draft.replace(rangeOf(array), `${name}<${item.getText()}>`)
    );
  }

  await(): boolean {
    const results = this.layers().flatMap((node) => {
      if (ts.isFunctionTypeNode(node)) return node.type;
      return ["Lazy", "Isolated"].includes(this.runtimeNameOf(node) ?? "")
        ? (firstArgumentOf(node) ?? [])
        : [];
    });
    const result = only(results);
    return (
      result !== undefined &&
      this.mayChange(awaitsResult) &&
      this.draft.wrap(result, this.imports.global("Promise"))
    );
  }

  makeFactory(name: string, parameters: string, isPromised: boolean): boolean {
    const core = this.core();
    const isPlain = ts.isTypeReferenceNode(core) && this.isCalled(core, name);
    if (!isPlain || !this.mayChange()) return false;
    const result = isPromised
      ? `${this.imports.global("Promise")}<${core.getText()}>`
      : core.getText();
    return this.draft.replace(rangeOf(core), `(${parameters}) => ${result}`);
  }

  setParameters(parameters: string): boolean {
    const old = only(this.layers().filter(ts.isFunctionTypeNode))?.parameters;
    if (!old || !this.mayChange() || !this.mayDrop(old, parameters))
      return false;
    return this.draft.replace(
      { start: old[0]?.getStart() ?? old.pos, end: old.end },
      parameters,
    );
  }

  setTypeArguments(name: string, args: (string | undefined)[]): boolean {
    const references = descendantsOf(this.type).filter(ts.isTypeReferenceNode);
    const reference = only(
      references.filter((each) => this.isCalled(each, name)),
    );
    const written = reference?.typeArguments ?? [];
    const texts = args.map((text, index) => text ?? written[index]?.getText());
    // Defaults at the end may stay unwritten.
    while (texts.length > 0 && texts.at(-1) === undefined) texts.pop();
    const dropped = written.filter((_, index) => args[index] !== undefined);
    if (
      !reference ||
      texts.length === 0 ||
      texts.includes(undefined) ||
      !this.mayDrop(dropped, "")
    )
      return false;
    return this.draft.replace(
      { start: reference.typeName.end, end: reference.end },
      `<${texts.join(", ")}>`,
    );
  }

  /** In `Named<T, "name">` or `@Inject("name")`. */
  respell(from: string, to: string): boolean {
    const literal = only(
      [this.type, ...(ts.getDecorators(this.member) ?? [])]
        .flatMap(descendantsOf)
        .filter((node) => ts.isStringLiteralLike(node) && node.text === from),
    );
    return (
      literal !== undefined &&
      this.draft.replace(
        rangeOf(literal),
        quoted(to, this.draft.source, literal),
      )
    );
  }

  /** The type inside the wrappers that only annotate it. */
  private core(): TS.TypeNode {
    const isAnnotation = (node: TS.TypeNode): boolean =>
      ts.isParenthesizedTypeNode(node) ||
      ["Inject", "Named"].includes(this.runtimeNameOf(node) ?? "");
    return this.layers().find((node) => !isAnnotation(node)) ?? this.type;
  }

  /** The type, and each that it wraps in turn. */
  private layers(): TS.TypeNode[] {
    const layers = [this.type];
    for (const node of layers) {
      if (ts.isUnionTypeNode(node)) layers.push(...node.types);
      else if (ts.isParenthesizedTypeNode(node) || ts.isFunctionTypeNode(node))
        layers.push(node.type);
      else if (this.runtimeNameOf(node))
        layers.push(...[firstArgumentOf(node) ?? []].flat());
    }
    return layers;
  }

  private runtimeNameOf(node: TS.TypeNode): string | undefined {
    return ts.isTypeReferenceNode(node)
      ? this.imports.runtimeNameOf(node.typeName)
      : undefined;
  }

  /** Whether the reference has a declaration's own name, or imports it under another. */
  private isCalled({ typeName }: TS.TypeReferenceNode, name: string): boolean {
    const local = lastNameOf(typeName);
    const renamed = ts.isIdentifier(typeName)
      ? identifiersIn(this.draft.source, local).flatMap((node) =>
          ts.isImportSpecifier(node.parent) && node.parent.name === node
            ? (node.parent.propertyName ?? [])
            : [],
        )
      : [];
    return (renamed[0]?.text ?? local) === name;
  }

  /** A type parameter is something else for each service that has the member. */
  private isConcrete(): boolean {
    const owners = [this.member.parent, this.member.parent.parent];
    const parameters = owners.flatMap((node) =>
      ts.isClassLike(node) || ts.isMethodDeclaration(node)
        ? (node.typeParameters ?? [])
        : [],
    );
    return parameters.every(
      ({ name }) => identifiersIn(this.type, name.text).length === 0,
    );
  }

  private uses(): TS.Node[] {
    return usesOf(this.member, this.filesWith);
  }

  private mayChange(
    survives: (use: TS.Node) => boolean = () => false,
  ): boolean {
    return (
      this.uses().every(survives) &&
      !isPassedByHand(this.member, this.filesWith)
    );
  }

  /** Whether every import and local declaration is still used once these nodes have given way to `text`. */
  private mayDrop(nodes: readonly TS.Node[], text: string): boolean {
    const dropped = new Set(nodes.flatMap(descendantsOf));
    const kept = new Set(text.split(/[^\p{ID_Continue}$]+/u));
    return [...dropped].every((node) => {
      if (
        !ts.isIdentifier(node) ||
        ts.isParameter(node.parent) ||
        kept.has(node.text)
      )
        return true;
      const others = identifiersIn(this.draft.source, node.text).filter(
        (each) => !dropped.has(each),
      );
      const isExported = ({ parent }: TS.Node): boolean =>
        ts.canHaveModifiers(parent) &&
        (ts
          .getModifiers(parent)
          ?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ??
          false);
      return (
        others.length !== 1 ||
        others.some(
          (each) => isExported(each) || ts.isTypeReferenceNode(each.parent),
        )
      );
    });
  }
}

function firstArgumentOf(node: TS.TypeNode): TS.TypeNode | undefined {
  return ts.isTypeReferenceNode(node) ? node.typeArguments?.[0] : undefined;
}
