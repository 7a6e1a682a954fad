import type { Binding, TypeRelations } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import type { Type } from "../../model/types/type.js";
import {
  headOf,
  isOpen,
  nameAndTypeOf,
  withName,
  withoutName,
} from "../../model/types/types.js";
import { append, groupBy, none, once } from "../../support/collections.js";
import { instantiate } from "./instantiate.js";
import { formsOf } from "./unify.js";

interface Entry {
  binding: Binding;
  /** A type that the binding offers. It may mention the binding's type parameters. */
  pattern: Type;
}

/** Finds bindings by a type that they offer, and works out the type arguments of generic ones. */
export class ProviderIndex {
  private readonly byId = new Map<string, Entry[]>();
  private readonly closed: Entry[] = [];
  /** These three leave names out, so that `All` finds the named providers too. */
  private readonly byBareId = once(() =>
    groupBy(this.closed, ({ pattern }) => withoutName(pattern).id),
  );
  private readonly closedByHead = once(() =>
    groupBy(this.closed, ({ pattern }) => headOf(withoutName(pattern))),
  );
  private readonly byHead = new Map<string, Entry[]>();

  constructor(private readonly types: TypeRelations) {}

  add(binding: Binding, pattern: Type): void {
    const entry = { binding, pattern };
    if (binding.typeParameters.length > 0 && isOpen(pattern)) {
      append(this.byHead, headOf(withoutName(pattern)), entry);
    } else {
      append(this.byId, pattern.id, entry);
      this.closed.push(entry);
    }
  }

  /** Those that offer exactly this key. */
  matching(key: Type): readonly Provider[] {
    const exact = this.byId.get(key.id) ?? none;
    const entries =
      this.byHead.size === 0
        ? exact
        : [...exact, ...this.genericLike(withoutName(key))];
    if (entries.length === 0) return none;
    return entries.flatMap(({ binding, pattern }) => {
      const provider = instantiate(binding, pattern, key, this.types);
      return provider ? [provider] : [];
    });
  }

  /** The keys under which this type may be offered: itself, and with each name. */
  keysFor(type: Type): Type[] {
    return [
      ...(this.byBareId().get(type.id) ?? []).map(({ pattern }) => pattern),
      ...this.genericLike(type)
        .map(({ pattern }) => nameAndTypeOf(pattern)?.name)
        .filter((name) => name?.kind !== "parameter")
        .map((name) => withName(type, name)),
    ];
  }

  /** The keys without type parameters that are offered for any instantiation of this type's declaration. */
  keysLike(type: Type): Type[] {
    return (this.closedByHead().get(headOf(type)) ?? []).map(
      ({ pattern }) => pattern,
    );
  }

  private genericLike(type: Type): Entry[] {
    return [...new Set(formsOf(type).map(headOf))].flatMap(
      (head) => this.byHead.get(head) ?? [],
    );
  }
}
