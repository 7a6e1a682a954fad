import { ts, type TS } from "../../../scan/typescript/typescript.js";
import type {
  CheckedSignature,
  CheckedSymbol,
  CheckedType,
  Operation,
} from "../answers/checked.js";
import { operation, spellings, type Modifier } from "../answers/operations.js";

/** What a type may have. TypeScript's published types spread these over many interfaces, and leave some out. */
interface Fields {
  objectFlags?: number;
  intrinsicName?: string;
  value?: string | number | TS.PseudoBigInt;
  types?: TS.Type[];
  origin?: TS.Type;
  target?: TS.InterfaceType;
  texts?: string[];
  constraint?: TS.Type;
  declaration?: TS.MappedTypeNode;
  typeParameter?: TS.Type;
  constraintType?: TS.Type;
  nameType?: TS.Type;
  templateType?: TS.Type;
}

const { TypeFlags } = ts;

/** The program that a type belongs to, which adapts its parts. */
export interface MorphParts {
  program: TS.Program;
  checker: TS.TypeChecker;
  type: (type: TS.Type) => CheckedType;
  symbol: (symbol: TS.Symbol) => CheckedSymbol;
  signature: (signature: TS.Signature) => CheckedSignature;
}

export function morphType(
  type: TS.Type & Fields,
  program: MorphParts,
): CheckedType {
  const { checker } = program;
  const { flags, intrinsicName, value, target, aliasSymbol } = type;
  const objectFlags = flags & TypeFlags.Object ? (type.objectFlags ?? 0) : 0;
  const all = (types: readonly TS.Type[] = []): CheckedType[] =>
    types.map(program.type);
  const optional = (each: TS.Type | undefined): CheckedType | undefined =>
    each && program.type(each);
  return {
    flags,
    objectFlags,
    isError: intrinsicName === "error" || intrinsicName === "unresolved",
    text:
      typeof value === "object"
        ? `${value.negative ? "-" : ""}${value.base10Value}n`
        : String(value ?? intrinsicName),
    isMissing: () =>
      !program.program.getCompilerOptions().exactOptionalPropertyTypes ||
      type !== checker.getUndefinedType(),
    symbol: () => type.symbol && program.symbol(type.symbol),
    aliasSymbol: () => aliasSymbol && program.symbol(aliasSymbol),
    aliasArguments: () => all(type.aliasTypeArguments),
    members: () => all(type.types),
    writtenMembers: () =>
      all(type.origin?.isUnion() ? type.origin.types : type.types),
    typeArguments: () =>
      all(checker.getTypeArguments(type as TS.TypeReference)),
    typeParameters: () => ({
      outer: all(target?.outerTypeParameters),
      own: all(target?.localTypeParameters),
    }),
    baseTypes: () => all(type.getBaseTypes()),
    array: () =>
      checker.isArrayType(type)
        ? { isReadonly: type.symbol.name === "ReadonlyArray" }
        : undefined,
    tuple: () => {
      if (!checker.isTupleType(type)) return undefined;
      const tuple = (type as TS.TupleTypeReference).target;
      return {
        isReadonly: tuple.readonly,
        elements: tuple.elementFlags.map((flags, index) => {
          const name = tuple.labeledElementDeclarations?.[index]?.name;
          return {
            flags,
            name: name && ts.isIdentifier(name) ? name.text : undefined,
          };
        }),
      };
    },
    properties: () => checker.getPropertiesOfType(type).map(program.symbol),
    indexes: () =>
      checker.getIndexInfosOfType(type).map((index) => ({
        key: program.type(index.keyType),
        value: program.type(index.type),
        isReadonly: index.isReadonly,
      })),
    signatures: (kind) =>
      (kind === "call"
        ? type.getCallSignatures()
        : type.getConstructSignatures()
      ).map(program.signature),
    bounds: () => {
      // The published method gives the constraint's own constraint, but works out the direct one on its way.
      type.getConstraint();
      const isConstrained = type.symbol.declarations?.some(
        (each) => ts.isTypeParameterDeclaration(each) && each.constraint,
      );
      return {
        constraint: isConstrained ? optional(type.constraint) : undefined,
        default: optional(type.getDefault()),
      };
    },
    mapping: () => {
      checker.getPropertiesOfType(type);
      const keys = optional(type.constraintType);
      return keys && { keys, isRenamed: !!type.declaration?.nameType };
    },
    operation: () => operationOf(type, program),
  };
}

function operationOf(
  type: TS.Type & Fields,
  program: MorphParts,
): Operation | undefined {
  const of = (
    texts: readonly string[],
    operands: (TS.Type | undefined)[],
    binds: (TS.Type | undefined)[] = [],
  ): Operation | undefined =>
    operands.every((each) => each !== undefined)
      ? operation(
          texts,
          operands.map(program.type),
          binds.flatMap((each) => (each ? program.type(each) : [])),
        )
      : undefined;
  const { flags, declaration } = type;
  if (type.isIndexType()) return of(spellings.keyof, [type.type]);
  if (flags & TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as TS.IndexedAccessType;
    return of(spellings.indexed, [objectType, indexType]);
  }
  if (flags & TypeFlags.TemplateLiteral)
    return of(spellings.template(type.texts ?? []), type.types ?? []);
  if (flags & TypeFlags.StringMapping)
    return of(spellings.intrinsic(type.symbol.name), [
      (type as TS.StringMappingType).type,
    ]);
  if (flags & TypeFlags.Substitution) {
    const { baseType, constraint } = type as TS.SubstitutionType;
    const isNoInfer = constraint.flags & TypeFlags.Unknown;
    return of(isNoInfer ? spellings.noInfer : spellings.narrowed, [baseType]);
  }

  // Only printing a type makes the checker work out the remaining parts.
  program.checker.typeToTypeNode(
    type,
    undefined,
    ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.IgnoreErrors,
  );
  if (flags & TypeFlags.Conditional) {
    const test = type as TS.ConditionalType;
    const { checkType, extendsType, root } = test;
    return of(
      spellings.conditional(root.isDistributive),
      [checkType, extendsType, test.resolvedTrueType, test.resolvedFalseType],
      root.inferTypeParameters,
    );
  }
  if (!declaration) return undefined;
  const { readonlyToken, questionToken, nameType } = declaration;
  return of(
    spellings.mapped(
      modifierOf(readonlyToken),
      modifierOf(questionToken),
      !!nameType,
    ),
    [
      type.typeParameter,
      type.constraintType,
      ...(nameType ? [type.nameType] : []),
      type.templateType,
    ],
    [type.typeParameter],
  );
}

function modifierOf(token: TS.Node | undefined): Modifier {
  return token && (token.kind === ts.SyntaxKind.MinusToken ? "-" : "+");
}
