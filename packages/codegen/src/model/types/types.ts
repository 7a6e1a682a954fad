// Makes types, and takes them apart.
import type { Problem } from "../../diagnostics/problem.js";
import { compareText, distinctBy } from "../../support/collections.js";
import type { ObjectMember, TupleElement } from "../facts/type-syntax.js";
import type { Declaration, Shape, Type, TypeOfKind } from "./type.js";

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
    return {
      kind: shape.kind,
      args: members,
      id: `${shape.kind}<${ids.join()}>`,
      isPending: true,
    };
  }
  // Aliases or interfaces that each double the one before would otherwise fill the memory.
  if (args.reduce((length, { id }) => length + id.length, 0) > longestId)
    throw new TypeTooLarge();
  const id = idOf(shape, args);
  const isPending =
    mayChange(shape, args) || args.some((each) => each.isPending);
  // Spreading objects of many shapes is slow, and nearly all types are of this one.
  if (shape.kind === "declared")
    return {
      kind: "declared",
      declaration: shape.declaration,
      spelling: shape.spelling,
      writtenArgs: shape.writtenArgs,
      args,
      id,
      isPending,
    };
  return { ...shape, args, id, isPending };
}

function mayChange(shape: Shape, args: Type[]): boolean {
  switch (shape.kind) {
    case "declared":
      return shape.declaration.kind === "alias";
    case "runtime":
      return shape.name === "Named" && args[1]?.kind === "declared";
    case "tuple":
      return shape.elements.some(({ isRest }) => isRest);
    case "function":
      return shape.parameters.some(({ isRest }) => isRest);
    default:
      return shape.kind === "operator" || shape.kind === "verbatim";
  }
}

function idOf(shape: Shape, args: Type[]): string {
  const head = headOf(shape);
  return args.length === 0
    ? head
    : `${head}<${inOrder(shape, args)
        .map(({ id }) => id)
        .join()}>`;
}

/** The parts that two types with the same head have to share, in the same order. An optional parameter may be `undefined` anyway. */
export function inOrder(shape: Shape, args: Type[]): Type[] {
  if (shape.kind === "object")
    return shape.members
      .flatMap((member, index) =>
        args
          .slice(index, index + 1)
          .map((part) => ({ head: memberHead(member), part })),
      )
      .sort((a, b) => compareText(a.head, b.head))
      .map(({ part }) => part);
  return shape.kind === "function"
    ? args.map((each, index) =>
        shape.parameters[index]?.isOptional ? withoutUndefined(each) : each,
      )
    : args;
}

function memberHead({
  name,
  index,
  isOptional,
  isReadonly,
}: ObjectMember): string {
  return `${index ?? JSON.stringify(name)}${isOptional ? "?" : ""}${isReadonly ? " readonly" : ""}`;
}

function slotsHead(slots: TupleElement[]): string {
  return slots
    .map(({ isRest, isOptional }) => (isRest ? "..." : isOptional ? "?" : "_"))
    .join();
}

/** The same type with other arguments. It no longer stands where it was written. */
export function withArgs(type: Type, args: Type[]): Type {
  if (args.every((each, index) => each === type.args[index])) return type;
  const result = makeType(type, args);
  return args.includes(result)
    ? result
    : {
        ...result,
        at: undefined,
        written: type.written,
        keepsWording: type.keepsWording,
      };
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
      return `(${slotsHead(shape.parameters)})=>`;
    case "tuple":
      return `${shape.isReadonly ? "readonly " : ""}[${slotsHead(shape.elements)}]`;
    case "object":
      return `{${shape.members.map(memberHead).sort(compareText).join()}}`;
    case "operator":
      return shape.operator;
    case "verbatim":
      return JSON.stringify([shape.texts, shape.holes.map(Boolean)]);
    case "anonymous":
      return `anonymous ${shape.identity}`;
    case "unresolved":
      return `unresolved ${shape.text}`;
  }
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

/** Where the type comes from, if di-gen cannot read its declaration. */
export function opaqueHomeOf(type: Type): string | undefined {
  return type.kind === "declared" ? type.declaration.opaqueHome : undefined;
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
  const result = withArgs(
    type,
    type.args.map((argument) => substitute(argument, substitution)),
  );
  if (result !== type && result.kind === "verbatim" && result.generic) {
    const { bounds, signature } = result.generic;
    result.generic = {
      bounds: new Map(
        [...bounds].map(([name, each]) => [
          name,
          substitute(each, substitution),
        ]),
      ),
      signature: substitute(signature, substitution),
    };
  }
  return result !== type && type.written
    ? { ...result, written: substitute(type.written, substitution) }
    : result;
}

/** Whether it mentions a type parameter. */
export function isOpen(type: Type): boolean {
  return type.kind === "parameter" || type.args.some(isOpen);
}

export function isAlias(type: Type): type is TypeOfKind<"declared"> {
  return type.kind === "declared" && type.declaration.kind === "alias";
}

/** What an alias stands for. */
export function expandAlias(type: Type): Type | undefined {
  if (type.kind !== "declared") return undefined;
  const { standsFor, typeParameters, isComputed } = type.declaration;
  return standsFor && !isComputed
    ? substitute(standsFor, substitutionFor(typeParameters, type.args))
    : undefined;
}

/** Follows aliases to their end, which is not settled. */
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
