// Types after linking: plain data in which every name has become its declaration.
import type { Problem, Span } from "../diagnostics/problem.js";
import type { FunctionParameter, PinFacts } from "../scan/facts.js";
import { compareText, distinctBy } from "../support/collections.js";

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
  kind: "class" | "interface" | "alias" | "enum" | "value";
  span: Span;
  /** In the user's sources or in a package that joins the graph, as opposed to any other library. */
  isOwn: boolean;
  isAbstract: boolean;
  /** A class that is only declared, and so may have no value to import. */
  isAmbient: boolean;
  typeParameters: string[];
  pin?: PinFacts;
  /** What an alias stands for, in terms of its type parameters. */
  standsFor?: Type;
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
  /** Its `args` stand between the `texts`. */
  | { kind: "verbatim"; texts: string[]; isComputed: boolean }
  /** Has no name, so it equals no other type and cannot be written. */
  | { kind: "anonymous"; text: string; place: string }
  /** The problem is reported once something needs the type. */
  | { kind: "unresolved"; text: string; problem: Problem };

export type Type = Shape & {
  /** Equal exactly for equal types. */
  id: string;
  args: Type[];
  /** The alias or computed type that the user wrote for it. Used where the type itself cannot be imported. */
  written?: Type;
};

export type TypeOfKind<Kind extends Type["kind"]> = Type & { kind: Kind };

const longestId = 2 ** 21;

export class TypeTooLarge extends Error {}

export function makeType(shape: Shape, args: Type[] = []): Type {
  if (shape.kind === "union" || shape.kind === "intersection") {
    const members = distinctBy(
      args.flatMap((each) => (each.kind === shape.kind ? each.args : [each])),
      ({ id }) => id,
    );
    const [first, second] = members;
    if (first && !second) return first;
    const ids = members.map(({ id }) => id).sort(compareText);
    return { ...shape, args: members, id: `${shape.kind}<${ids.join()}>` };
  }
  // Aliases or interfaces that each double the one before would otherwise fill the memory.
  if (args.reduce((length, { id }) => length + id.length, 0) > longestId)
    throw new TypeTooLarge();
  const head = headOf(shape);
  const id =
    args.length === 0 ? head : `${head}<${args.map(({ id }) => id).join()}>`;
  // Spreading objects of many shapes is slow, and nearly all types are of this one.
  if (shape.kind === "declared")
    return {
      kind: "declared",
      declaration: shape.declaration,
      spelling: shape.spelling,
      writtenArgs: shape.writtenArgs,
      args,
      id,
    };
  return { ...shape, args, id };
}

/** The identity of a type apart from its arguments. */
export function headOf(shape: Shape): string {
  switch (shape.kind) {
    case "declared":
      return shape.declaration.id;
    case "runtime":
    case "container":
    case "parameter":
      return `${shape.kind} ${shape.name}`;
    case "keyword":
      return shape.text;
    case "string":
      return JSON.stringify(shape.text);
    case "union":
    case "intersection":
      return shape.kind;
    case "array":
      return shape.isReadonly ? "readonly array" : "array";
    case "function":
      return `(${shape.parameters.map((each) => (each.isRest ? "..." : each.isOptional ? "?" : "_")).join()})=>`;
    case "verbatim":
      return JSON.stringify(shape.texts.map(withoutLayout));
    case "anonymous":
      return `anonymous ${shape.place} ${shape.text}`;
    case "unresolved":
      return `unresolved ${shape.text}`;
  }
}

/** Drops what two people could write differently in the same type: comments, spaces, separators, kinds of quotes. */
function withoutLayout(text: string): string {
  return text.replace(
    /\/\/.*|\/\*[^]*?\*\/|[\s;,]+|(["'`])((?:\\.|(?!\1).)*)\1/g,
    (_, quote?: string, content?: string) => (quote ? `"${content}"` : ""),
  );
}

export function keyword(text: string): Type {
  return makeType({ kind: "keyword", text });
}

export function isRuntime(type: Type, name: string): boolean {
  return type.kind === "runtime" && type.name === name;
}

/** `Named<T, Name>`. An alias of a name is that name. */
export function withName(type: Type, name: Type | undefined): Type {
  return name
    ? makeType({ kind: "runtime", name: "Named" }, [type, withoutAliases(name)])
    : type;
}

/** The two parts of a `Named<T, Name>`. */
export function nameAndTypeOf(
  named: Type,
): { type: Type; name: Type } | undefined {
  if (!isRuntime(named, "Named")) return undefined;
  const [type, name] = named.args;
  return type && name ? { type, name } : undefined;
}

export function withoutName(type: Type): Type {
  return nameAndTypeOf(type)?.type ?? type;
}

/** `T`, if the type is the global `name<T>`. */
export function argumentOfGlobal(type: Type, name: string): Type | undefined {
  return type.kind === "declared" && type.declaration.id === `global#${name}`
    ? type.args[0]
    : undefined;
}

/** A class or an interface. */
export function isNominal(type: Type): type is TypeOfKind<"declared"> {
  return (
    type.kind === "declared" &&
    (type.declaration.kind === "class" || type.declaration.kind === "interface")
  );
}

export function findType(
  type: Type,
  test: (part: Type) => boolean,
): Type | undefined {
  if (test(type)) return type;
  for (const argument of type.args) {
    const found = findType(argument, test);
    if (found) return found;
  }
  return undefined;
}

/** Why a type, or a part of it, could not be resolved. */
export function problemIn(type: Type): Problem | undefined {
  const found = findType(type, ({ kind }) => kind === "unresolved");
  return found?.kind === "unresolved" ? found.problem : undefined;
}

export type Substitution = ReadonlyMap<string, Type>;

export const unchanged: Substitution = new Map();

export function substitutionFor(
  parameters: string[],
  args: Type[],
): Substitution {
  if (parameters.length === 0) return unchanged;
  return new Map(
    parameters.map((name, index) => [name, args[index] ?? keyword("unknown")]),
  );
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  if (type.kind === "parameter") return substitution.get(type.name) ?? type;
  if (type.args.length === 0) return type;
  const result = makeType(
    type,
    type.args.map((argument) => substitute(argument, substitution)),
  );
  return {
    ...result,
    written: type.written && substitute(type.written, substitution),
  };
}

/** What an alias stands for. */
export function expandAlias(type: Type): Type | undefined {
  if (type.kind !== "declared") return undefined;
  const { standsFor, typeParameters } = type.declaration;
  return (
    standsFor &&
    substitute(standsFor, substitutionFor(typeParameters, type.args))
  );
}

/** Follows aliases to their end. */
export function withoutAliases(type: Type): Type {
  const seen = new Set<Declaration>();
  let current = type;
  while (current.kind === "declared" && !seen.has(current.declaration)) {
    seen.add(current.declaration);
    current = expandAlias(current) ?? current;
  }
  return current;
}

/** `T` for `T | undefined`; the same object for a type without `undefined`. */
export function withoutUndefined(type: Type): Type {
  const named = nameAndTypeOf(type);
  if (named) {
    const inner = withoutUndefined(named.type);
    return inner === named.type ? type : withName(inner, named.name);
  }
  if (type.kind !== "union" || !type.args.some(({ id }) => id === "undefined"))
    return type;
  return makeType(
    { kind: "union" },
    type.args.filter(({ id }) => id !== "undefined"),
  );
}
