// A program of the native checker, as the answers see it. Most looks are a round trip to its process.
import type { Api, Ast } from "di-gen-native-client";
import type { TS } from "../../../scan/typescript/typescript.js";
import { Memo, once } from "../../../support/collections.js";
import {
  nodeKinds,
  type CheckedNode,
  type CheckedSignature,
  type CheckedSymbol,
  type CheckedType,
} from "../answers/checked.js";
import { client } from "./native-process.js";
import { nativeType, type Fields, type NativeParts } from "./native-type.js";

const kinds = once(
  () => new Map(nodeKinds.map((name) => [client().SyntaxKind[name], name])),
);

export class NativeProgram implements NativeParts {
  readonly checker: Api.Checker;
  private readonly types = new Memo<Api.Type, CheckedType>();
  private readonly symbols = new Memo<Api.Symbol, CheckedSymbol>();
  private readonly symbolTypes = new Map<Api.Symbol, Api.Type | undefined>();

  constructor(
    private readonly project: Api.Project,
    readonly options: TS.CompilerOptions,
  ) {
    this.checker = project.checker;
  }

  readonly sourceOf = (file: string): CheckedNode | undefined => {
    const source = this.project.program.getSourceFile(file);
    return source && this.node(source.kind, file, () => source);
  };

  readonly type = (type: Api.Type): CheckedType =>
    this.types.get(type, () => {
      // Inside a conditional type that distributes over it, a type parameter is a copy, which the original constrains.
      const original = type.isTypeParameter() && type.getConstraint();
      return original &&
        original.isTypeParameter() &&
        original.getSymbol() === type.getSymbol()
        ? this.type(original)
        : nativeType(type, this);
    });

  /** Fetches their types in one trip. */
  expect(symbols: readonly Api.Symbol[]): void {
    if (symbols.length < 2) return;
    const types = this.checker.getTypeOfSymbol(symbols);
    symbols.forEach((each, index) => this.symbolTypes.set(each, types[index]));
  }

  readonly symbol = (symbol: Api.Symbol): CheckedSymbol =>
    this.symbols.get(symbol, () => {
      const { checker } = this;
      return {
        name: symbol.name,
        flags: symbol.flags,
        hasSymbolName: String(symbol.escapedName).startsWith("__@"),
        declarations: once(() => symbol.declarations.map(this.handle)),
        type: once(() =>
          this.type(
            this.symbolTypes.get(symbol) ?? checker.getTypeOfSymbol(symbol),
          ),
        ),
        declaredType: once(() =>
          this.type(checker.getDeclaredTypeOfSymbol(symbol)),
        ),
        enum: once(() => {
          const owner = checker.getParentOfSymbol(symbol);
          return owner && this.symbol(owner);
        }),
        isReadonly: once(() => checker.isReadonlySymbol(symbol)),
      };
    });

  readonly signature = (signature: Api.Signature): CheckedSignature => ({
    isAbstract: signature.isAbstract,
    declaration: () =>
      signature.declaration && this.handle(signature.declaration),
    typeParameters: () => signature.getTypeParameters().map(this.type),
    thisParameter: () => {
      const symbol = signature.getThisParameter();
      return symbol && this.symbol(symbol);
    },
    parameters: () => {
      const symbols = signature.getParameters();
      this.expect(symbols);
      return symbols.map(this.symbol);
    },
    hasRestParameter: () => signature.hasRestParameter,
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
  });

  /** Fetches the syntax of the whole file, once. */
  resolve(handle: Api.NodeHandle): Ast.Node & Fields {
    const node = handle.resolve(this.project);
    if (!node) throw new Error(`a declaration in ${handle.path} is gone`);
    return node;
  }

  private readonly handle = (handle: Api.NodeHandle): CheckedNode =>
    this.node(
      handle.kind,
      handle.path,
      once(() => this.resolve(handle)),
    );

  private node(
    kind: Ast.SyntaxKind,
    file: string,
    node: () => Ast.Node & Fields,
  ): CheckedNode {
    const { checker } = this;
    const { SyntaxKind, isTypeNode } = client();
    const near = (other: Ast.Node | undefined): CheckedNode | undefined =>
      other && this.node(other.kind, file, () => other);
    return {
      kind: kinds().get(kind),
      file,
      range: () => ({ start: node().getStart(), end: node().end }),
      nameStart: () => (node().name ?? node()).getStart(),
      parent: () => near(node().parent),
      childAround: ({ start, end }) =>
        node().forEachChild((child) =>
          child.pos <= start && end <= child.end ? near(child) : undefined,
        ),
      hasTypeParameters: () => node().typeParameters !== undefined,
      isStatic: () =>
        node()
          .getModifiers()
          ?.some((each) => each.kind === SyntaxKind.StaticKeyword) ?? false,
      type: () => {
        const own = node();
        return this.type(
          isTypeNode(own)
            ? checker.getTypeFromTypeNode(own)
            : checker.getTypeAtLocation(own),
        );
      },
      signature: () =>
        this.signature(checker.getSignatureFromDeclaration(node())),
      parameter: () => ({
        isOptional:
          node().questionToken !== undefined ||
          (node().initializer !== undefined &&
            checker.isOptionalParameter(node() as Ast.ParameterDeclaration)),
        isRest: node().dotDotDotToken !== undefined,
      }),
      computedName: () => {
        const expression = node().name?.expression;
        return expression && this.type(checker.getTypeAtLocation(expression));
      },
    };
  }
}
