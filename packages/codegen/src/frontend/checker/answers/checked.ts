// What both type checkers offer. One type is one object within a program, and each look is taken when first asked for.
import type { Range } from "../../../diagnostics/problem.js";

/** The kinds of node that answers tell apart. The two compilers give them the same names, and other numbers. */
export const nodeKinds = [
  "ArrowFunction",
  "ClassDeclaration",
  "ClassExpression",
  "Constructor",
  "EnumDeclaration",
  "FunctionDeclaration",
  "FunctionExpression",
  "InterfaceDeclaration",
  "MethodDeclaration",
  "ModuleBlock",
  "ModuleDeclaration",
  "ObjectLiteralExpression",
  "Parameter",
  "ParenthesizedType",
  "SourceFile",
  "TypeAliasDeclaration",
  "VariableDeclaration",
] as const;

export type NodeKind = (typeof nodeKinds)[number];

export interface CheckedNode {
  readonly kind: NodeKind | undefined;
  readonly file: string;
  /** Without the comments before it. */
  range(): Range;
  /** Where its name starts, or else the node itself. */
  nameStart(): number;
  parent(): CheckedNode | undefined;
  childAround(range: Range): CheckedNode | undefined;
  hasTypeParameters(): boolean;
  isStatic(): boolean;
  /** What a type node means, or the type of anything else. */
  type(): CheckedType;
  /** Of a method or a function. */
  signature(): CheckedSignature | undefined;
  parameter(): { isOptional: boolean; isRest: boolean };
  /** The type of the expression in a member's `[name]`. */
  computedName(): CheckedType | undefined;
}

export interface CheckedSymbol {
  readonly name: string;
  /** `SymbolFlags` */
  readonly flags: number;
  /** It is a property that a symbol names. */
  readonly hasSymbolName: boolean;
  declarations(): CheckedNode[];
  type(): CheckedType;
  declaredType(): CheckedType;
  /** Of an enum's member. */
  enum(): CheckedSymbol | undefined;
  isReadonly(): boolean;
}

export interface CheckedType {
  /** `TypeFlags` */
  readonly flags: number;
  /** `ObjectFlags`, of which the compilers agree on those up to `Instantiated`. */
  readonly objectFlags: number;
  /** The `any` that stands for a type that cannot be found. */
  readonly isError: boolean;
  /** A literal's value, or a keyword. */
  readonly text: string;
  /** It is the `undefined` that a `?` adds to a property. */
  isMissing(): boolean;
  symbol(): CheckedSymbol | undefined;
  aliasSymbol(): CheckedSymbol | undefined;
  aliasArguments(): CheckedType[];
  /** Of a union or an intersection. */
  members(): CheckedType[];
  /** A union's members before those that are unions were taken apart. */
  writtenMembers(): CheckedType[];
  /** Of a class, an interface or a tuple: for the outer parameters, the own ones, and perhaps `this`. */
  typeArguments(): CheckedType[];
  typeParameters(): { outer: CheckedType[]; own: CheckedType[] };
  baseTypes(): CheckedType[];
  array(): { isReadonly: boolean } | undefined;
  tuple(): CheckedTuple | undefined;
  /** With `areNeeded`, their types may be fetched all at once. */
  properties(areNeeded: boolean): CheckedSymbol[];
  indexes(): { key: CheckedType; value: CheckedType; isReadonly: boolean }[];
  signatures(kind: "call" | "construct"): CheckedSignature[];
  /** Of a type parameter. */
  bounds(): { constraint?: CheckedType; default?: CheckedType };
  /** The keys that a mapped type goes through, and whether it has an `as` clause. */
  mapping(): { keys: CheckedType; isRenamed: boolean } | undefined;
  /** Of a type that is not worked out: `keyof T`, `T[K]`, a template, a mapped or a conditional type. */
  operation(): Operation | undefined;
}

export interface CheckedTuple {
  isReadonly: boolean;
  /** `flags` are `ElementFlags`. */
  elements: { flags: number; name: string | undefined }[];
}

export interface Operation {
  /** What stands around the operands, so one more than they. */
  texts: string[];
  operands: CheckedType[];
  /** The type parameters that it declares. */
  binds: CheckedType[];
}

export interface CheckedSignature {
  readonly isAbstract: boolean;
  declaration(): CheckedNode | undefined;
  typeParameters(): CheckedType[];
  thisParameter(): CheckedSymbol | undefined;
  parameters(): CheckedSymbol[];
  hasRestParameter(): boolean;
  result(): CheckedType;
  /** `kind` is a `TypePredicateKind`, and `index` the parameter's. */
  predicate(): { kind: number; index?: number; type?: CheckedType } | undefined;
}
