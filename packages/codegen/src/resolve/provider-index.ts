import type { Binding } from "../link/catalog.js";
import {
  findType,
  headOf,
  nameAndTypeOf,
  substitute,
  substitutionFor,
  withoutName,
  type Type,
} from "../link/types.js";
import {
  append,
  concatMap,
  groupBy,
  none,
  once,
} from "../support/collections.js";
import type { Provider } from "./graph.js";

interface Entry {
  binding: Binding;
  /** A type that the binding offers. It may mention the binding's type parameters. */
  pattern: Type;
}

/** Finds bindings by a type that they offer, and works out the type arguments of generic ones. */
export class ProviderIndex {
  private readonly byId = new Map<string, Entry[]>();
  private readonly closed: Entry[] = [];
  /** These two leave names out, so that `All` finds the named providers too. */
  private readonly byBareId = once(() =>
    groupBy(this.closed, ({ pattern }) => withoutName(pattern).id),
  );
  private readonly byHead = new Map<string, Entry[]>();

  add(binding: Binding, pattern: Type): void {
    const entry = { binding, pattern };
    if (
      binding.typeParameters.length > 0 &&
      findType(pattern, ({ kind }) => kind === "parameter")
    ) {
      append(this.byHead, headOf(withoutName(pattern)), entry);
    } else {
      append(this.byId, pattern.id, entry);
      this.closed.push(entry);
    }
  }

  /** Those that offer exactly this key. */
  matching(key: Type): readonly Provider[] {
    const exact = this.byId.get(key.id) ?? none;
    const generic =
      this.byHead.size === 0
        ? undefined
        : this.byHead.get(headOf(withoutName(key)));
    const entries = generic ? [...exact, ...generic] : exact;
    if (entries.length === 0) return none;
    return concatMap(entries, ({ binding, pattern }) => {
      const provider = instantiate(binding, pattern, key);
      return provider ? [provider] : [];
    });
  }

  /** The keys under which this type is offered: itself, and with each name. */
  keysFor(type: Type): Type[] {
    const entries = [
      ...(this.byBareId().get(type.id) ?? []),
      ...(this.byHead.get(headOf(type)) ?? []),
    ];
    return entries.flatMap(({ pattern }) => {
      const found = new Map<string, Type>();
      const isFit =
        unify(withoutName(pattern), type, found) &&
        nameAndTypeOf(pattern)?.name.kind !== "parameter";
      return isFit ? [substitute(pattern, found)] : [];
    });
  }
}

/** The binding with the type arguments that make `pattern` the key, if there are any. */
export function instantiate(
  binding: Binding,
  pattern: Type,
  key: Type,
): Provider | undefined {
  if (binding.typeParameters.length === 0)
    return { binding, typeArguments: [], type: binding.type };
  const found = new Map<string, Type>();
  if (!unify(pattern, key, found)) return undefined;

  const typeArguments: Type[] = [];
  for (const [index, name] of binding.typeParameters.entries()) {
    const fallback = binding.typeDefaults[index];
    const argument =
      found.get(name) ??
      (fallback &&
        substitute(
          fallback,
          substitutionFor(binding.typeParameters, typeArguments),
        ));
    if (!argument) return undefined;
    typeArguments.push(argument);
  }
  return {
    binding,
    typeArguments,
    type: substitute(
      binding.type,
      substitutionFor(binding.typeParameters, typeArguments),
    ),
  };
}

function unify(pattern: Type, type: Type, found: Map<string, Type>): boolean {
  if (pattern.kind === "parameter") {
    if (!found.has(pattern.name)) found.set(pattern.name, type);
    return found.get(pattern.name)?.id === type.id;
  }
  if (pattern.id === type.id) return true;
  if (
    headOf(pattern) !== headOf(type) ||
    pattern.args.length !== type.args.length
  )
    return false;

  // The members of a union have no order: those that are known cancel out, and the rest pair up.
  const isSet = pattern.kind === "union" || pattern.kind === "intersection";
  const without = (types: Type[], others: Type[]): Type[] =>
    isSet
      ? types.filter(({ id }) => !others.some((other) => other.id === id))
      : types;
  const rest = without(type.args, pattern.args);
  return without(pattern.args, type.args).every((part, index) => {
    const other = rest[index];
    return other !== undefined && unify(part, other, found);
  });
}
