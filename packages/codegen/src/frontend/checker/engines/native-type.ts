import type { Api, Ast } from "di-gen-native-client";
import { ts, type TS } from "../../../scan/typescript/typescript.js";
import { once } from "../../../support/collections.js";
import type {
  CheckedSignature,
  CheckedSymbol,
  CheckedType,
  Operation,
} from "../answers/checked.js";
import { operation, spellings, type Modifier } from "../answers/operations.js";
import { client } from "./native-process.js";

/** What a node may have. */
export interface Fields {
  name?: Ast.Node & { expression?: Ast.Node; text?: string };
  typeParameters?: unknown;
  questionToken?: Ast.Node;
  readonlyToken?: Ast.Node;
  dotDotDotToken?: Ast.Node;
  initializer?: Ast.Node;
}

/** The program that a type belongs to, which adapts its parts. */
export interface NativeParts {
  checker: Api.Checker;
  options: TS.CompilerOptions;
  /** Fetches their types in one trip. */
  expect(symbols: readonly Api.Symbol[]): void;
  resolve(handle: Api.NodeHandle): Ast.Node & Fields;
  type: (type: Api.Type) => CheckedType;
  symbol: (symbol: Api.Symbol) => CheckedSymbol;
  signature: (signature: Api.Signature) => CheckedSignature;
}

export function nativeType(type: Api.Type, program: NativeParts): CheckedType {
  const { checker } = program;
  const all = (types: readonly Api.Type[] = []): CheckedType[] =>
    types.map(program.type);
  const optional = (each: Api.Type | undefined): CheckedType | undefined =>
    each && program.type(each);
  const symbolOf = (symbol: Api.Symbol | undefined) =>
    symbol && program.symbol(symbol);
  const text = textOf(type);
  const members = (): CheckedType[] =>
    type.isUnionType() || type.isIntersectionType() ? all(type.getTypes()) : [];
  return {
    flags: type.flags,
    objectFlags: type.isObjectType() ? type.objectFlags : 0,
    isError: type.isIntrinsicType() && ["error", "unresolved"].includes(text),
    text,
    isMissing: () =>
      !program.options.exactOptionalPropertyTypes ||
      type !== checker.getUndefinedType(),
    symbol: () => symbolOf(type.getSymbol()),
    aliasSymbol: () => symbolOf(type.getAliasSymbol()),
    aliasArguments: () => all(type.getAliasTypeArguments()),
    members,
    writtenMembers: () => {
      const origin = type.isUnionType() ? type.getOrigin() : undefined;
      return origin?.isUnionType() ? all(origin.getTypes()) : members();
    },
    typeArguments: () =>
      type.isTypeReference() ? all(checker.getTypeArguments(type)) : [],
    typeParameters: () => {
      const target = type.isTypeReference() ? type.getTarget() : undefined;
      return {
        outer: all(target?.getOuterTypeParameters()),
        own: all(target?.getLocalTypeParameters()),
      };
    },
    baseTypes: () => all(type.getBaseTypes()),
    array: () => {
      const name = type.isTypeReference() ? type.getSymbol()?.name : undefined;
      const isReadonly = name === "ReadonlyArray";
      return (isReadonly || name === "Array") && checker.isArrayType(type)
        ? { isReadonly }
        : undefined;
    },
    tuple: () => {
      if (!type.isTupleType()) return undefined;
      const tuple = type.getTarget();
      return {
        isReadonly: tuple.readonly,
        elements: tuple.elementFlags.map((flags, index) => {
          const label = tuple.labeledElementDeclarations?.[index];
          return { flags, name: label && program.resolve(label).name?.text };
        }),
      };
    },
    properties: (areNeeded) => {
      const properties = type.getProperties();
      if (areNeeded) program.expect(properties);
      return properties.map(program.symbol);
    },
    indexes: () =>
      type.getIndexInfos().map(({ keyType, valueType, isReadonly }) => ({
        key: program.type(keyType),
        value: program.type(valueType),
        isReadonly,
      })),
    signatures: (kind) =>
      (kind === "call"
        ? type.getCallSignatures()
        : type.getConstructSignatures()
      ).map(program.signature),
    bounds: () =>
      type.isTypeParameter()
        ? {
            constraint: optional(type.getConstraint()),
            default: optional(type.getDefault()),
          }
        : {},
    mapping: () =>
      type.isMappedType()
        ? {
            keys: program.type(type.getConstraintType()),
            isRenamed: type.getNameType() !== undefined,
          }
        : undefined,
    operation: once(() => operationOf(type, program)),
  };
}

function textOf(type: Api.Type): string {
  if (type.isBigIntLiteralType()) return `${type.value}n`;
  if (type.isLiteralType()) return String(type.value);
  return type.isIntrinsicType() ? type.intrinsicName : "";
}

function operationOf(
  type: Api.Type,
  program: NativeParts,
): Operation | undefined {
  const of = (
    texts: readonly string[],
    operands: readonly Api.Type[],
    binds: readonly Api.Type[] = [],
  ): Operation =>
    operation(texts, operands.map(program.type), binds.map(program.type));
  if (type.isIndexType()) return of(spellings.keyof, [type.getTarget()]);
  if (type.isIndexedAccessType())
    return of(spellings.indexed, [type.getObjectType(), type.getIndexType()]);
  if (type.isTemplateLiteralType())
    return of(spellings.template(type.texts), type.getTypes());
  if (type.isStringMappingType())
    return of(spellings.intrinsic(type.getSymbol()?.name), [type.getTarget()]);
  if (type.isSubstitutionType()) {
    const isNoInfer = type.getConstraint().flags & ts.TypeFlags.Unknown;
    return of(isNoInfer ? spellings.noInfer : spellings.narrowed, [
      type.getBaseType(),
    ]);
  }
  if (type.isConditionalType()) {
    const { isDistributive, inferTypeParameters } = type.getRoot();
    return of(
      spellings.conditional(isDistributive),
      [
        type.getCheckType(),
        type.getExtendsType(),
        type.getTrueType(),
        type.getFalseType(),
      ],
      inferTypeParameters,
    );
  }
  const declaration = type.getSymbol()?.declarations[0];
  if (!type.isMappedType() || !declaration) return undefined;
  const { readonlyToken, questionToken } = program.resolve(declaration);
  const parameter = type.getTypeParameter();
  const name = type.getNameType();
  return of(
    spellings.mapped(
      modifierOf(readonlyToken),
      modifierOf(questionToken),
      name !== undefined,
    ),
    [
      parameter,
      type.getConstraintType(),
      ...(name ? [name] : []),
      type.getTemplateType(),
    ],
    [parameter],
  );
}

function modifierOf(token: Ast.Node | undefined): Modifier {
  return token && (token.kind === client().SyntaxKind.MinusToken ? "-" : "+");
}
