// Makes providers from bindings, by choosing their type arguments.
import type { Binding, Parameter, TypeRelations } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { asKey } from "../../model/types/keys.js";
import { isComputed } from "../../model/types/reductions.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  substitute,
  substitutionFor,
  type Substitution,
} from "../../model/types/types.js";
import { once } from "../../support/collections.js";
import { formsOf, unify } from "./unify.js";

export function plainProvider(binding: Binding): Provider {
  return { binding, typeArguments: [], type: binding.type };
}

/** The binding with the type arguments that make `pattern` the key, if there are any and they meet its constraints. */
export function instantiate(
  binding: Binding,
  pattern: Type,
  key: Type,
  types: TypeRelations,
): Provider | undefined {
  if (binding.typeParameters.length === 0) return plainProvider(binding);
  const typeArguments = argumentsFor(binding, pattern, key, types);
  // Whoever names the class itself has had the arguments checked by TypeScript.
  const isChecked = !binding.method && pattern === binding.type;
  return typeArguments &&
    (isChecked || !unmetConstraint(binding, typeArguments, types))
    ? withArguments(binding, typeArguments, types)
    : undefined;
}

/** The binding with the defaults of its type parameters, if they all have one. */
export function withDefaults(
  binding: Binding,
  types: TypeRelations,
): Provider | undefined {
  const typeArguments = completed(binding, new Map(), types);
  return (
    typeArguments && {
      ...withArguments(binding, typeArguments, types),
      hasDefaults: true,
    }
  );
}

/** The type arguments that make `pattern` the key, whatever the constraints. */
export function argumentsFor(
  binding: Binding,
  pattern: Type,
  key: Type,
  types: TypeRelations,
): Type[] | undefined {
  const found = new Map<string, Type>();
  unify(pattern, key, found);
  const typeArguments = completed(binding, found, types);
  if (!typeArguments) return undefined;
  const filled = substitute(
    pattern,
    substitutionFor(binding.typeParameters, typeArguments),
  );
  // What is computed in the same way is the same, even if the checker cannot be told all its parts by their own names.
  const isSameWay =
    isComputed(pattern) && formsOf(key).some(({ id }) => id === filled.id);
  return isSameWay || asKey(types.settle(filled)).id === key.id
    ? typeArguments
    : undefined;
}

/** The first argument that TypeScript would refuse, with its constraint. */
export function unmetConstraint(
  { typeParameters, typeBounds }: Binding,
  typeArguments: Type[],
  types: TypeRelations,
): { argument: Type; constraint: Type } | undefined {
  const substitution = substitutionFor(typeParameters, typeArguments);
  for (const [index, argument] of typeArguments.entries()) {
    const declared = typeBounds[index]?.constraint;
    const constraint = declared && substitute(declared, substitution);
    if (constraint && types.isAssignable(argument, constraint) === false)
      return { argument, constraint };
  }
  return undefined;
}

function completed(
  { typeParameters, typeBounds }: Binding,
  found: Substitution,
  types: TypeRelations,
): Type[] | undefined {
  const typeArguments: Type[] = [];
  for (const [index, name] of typeParameters.entries()) {
    const fallback = typeBounds[index]?.fallback;
    const argument =
      found.get(name) ??
      (fallback &&
        types.settle(
          substitute(fallback, substitutionFor(typeParameters, typeArguments)),
        ));
    if (!argument) return undefined;
    typeArguments.push(argument);
  }
  return typeArguments;
}

function withArguments(
  binding: Binding,
  typeArguments: Type[],
  { settle }: TypeRelations,
): Provider {
  const substitution = substitutionFor(binding.typeParameters, typeArguments);
  const fill = (type: Type): Type => settle(substitute(type, substitution));
  return {
    binding,
    typeArguments,
    type: asKey(fill(binding.type)),
    filled: once(() => ({
      parameters: binding.parameters.map((each) => ({
        ...each,
        type: each.isAssisted
          ? substitute(each.type, substitution)
          : fill(each.type),
      })),
      properties: binding.properties.map((each) => ({
        ...each,
        type: fill(each.type),
      })),
      supertypes: binding.supertypes.map(fill),
      wraps: binding.wraps && asKey(fill(binding.wraps)),
    })),
  };
}

/** A provider's parameters, with its type arguments filled in. */
export function parametersOf({ binding, filled }: Provider): Parameter[] {
  return (filled?.() ?? binding).parameters;
}

/** The key whose one provider it may become: what a class wraps, or else its own type. */
export function keyOf({ binding, filled, type }: Provider): Type {
  return (binding.wraps && (filled?.() ?? binding).wraps) ?? type;
}

export function isGeneric({ typeArguments }: Provider): boolean {
  return typeArguments.length > 0;
}

export function hasEnv({ binding }: Provider): boolean {
  return binding.envs !== undefined;
}

export function isSame(a: Provider, b: Provider): boolean {
  return a.binding === b.binding && a.type.id === b.type.id;
}

/** What a provider is, implements or extends. */
export function typesOf({ binding, filled, type }: Provider): Type[] {
  return binding.supertypes.length === 0
    ? [type]
    : [type, ...(filled?.() ?? binding).supertypes];
}

/** Those, and what it wraps. */
export function offeredBy(provider: Provider): Type[] {
  return provider.binding.wraps
    ? [...typesOf(provider), keyOf(provider)]
    : typesOf(provider);
}

/** Equal exactly for the same binding with the same type arguments. */
export type Identity = Binding | string;

export function identityOf(provider: Provider): Identity {
  return provider.typeArguments.length === 0
    ? provider.binding
    : identityTextOf(provider);
}

export function identityTextOf({ binding, typeArguments }: Provider): string {
  return [
    binding.label,
    binding.owner.declaration.id,
    binding.span.start,
    ...typeArguments.map(({ id }) => id),
  ].join(" ");
}

export function labelOf({ binding, typeArguments }: Provider): string {
  return typeArguments.length === 0
    ? binding.label
    : `${binding.label}<${typeArguments.map(describeType).join(", ")}>`;
}
