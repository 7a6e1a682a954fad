// Types as they are written, or as the type checker describes them. Plain JSON, like all facts.
import type { Range } from "../../diagnostics/problem.js";

export type TypeSyntax =
  | ReferenceSyntax
  | InferredSyntax
  /** `string`, `undefined`, `true`, `42`… `isError`: it is the `any` of what the checker could not find. */
  | { kind: "keyword"; text: string; isError?: boolean }
  | { kind: "string"; text: string }
  | { kind: "union" | "intersection"; members: TypeSyntax[] }
  | { kind: "array"; element: TypeSyntax; isReadonly: boolean }
  | ({
      kind: "function";
      parameters: FunctionParameter[];
      types: TypeSyntax[];
      result: TypeSyntax;
    } & Found)
  | ({
      kind: "tuple";
      isReadonly: boolean;
      elements: TupleElement[];
      types: TypeSyntax[];
    } & Found)
  | ({ kind: "object"; members: ObjectMember[]; types: TypeSyntax[] } & Found)
  /** `keyof A` and `A[B]` */
  | {
      kind: "operator";
      operator: "keyof" | "index";
      operands: TypeSyntax[];
      range: Range;
    }
  | VerbatimSyntax
  /**
   * A type without a name that the checker found. `text` is for messages.
   * Two with one `identity` are one type, and one without equals no other.
   * `isLiteral`: it is that of an object literal without a `then`.
   */
  | ({
      kind: "anonymous";
      text: string;
      identity?: string;
      isLiteral?: boolean;
    } & Found);

interface Found {
  /** Set by the checker: where the type is written. */
  origin?: string;
}

/** The type of a rest element is the array. */
export interface TupleElement {
  name?: string;
  isOptional: boolean;
  isRest: boolean;
}

export interface ObjectMember {
  /** Of the property, or of an index signature's parameter. */
  name: string;
  /** Set for an index signature. */
  index?: "string" | "number" | "symbol";
  isOptional: boolean;
  isReadonly: boolean;
  /** Where its type is written. */
  typeRange?: Range;
}

/** A question for the type checker that no file spells: a small module, and the type in it that is meant. */
export interface Probe {
  /** In it, `import("di-gen:0")` is the first of `files`. */
  text: string;
  range: Range;
  files: string[];
  /** Top-level names that their file does not export. The text imports each as `__diGen_name`. */
  exposed: { file: string; name: string }[];
}

export interface FunctionParameter {
  name: string;
  isOptional: boolean;
  isRest: boolean;
}

export interface ReferenceSyntax {
  kind: "reference";
  path: string[];
  /** `import("x").T` */
  module?: ModuleReference;
  /** Set by the checker: where the declaration's name stands. `start` is -1 for the file's module itself. */
  declaredAt?: { file: string; start: number };
  /** Set by the checker: the member of the enum that is meant. */
  member?: string;
  /** Set by the checker: what the type parameters are of the functions and classes around the declaration. */
  outer?: { name: string; type: TypeSyntax }[];
  /** It stands for `typeof path`. */
  isValue?: boolean;
  /** The name alone, in a `verbatim` type that has the type arguments in its text. */
  isHead?: boolean;
  args: TypeSyntax[];
  range: Range;
}

/** Any other type, as the source text around the references in it. `texts` has one more item than `references`. */
export interface VerbatimSyntax {
  kind: "verbatim";
  texts: string[];
  references: ReferenceSyntax[];
  /** It could turn out to be any type, a class say. */
  isConditional: boolean;
  /** Its text means the same in another file: it has no `this` and no computed name. */
  isPortable: boolean;
  /** For a generic function type: the function, in terms of its type parameters. */
  generic?: {
    typeParameters: { name: string; constraint?: TypeSyntax }[];
    signature: TypeSyntax;
  };
  range: Range;
}

/** Not written down: a question for the type checker about the node at `range`. */
export interface InferredSyntax {
  kind: "inferred";
  of: "type" | "result" | "base";
  /** For a base that is a call with type arguments: the function and those. */
  call?: ReferenceSyntax;
  range: Range;
}

export interface ModuleReference {
  specifier: string;
  /** Set where the syntax decides it, whatever the file's format. */
  mode?: "import" | "require";
  range: Range;
}
