// What one file says, by its syntax alone. Facts are plain JSON and never depend on another file.
import type { Range } from "../../diagnostics/problem.js";
import type {
  InferredSyntax,
  ModuleReference,
  ReferenceSyntax,
  TypeSyntax,
} from "./type-syntax.js";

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
  /** The signatures of the types `new (…) => …` in it. */
  constructorTypes?: SignatureFacts[];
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
  /** For a local class, those of the functions and classes around it come first. */
  typeParameters: TypeParameterFacts[];
  /** For a local class: what the functions and blocks around it declare. These hide the file's names. */
  localNames?: string[];
  /** For a local class: the name of the file's function that holds it. */
  factory?: string;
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
  /** The properties that its constructor's parameters declare. */
  parameterProperties?: string[];
  getters?: MemberFacts[];
  then?: Then;
  mayHaveDisposer?: true;
}

/** An instance member called `then`: a function, or a property whose type does not show whether it is one. */
export type Then = "callable" | "unknown";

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
  /** It has more than `members` lists: overloads, say. */
  hasOtherMembers?: true;
  /** Left out for libraries that do not mention di-gen: only a scope's members matter. */
  members: InterfaceMember[];
  then?: Then;
  mayHaveDisposer?: true;
  pin?: PinFacts;
}

export interface InterfaceMember {
  name: string;
  range: Range;
  type: TypeSyntax;
  typeRange: Range;
  isOptional: boolean;
  isMethod?: true;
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
  /** Of an enum. `text` is the value, if that is written as a string. */
  members?: { name: string; text?: string }[];
  /** A function declaration, or a variable that is initialised with a function written in place. */
  isFunction?: boolean;
  /** For such a function, outside declaration files. */
  signature?: {
    parameters: ParameterFacts[];
    isGeneric: boolean;
    literal?: LiteralResult;
  };
}

/** The one object literal that a function returns, where its result can be no other type. */
export interface LiteralResult {
  range: Range;
  /** For messages. */
  text: string;
  isAsync: boolean;
}

export interface TypeParameterFacts {
  name: string;
  constraint?: TypeSyntax;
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

export interface MethodFacts extends MemberFacts, SignatureFacts, CallFacts {
  isOverloaded: boolean;
  /** Whether it returns a promise, where the syntax settles that without a return type. */
  isAsync?: boolean;
  pin?: PinFacts;
}

/** What a method or a function takes and gives. */
export interface CallFacts {
  parameters: ParameterFacts[];
  typeParameters: TypeParameterFacts[];
  result: TypeSyntax;
  resultRange: Range;
  /** What its `return`s give: always the parameter at this index, always a new value, or anything. */
  returns: number | "new" | "unknown";
  /** The index of the parameter of which it always returns a property. */
  partOf?: number;
  /** Without a return type: the functions that its body calls by name. */
  calls?: string[][];
  /** Without a return type: it always returns the result of one of those. */
  returnsCall?: boolean;
  literal?: LiteralResult;
}

/** What only the functions in binding modules need of a file. It leaves out the insides of functions. */
export interface FunctionsFacts {
  /** Of every function, method and function type, each with the `range` of its name or else of its start. */
  signatures: (CallFacts & {
    range: Range;
    hasBody: boolean;
    /** It is a method whose body uses `this`. */
    usesThis?: boolean;
    /** Something around it has type parameters. */
    isInGeneric: boolean;
  })[];
  /** The variables and properties that may hold a function, and the aliases that may be a function type, each with the `range` of its name. */
  holders: HolderFacts[];
}

export interface HolderFacts {
  range: Range;
  isTyped: boolean;
  /** Where a signature stands that is written as its type, and one that is written as its value. */
  typeRange?: Range;
  valueRange?: Range;
  /** The name that is written as its type, or else as its value. */
  source?: ReferenceSyntax;
}

export interface PropertyFacts extends MemberFacts {
  isReadonly: boolean;
  isOptional: boolean;
  /** Its value is a function, as far as the property's own syntax shows. */
  isFunction: boolean;
  /** The name that it is initialised with. */
  initializer?: string[];
  pin?: PinFacts;
  /** Set by a library's manifest: it is a function binding. */
  published?: PublishedFunction;
  /** The class gives it a value itself. */
  isAssigned: boolean;
  type: TypeSyntax;
  typeRange: Range;
}

/** What a declaration file does not say of a function in a binding module. */
export interface PublishedFunction extends Pick<
  CallFacts,
  "returns" | "partOf"
> {
  isTentative: boolean;
  /** The function itself, if the library exports it. */
  source?: ReferenceSyntax;
}

export interface ParameterFacts {
  /** Absent for a destructuring pattern. */
  name?: string;
  /** It is written as an object pattern. */
  isDestructured?: true;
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

export type * from "./type-syntax.js";
