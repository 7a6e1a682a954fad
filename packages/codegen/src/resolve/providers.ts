import { compareSpans } from "../diagnostics/diagnostic.js";
import type { Binding, Catalog } from "../link/catalog.js";
import { whyNotAKey } from "../link/keys.js";
import { nameAndTypeOf, type Type } from "../link/types.js";
import { distinctBy, Memo } from "../support/collections.js";
import type { Provider } from "./graph.js";
import { instantiate, ProviderIndex } from "./provider-index.js";

export interface Found {
  kind: "found";
  provider: Provider;
  /** The ids of the keys that led to it. */
  keys: string[];
  /** Other binding methods for the same key. */
  duplicates: Provider[];
}

export type Choice =
  Found | { kind: "ambiguous"; candidates: Binding[] } | { kind: "missing" };

/** Says who provides a key. */
export class Providers {
  private readonly methods = new ProviderIndex();
  private readonly classes = new ProviderIndex();
  private readonly subtypes = new ProviderIndex();
  private readonly choices = new Memo<string, Choice>();
  private readonly collections = new Memo<string, Found[]>();

  constructor(
    bindings: Binding[],
    private readonly implicitBinding: Catalog["implicitBinding"],
  ) {
    for (const binding of bindings) {
      // A faulty binding still provides its type, so that its consumers report nothing more.
      if (binding.typeParameters.length > 0 && whyNotAKey(binding.type))
        continue;
      (binding.method ? this.methods : this.classes).add(binding, binding.type);
      for (const supertype of binding.supertypes)
        this.subtypes.add(binding, supertype);
    }
  }

  /** A binding method that returns the key; else the class itself; else the one class that declares it. */
  choose(key: Type): Choice {
    return this.choices.get(
      key.id,
      () => this.methodFor(key) ?? this.chooseClass(key),
    );
  }

  /** Whether a binding method provides this class, in the place of its constructor. */
  isReplaced(type: Type): boolean {
    return this.methodFor(type) !== undefined;
  }

  /** What a method that takes its own return type receives. */
  chooseClass(key: Type): Choice {
    const [own] = this.classes.matching(key);
    if (own) return found(own, key);
    const candidates = this.subtypes.matching(key);
    const [only, second] = candidates;
    if (second)
      return {
        kind: "ambiguous",
        candidates: candidates.map(({ binding }) => binding),
      };
    if (only) return this.asClass(only, key);

    const binding =
      key.kind === "declared"
        ? this.implicitBinding(key.declaration)
        : undefined;
    const implicit = binding && instantiate(binding, binding.type, key);
    return implicit ? found(implicit, key) : { kind: "missing" };
  }

  /** Every provider of a type under any name, or of a named key under its name, in order of place. */
  all(type: Type): Found[] {
    return this.collections.get(type.id, () => {
      const keys = nameAndTypeOf(type)
        ? [type]
        : [this.methods, this.classes, this.subtypes].flatMap((index) =>
            index.keysFor(type),
          );
      const each = distinctBy(keys, ({ id }) => id).flatMap((key) => {
        const method = this.methodFor(key);
        const own = method
          ? []
          : this.classes.matching(key).map((provider) => found(provider, key));
        return [
          ...(method ? [method] : own),
          ...this.subtypes
            .matching(key)
            .map((provider) => this.asClass(provider, key)),
        ];
      });
      return distinctBy(each, ({ provider }) => identityOf(provider)).sort(
        (a, b) =>
          compareSpans(a.provider.binding.span, b.provider.binding.span),
      );
    });
  }

  /** A method for exactly this type wins over a generic one. */
  private methodFor(key: Type): Found | undefined {
    const matching = this.methods.matching(key);
    const exact = matching.filter(
      ({ typeArguments }) => typeArguments.length === 0,
    );
    const [first, ...duplicates] = exact.length > 0 ? exact : matching;
    return first && { ...found(first, key), duplicates };
  }

  /** A class is the same instance under every type, also where a method has taken its place. */
  private asClass(provider: Provider, key: Type): Found {
    const choice =
      this.methodFor(provider.type) ?? found(provider, provider.type);
    return { ...choice, keys: [key.id, provider.type.id] };
  }
}

function found(provider: Provider, key: Type): Found {
  return { kind: "found", provider, keys: [key.id], duplicates: [] };
}

export function identityOf({ binding, typeArguments }: Provider): string {
  const { span, label, owner } = binding;
  return [
    label,
    owner.declaration.id,
    span.start,
    ...typeArguments.map(({ id }) => id),
  ].join(" ");
}
