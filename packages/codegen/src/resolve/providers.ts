import type { Binding } from "../link/catalog.js";
import { whyNotAKey } from "../link/keys.js";
import type { Type } from "../link/types.js";
import { append } from "../support/collections.js";

export type Choice =
  /** `keys` are the ids of the keys that led to the binding. */
  | { kind: "found"; binding: Binding; keys: string[] }
  | { kind: "ambiguous"; candidates: Binding[] }
  | { kind: "missing" };

/** Says who provides a key. */
export class Providers {
  /** Binding methods by the id of their result. */
  readonly methods = new Map<string, Binding[]>();
  private readonly classes = new Map<string, Binding>();
  private readonly subtypes = new Map<string, Binding[]>();

  constructor(bindings: Binding[]) {
    for (const binding of bindings) {
      if (binding.typeParameters.length > 0 || whyNotAKey(binding.type))
        continue;
      if (binding.method) append(this.methods, binding.type.id, binding);
      else this.classes.set(binding.type.id, binding);
      for (const { id } of binding.supertypes)
        append(this.subtypes, id, binding);
    }
  }

  /** A binding method that returns the key; else the class itself; else the one class that declares it. */
  choose({ id }: Type): Choice {
    // Two methods are reported as duplicates where they are declared, not here.
    const direct = this.methods.get(id)?.[0] ?? this.classes.get(id);
    if (direct) return { kind: "found", binding: direct, keys: [id] };

    const candidates = this.subtypes.get(id) ?? [];
    const [only, second] = candidates;
    if (!only) return { kind: "missing" };
    if (second) return { kind: "ambiguous", candidates };
    // The class is the same instance under every type, also where a method has taken its place.
    return {
      kind: "found",
      binding: this.methods.get(only.type.id)?.[0] ?? only,
      keys: [id, only.type.id],
    };
  }
}
