import type { Parameter } from "../link/catalog.js";

import {
  expandAlias,
  headOf,
  keyword,
  makeType,
  substitute,
  substitutionFor,
  withoutAliases,
  withoutName,
  type Type,
  type TypeOfKind,
} from "../link/types.js";
import { isRequired, type Provider } from "./graph.js";

/** A provider's parameters, with its type arguments filled in. */
export function parametersOf({
  binding,
  typeArguments,
}: Provider): Parameter[] {
  if (typeArguments.length === 0) return binding.parameters;
  const substitution = substitutionFor(binding.typeParameters, typeArguments);
  return binding.parameters.map((parameter) => ({
    ...parameter,
    type: substitute(parameter.type, substitution),
  }));
}

export function assistedOf(provider: Provider): Parameter[] {
  return parametersOf(provider).filter(({ isAssisted }) => isAssisted);
}

type SupertypesOf = (type: Type) => Type[];

/** Whether every call of the factory is a valid call of the accessor. Parameters match by position. */
export function fitsAssisted(
  factory: TypeOfKind<"function">,
  assisted: Parameter[],
  supertypesOf: SupertypesOf,
): boolean {
  const undefinedOr = (type: Type, isOptional: boolean): Type =>
    isOptional
      ? makeType({ kind: "union" }, [type, keyword("undefined")])
      : type;
  return (
    !assisted.slice(factory.parameters.length).some(isRequired) &&
    factory.parameters.every((given, index) => {
      const [type, taken] = [factory.args[index], assisted[index]];
      if (!type || !taken || given.isRest !== taken.isRest) return false;
      return isAssignable(
        undefinedOr(type, given.isOptional),
        undefinedOr(taken.type, taken.isOptional),
        supertypesOf,
        0,
      );
    })
  );
}

/** The cases of TypeScript's rule that declarations alone can prove. */
function isAssignable(
  given: Type,
  taken: Type,
  supertypesOf: SupertypesOf,
  depth: number,
): boolean {
  if (given.id === taken.id) return true;
  if (depth > 16) return false;
  const [from, to] = [
    withoutAliases(withoutName(given)),
    withoutAliases(withoutName(taken)),
  ];
  const fits = (a: Type | undefined, b: Type | undefined): boolean =>
    !!a && !!b && isAssignable(a, b, supertypesOf, depth + 1);

  // Only the outline of an aliased object type is known, so equal outlines prove nothing.
  if (from.kind === "verbatim" && to.kind === "verbatim")
    return lastAliasOf(given).id === lastAliasOf(taken).id;
  if (from.id === to.id || to.id === "unknown" || to.id === "any") return true;
  if (from.kind === "union")
    return from.args.every((member) => fits(member, taken));
  if (to.kind === "union") return to.args.some((member) => fits(given, member));
  if (from.kind === "intersection")
    return from.args.some((member) => fits(member, taken));
  if (from.kind === "array" && to.kind === "array")
    return (
      (to.isReadonly || !from.isReadonly) && fits(from.args[0], to.args[0])
    );
  if (from.kind === "function" && headOf(from) === headOf(to)) {
    return from.args.every((part, index) =>
      index < from.parameters.length
        ? fits(to.args[index], part)
        : fits(part, to.args[index]),
    );
  }
  return (
    primitiveOf(from) === to.id ||
    supertypesOf(from).some(
      (supertype) => withoutName(supertype).id === taken.id,
    )
  );
}

function lastAliasOf(type: Type): Type {
  let current = withoutName(type);
  for (
    let next = expandAlias(current);
    next?.kind === "declared";
    next = expandAlias(next)
  )
    current = next;
  return current;
}

function primitiveOf(literal: Type): string | undefined {
  if (literal.kind === "string") return "string";
  if (literal.id === "true" || literal.id === "false") return "boolean";
  return literal.kind === "keyword" && /^-?[\d.].*(?<!n)$/.test(literal.text)
    ? "number"
    : undefined;
}
