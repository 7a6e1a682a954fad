// Types after linking: plain data in which every name has become its declaration.
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { PinFacts } from "../facts/facts.js";
import type {
  FunctionParameter,
  ObjectMember,
  TupleElement,
} from "../facts/type-syntax.js";

/** How another file can import a declaration. `path` starts at the module's exports, or at the globals. */
export type Spelling = (
  | { from: "global" }
  | { from: "file"; file: string }
  | { from: "package"; specifier: string }
) & {
  path: string[];
  isTypeOnly?: boolean;
};

export interface Declaration {
  id: string;
  name: string;
  /** A `value` is the operand of a `typeof`, and a `member` one of an enum. */
  kind: "class" | "interface" | "alias" | "enum" | "member" | "value";
  span: Span;
  /** In the user's sources or in a package that joins the graph, as opposed to any other library. */
  isOwn: boolean;
  isAbstract: boolean;
  /** A class that is only declared, and so may have no value to import. */
  isAmbient: boolean;
  typeParameters: string[];
  pin?: PinFacts;
  /** What an alias stands for, in terms of its type parameters. Absent where the inside says nothing about the alias, as for an object type. */
  standsFor?: Type;
  /** A generic alias such as `ReturnType`, which is no key itself but a way to compute one. */
  isComputed?: boolean;
  /** Set if it is known by its name alone: the URL of its module, or the global of Deno's that holds it. */
  opaqueHome?: string;
  /** For a value: it is a class's constructor. */
  isClass?: boolean;
  /** For a member: its enum, and how many members that has. */
  enumeration?: { type: Type; size: number };
  /** For a member: its value, if that is written as a string. */
  text?: string;
}

export type Shape =
  /** `writtenArgs` is the number of arguments that are not defaults. */
  | {
      kind: "declared";
      declaration: Declaration;
      spelling?: Spelling;
      writtenArgs: number;
    }
  /** Something that the runtime package exports. */
  | { kind: "runtime"; name: string }
  /** A class of the generated module. */
  | { kind: "container"; name: string }
  | { kind: "parameter"; name: string }
  | { kind: "keyword" | "string"; text: string }
  | { kind: "union" | "intersection" }
  | { kind: "array"; isReadonly: boolean }
  /** Its `args` are the parameters' types, then the result. */
  | { kind: "function"; parameters: FunctionParameter[] }
  | { kind: "tuple"; isReadonly: boolean; elements: TupleElement[] }
  /** `file` is where it is written, unless the checker found it. */
  | { kind: "object"; members: ObjectMember[]; file?: string }
  /** `keyof A`, `A[B]`, or the type of the value that its argument names. */
  | { kind: "operator"; operator: "keyof" | "index" | "typeof" }
  /** Its `args` stand between the `texts`. `holes` says which of them were written as a type parameter, and as which. */
  | {
      kind: "verbatim";
      texts: string[];
      holes: (string | undefined)[];
      isConditional: boolean;
      isPortable: boolean;
      generic?: GenericCall;
    }
  /** It cannot be written. Unless `isKnown`, it equals no other type either. `isLiteral`: it is that of an object literal without a `then`. */
  | {
      kind: "anonymous";
      text: string;
      identity: string;
      isKnown: boolean;
      isLiteral?: boolean;
    }
  /** The problem is reported once something needs the type. */
  | { kind: "unresolved"; text: string; problem: Problem };

/** A generic function type. Its type parameters have names that no others can have. */
export interface GenericCall {
  /** The constraint of each type parameter, which is `unknown` if none is written. */
  bounds: ReadonlyMap<string, Type>;
  signature: Type;
}

export type Type = Shape & {
  /** Once types are settled, equal exactly for equal ones. */
  id: string;
  args: Type[];
  /** It, or a part of it, may come to another type when it is settled. */
  isPending: boolean;
  /** Where a computed type stands just as it is, so that the checker can be asked about that place. */
  at?: Span;
  /** The alias or computed type that the user wrote for it. Used where the type itself cannot be imported. */
  written?: Type;
  /** Messages, accessor names and the output go by `written`. */
  keepsWording?: boolean;
  /** For a part of what the checker found: a way to refer to it through the whole, where it has no name. */
  address?: Type;
  /** For a function's result: the id of that function. One without a name is provided only by what comes from the same function. */
  maker?: string;
  /** For an object, function or tuple type that the checker found: where it is written. */
  origin?: string;
};

export type TypeOfKind<Kind extends Type["kind"]> = Type & { kind: Kind };
