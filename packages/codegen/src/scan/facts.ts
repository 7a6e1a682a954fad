// What one file says, by its syntax alone. Facts are plain JSON and never depend on another file.
import type { Range } from "../diagnostics/problem.js";

export interface FileFacts {
  /** The first one. The other facts of such a file are unreliable. */
  syntaxError?: { message: string; range: Range };
  /** It nests too deeply to be parsed, so the other facts are empty. */
  isTooDeep?: boolean;
  /** False for a script, whose declarations are global. */
  isModule: boolean;
  body: BlockFacts;
  /** `declare global { … }` */
  globalBlocks: {
    body: BlockFacts;
    /** The index of the one around it. */ ambientModule?: number;
  }[];
  /** `declare module "name" { … }` */
  ambientModules: { name: string; body: BlockFacts }[];
  /** Class expressions, and classes inside functions. */
  localClasses: ClassFacts[];
  /** The modules that loading this file may load. */
  loads: ModuleReference[];
}

/** The body of a file, a namespace or an ambient module. */
export interface BlockFacts {
  declarations: DeclarationFacts[];
  imports: NameFacts[];
  exports: NameFacts[];
  starExports: ModuleReference[];
  /** `export = a.b` */
  exportAssignment?: NameFacts;
}

/** `name` stands for `path`, which starts at `module`'s exports or else in the block. */
export interface NameFacts {
  name: string;
  module?: ModuleReference;
  path: string[];
  /** `export type { name }` */
  isTypeOnly?: boolean;
}

export interface ModuleReference {
  specifier: string;
  /** Set where the syntax decides it, whatever the file's format. */
  mode?: "import" | "require";
  range: Range;
}

export type DeclarationFacts =
  ClassFacts | InterfaceFacts | AliasFacts | NamespaceFacts | PlainFacts;

interface Declared {
  name: string;
  /** Of the name. */
  range: Range;
}

/** `/** @accessor name *\/` */
export interface PinFacts {
  name: string;
  range: Range;
}

export interface ClassFacts extends Declared {
  kind: "class";
  isAbstract: boolean;
  /** Declared with `declare`, or in a declaration file. */
  isAmbient: boolean;
  typeParameters: TypeParameterFacts[];
  /** Anything but a plain name, such as a mixin call, is `inferred`. */
  extends?: ReferenceSyntax | InferredSyntax;
  implements: ReferenceSyntax[];
  decorators: DecoratorFacts[];
  pin?: PinFacts;
  /** The signatures that callers see: the overloads, or else the implementation. */
  constructors: SignatureFacts[];
  /** Unless `hasAllMethods`, only `initialize` and those with decorators. */
  methods: MethodFacts[];
  hasAllMethods?: true;
  /** Without those that could mean nothing to di-gen. */
  properties: PropertyFacts[];
}

export interface ClassMethods {
  /** Of the class's name. */
  range: Range;
  methods: MethodFacts[];
}

export interface InterfaceFacts extends Declared {
  kind: "interface";
  typeParameters: TypeParameterFacts[];
  extends: ReferenceSyntax[];
  isEmpty: boolean;
  hasRequiredMembers: boolean;
  /** Left out for libraries that do not mention di-gen: only a scope's members matter. */
  members: InterfaceMember[];
  pin?: PinFacts;
}

export interface InterfaceMember {
  name: string;
  range: Range;
  type: TypeSyntax;
  isOptional: boolean;
}

export interface AliasFacts extends Declared {
  kind: "alias";
  typeParameters: TypeParameterFacts[];
  type: TypeSyntax;
}

export interface NamespaceFacts extends Declared {
  kind: "namespace";
  body: BlockFacts;
}

export interface PlainFacts extends Declared {
  kind: "enum" | "value";
}

export interface TypeParameterFacts {
  name: string;
  default?: TypeSyntax;
}

export type Visibility = "public" | "protected" | "private";

export interface SignatureFacts {
  range: Range;
  visibility: Visibility;
  parameters: ParameterFacts[];
}

export interface MemberFacts {
  name: string;
  /** How the name is written: `name` or `"name"`, `#name`, `[name]`. */
  nameKind: "plain" | "hash" | "computed";
  range: Range;
  visibility: Visibility;
  isStatic: boolean;
  decorators: DecoratorFacts[];
}

export interface MethodFacts extends MemberFacts, SignatureFacts {
  isOverloaded: boolean;
  typeParameters: TypeParameterFacts[];
  result: TypeSyntax;
  resultRange: Range;
  /** What its `return`s give: always the parameter at this index, always a new value, or anything. */
  returns: number | "new" | "unknown";
  /** Whether it returns a promise, where the syntax settles that without a return type. */
  isAsync?: boolean;
  pin?: PinFacts;
}

export interface PropertyFacts extends MemberFacts {
  isReadonly: boolean;
  isOptional: boolean;
  /** Its value is a function written in place. */
  isFunction: boolean;
  /** The class gives it a value itself. */
  isAssigned: boolean;
  type: TypeSyntax;
  typeRange: Range;
}

export interface ParameterFacts {
  /** Absent for a destructuring pattern. */
  name?: string;
  /** Of the type, or of the name where no type is written. */
  range: Range;
  type: TypeSyntax;
  /** Has a `?` or a default value. */
  isOptional: boolean;
  isRest: boolean;
  decorators: DecoratorFacts[];
}

export interface DecoratorFacts {
  path: string[];
  /** In place of a path: the runtime's name for it, as a library's manifest gives it. */
  runtime?: string;
  argument?: TypeSyntax;
  range: Range;
}

export type TypeSyntax =
  | ReferenceSyntax
  | InferredSyntax
  /** `string`, `undefined`, `true`, `42`… */
  | { kind: "keyword"; text: string }
  | { kind: "string"; text: string }
  | { kind: "union" | "intersection"; members: TypeSyntax[] }
  | { kind: "array"; element: TypeSyntax; isReadonly: boolean }
  | {
      kind: "function";
      parameters: FunctionParameter[];
      types: TypeSyntax[];
      result: TypeSyntax;
    }
  | {
      kind: "tuple";
      isReadonly: boolean;
      elements: TupleElement[];
      types: TypeSyntax[];
    }
  | { kind: "object"; members: ObjectMember[]; types: TypeSyntax[] }
  | VerbatimSyntax
  /**
   * A type without a name that the checker found. `text` is for messages.
   * Two with one `identity` are one type, and one without equals no other.
   */
  | { kind: "anonymous"; text: string; identity?: string };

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
  /** The operand of `typeof`. */
  isValue?: boolean;
  args: TypeSyntax[];
  range: Range;
}

/** Any other type, as the source text around the references in it. `texts` has one more item than `references`. */
export interface VerbatimSyntax {
  kind: "verbatim";
  texts: string[];
  references: ReferenceSyntax[];
  /** Could turn out to be any type: `typeof x`, `A["b"]`, a conditional type. */
  isComputed: boolean;
  range: Range;
}

/** Not written down: a question for the type checker about the node at `range`. */
export interface InferredSyntax {
  kind: "inferred";
  of: "type" | "result" | "base";
  range: Range;
}
