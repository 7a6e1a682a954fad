// A program of ts-morph's TypeScript, as the answers see it.
import { nameRangeOf } from "../../../scan/syntax/classes.js";
import { ts, type TS } from "../../../scan/typescript/typescript.js";
import { Memo } from "../../../support/collections.js";
import {
  nodeKinds,
  type CheckedNode,
  type CheckedSignature,
  type CheckedSymbol,
  type CheckedType,
} from "../answers/checked.js";
import { morphType, type MorphParts } from "./morph-type.js";

const kinds = new Map(nodeKinds.map((name) => [ts.SyntaxKind[name], name]));

export class MorphProgram implements MorphParts {
  readonly checker: TS.TypeChecker;
  private readonly types = new Memo<TS.Type, CheckedType>();

  constructor(readonly program: TS.Program) {
    this.checker = program.getTypeChecker();
  }

  readonly sourceOf = (file: string): CheckedNode | undefined => {
    const source = this.program.getSourceFile(file);
    return source && this.node(source);
  };

  readonly type = (type: TS.Type): CheckedType =>
    this.types.get(type, () => morphType(type, this));

  readonly symbol = (symbol: TS.Symbol): CheckedSymbol => {
    const { checker } = this;
    return {
      name: symbol.name,
      flags: symbol.flags,
      hasSymbolName: String(symbol.escapedName).startsWith("__@"),
      declarations: () => symbol.declarations?.map(this.node) ?? [],
      type: () => this.type(checker.getTypeOfSymbol(symbol)),
      declaredType: () => this.type(checker.getDeclaredTypeOfSymbol(symbol)),
      enum: () => {
        const owner = symbol.valueDeclaration?.parent;
        const found =
          owner &&
          ts.isEnumDeclaration(owner) &&
          checker.getSymbolAtLocation(owner.name);
        return found ? this.symbol(found) : undefined;
      },
      isReadonly: () => isReadonly(symbol),
    };
  };

  readonly signature = (signature: TS.Signature): CheckedSignature => {
    const { declaration, thisParameter, parameters } = signature;
    const { flags } = signature as TS.Signature & { flags: number };
    return {
      isAbstract: (flags & ts.SignatureFlags.Abstract) !== 0,
      declaration: () => declaration && this.node(declaration),
      typeParameters: () => signature.typeParameters?.map(this.type) ?? [],
      thisParameter: () => thisParameter && this.symbol(thisParameter),
      parameters: () => parameters.map(this.symbol),
      hasRestParameter: () =>
        (flags & ts.SignatureFlags.HasRestParameter) !== 0,
      result: () => this.type(signature.getReturnType()),
      predicate: () => {
        const found = this.checker.getTypePredicateOfSignature(signature);
        return (
          found && {
            kind: found.kind,
            index: found.parameterIndex,
            type: found.type && this.type(found.type),
          }
        );
      },
    };
  };

  private readonly node = (node: TS.Node): CheckedNode => {
    const { checker } = this;
    const source = node.getSourceFile();
    const declared = node as TS.NamedDeclaration;
    return {
      kind: kinds.get(node.kind),
      file: source.fileName,
      range: () => ({ start: node.getStart(source), end: node.end }),
      nameStart: () => nameRangeOf(declared, source).start,
      parent: () => node.parent && this.node(node.parent),
      childAround: ({ start, end }) =>
        ts.forEachChild(node, (child) =>
          child.pos <= start && end <= child.end ? this.node(child) : undefined,
        ),
      hasTypeParameters: () =>
        "typeParameters" in node && node.typeParameters !== undefined,
      isStatic: () =>
        (ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.Static) !== 0,
      type: () =>
        this.type(
          ts.isTypeNode(node)
            ? checker.getTypeFromTypeNode(node)
            : checker.getTypeAtLocation(node),
        ),
      signature: () => {
        const found =
          ts.isMethodDeclaration(node) &&
          checker.getSignatureFromDeclaration(node);
        return found ? this.signature(found) : undefined;
      },
      parameter: () => ({
        isOptional: ts.isParameter(node) && checker.isOptionalParameter(node),
        isRest: ts.isParameter(node) && node.dotDotDotToken !== undefined,
      }),
      computedName: () =>
        declared.name && ts.isComputedPropertyName(declared.name)
          ? this.type(checker.getTypeAtLocation(declared.name.expression))
          : undefined,
    };
  };
}

/** The checker's own test is not exposed. */
function isReadonly(symbol: TS.Symbol): boolean {
  const { flags, valueDeclaration } = symbol;
  const { Property, Variable, Accessor, SetAccessor, EnumMember } =
    ts.SymbolFlags;
  return Boolean(
    ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly ||
    (flags & Property &&
      ts.getDeclarationModifierFlagsFromSymbol(symbol) &
        ts.ModifierFlags.Readonly) ||
    (flags & Variable &&
      valueDeclaration &&
      ts.getCombinedNodeFlags(valueDeclaration) & ts.NodeFlags.Constant) ||
    (flags & Accessor && !(flags & SetAccessor)) ||
    flags & EnumMember,
  );
}
