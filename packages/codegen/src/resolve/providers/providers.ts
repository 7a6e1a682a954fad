import {
  ancestryOf,
  type Binding,
  type Catalog,
  type Scope,
} from "../../model/catalog.js";
import type { Overshadowed, Provider } from "../../model/graph.js";
import { withoutNull } from "../../model/types/keys.js";
import type { Type } from "../../model/types/type.js";
import {
  headOf,
  nameAndTypeOf,
  withName,
  withoutName,
} from "../../model/types/types.js";
import { groupBy, once } from "../../support/collections.js";
import { instantiate } from "./instantiate.js";
import {
  hasEnv,
  isGeneric,
  OfferIndex,
  type Candidates,
  type Offers,
} from "./offers.js";

export interface Found {
  kind: "found";
  provider: Provider;
  /** The ids of the keys that led to it. */
  keys: string[];
}

export type Choice =
  Found | { kind: "ambiguous"; candidates: Binding[] } | { kind: "missing" };

/** Says who provides a key. */
export class Providers {
  readonly offers: OfferIndex;
  private readonly classesByHead = once(() =>
    groupBy(
      this.catalog.bindings.filter(({ method }) => !method),
      ({ type }) => headOf(type),
    ),
  );

  /** `asked` has the ids of the keys of which something wants the one provider, once that is known. */
  constructor(
    bindings: Binding[],
    private readonly catalog: Catalog,
    private readonly asked?: ReadonlySet<string>,
  ) {
    this.offers = new OfferIndex(bindings, catalog);
  }

  /**
   * A binding method that returns the key; else a scope's value; else the class itself; else the one class that declares it.
   * A method that asks for its own return type gets what comes after it.
   */
  choose(key: Type, asker?: Provider): Choice {
    const present = this.displacedForm(key);
    if (present) return this.choose(present, asker);
    const offers = this.offers.of(key);
    const layer = offers.layers[this.layerOf(asker, key) + 1];
    const method = layer?.[0];
    // Two that are spelt alike are duplicates, and have their own error.
    if (method)
      return layer.length > 1 && this.rivalsOf(method).length === 0
        ? ambiguous(layer)
        : found(method, key);
    return offers.supplied.length > 0
      ? chooseSupplied(offers.supplied, key, asker?.binding.scope)
      : this.chooseClass(key, offers);
  }

  /** Whether something else is given to whoever asks for this provider's own type. */
  isReplaced(provider: Provider): boolean {
    if (this.displacedForm(provider.type)) return true;
    const { layers, own } = this.offers.of(provider.type);
    if (provider.binding.method)
      return !layers[0]?.some((each) => isSame(each, provider));
    return (
      !provider.binding.supplied &&
      !provider.binding.isImplicit &&
      (layers.length > 0 || own.length === 0)
    );
  }

  /** The other providers that make a method a duplicate. */
  rivalsOf(method: Provider): Provider[] {
    const { layers, supplied } = this.offers.of(method.type);
    const layer = layers[this.layerOf(method, method.type)];
    if (!layer) return [];
    return [
      ...layer.filter((each) => !isSame(each, method)),
      ...(supplied.length > 0 && !this.offers.isWrapper(method)
        ? supplied
        : []),
    ];
  }

  /** What a method keeps from its key, where whoever wrote that would hardly expect it. */
  overshadowedBy(method: Provider): Overshadowed[] {
    const { layers, methods, own, subtypes } = this.offers.of(method.type);
    if (!this.isOnTop(method, method.type)) return [];
    const as =
      (kind: Overshadowed["kind"]) =>
      (provider: Provider): Overshadowed => ({ kind, provider });
    if (isGeneric(method))
      return this.offers.isWrapper(method)
        ? []
        : [...own, ...subtypes]
            .filter((each) => !isGeneric(each))
            .map(as("class"));
    const unused = methods.filter(
      (each) =>
        !layers.some((layer) => layer.includes(each)) &&
        hasEnv(each) === hasEnv(method),
    );
    return [
      ...unused
        .filter((each) => isGeneric(each) && this.offers.isWrapper(each))
        .map(as("wrapper")),
      ...unused.filter((each) => !isGeneric(each)).map(as("spelling")),
    ];
  }

  /**
   * What offers a key to `All` and to `start()`. An `Env` class that extends a service takes just that one's place there,
   * unless something wants the one provider: then all the others must go.
   */
  offersToAll(key: Type): Offers {
    const offers = this.offers.of(key);
    const { undisplaced } = offers;
    if (!undisplaced || this.asked?.has(key.id) !== false) return offers;
    const classes = [...undisplaced.own, ...undisplaced.subtypes];
    const standsIn = (each: Provider): boolean =>
      typesOfBinding(this.originalOf(each)).some(
        (type) => headOf(withoutName(type)) === headOf(withoutName(key)),
      );
    const isNarrow =
      classes.filter(hasEnv).every(standsIn) &&
      !undisplaced.methods.some(
        (each) => hasEnv(each) && !this.offers.isWrapper(each),
      );
    return isNarrow ? undisplaced : offers;
  }

  /** The marked class, of any environment, that an environment's class extends, and whose place it so takes. */
  originalOf(provider: Provider): Binding | undefined {
    if (!hasEnv(provider)) return undefined;
    const originals = provider.binding.supertypes
      .map(withoutName)
      .flatMap((type) => this.classesByHead().get(headOf(type)) ?? []);
    return originals.find(({ envs }) => !envs) ?? originals[0];
  }

  /**
   * Whether it keeps its place in `All` and in `start()`, though the one provider of its type is an `Env` class:
   * that class takes the place of a subclass of it.
   */
  isSpared(provider: Provider): boolean {
    const { undisplaced } = this.offers.of(provider.type);
    return (
      undisplaced !== undefined &&
      undisplaced.layers.length === 0 &&
      undisplaced.own.some((each) => isSame(each, provider)) &&
      this.offersToAll(provider.type) === undisplaced &&
      undisplaced.subtypes.every(
        (each) => this.originalOf(each) !== provider.binding,
      )
    );
  }

  /** What stands for a class in the collection of a key. */
  asItem(provider: Provider, key: Type): Choice {
    return this.isSpared(provider)
      ? found(provider, key)
      : this.asClass(provider, key);
  }

  /** Whether the environment's own providers of the key put this one out of use. */
  isDisplaced(provider: Provider, key: Type): boolean {
    const offers =
      key.id === provider.type.id &&
      !provider.binding.method &&
      !this.isSpared(provider)
        ? this.offers.of(key)
        : this.offersToAll(key);
    return offers.undisplaced !== undefined && !this.isOnTop(provider, key);
  }

  /** A class is the same instance under every type, also where something has taken its place. */
  private asClass(provider: Provider, key: Type): Choice {
    const offers = this.offers.of(provider.type);
    const [method] = offers.layers[0] ?? [];
    const choice = method
      ? found(method, provider.type)
      : this.chooseClass(provider.type, offers);
    return choice.kind === "found"
      ? { ...choice, keys: [key.id, ...choice.keys] }
      : choice;
  }

  /** The `T` of a key `T | null`, if the environment has its own provider of `T` and none of the key. */
  private displacedForm(key: Type): Type | undefined {
    const named = nameAndTypeOf(key);
    const bare = named?.type ?? key;
    const present = withoutNull(bare);
    if (present === bare) return undefined;
    const form = withName(present, named?.name);
    return this.offers.of(form).undisplaced &&
      !this.offers.of(key).methods.some(hasEnv)
      ? form
      : undefined;
  }

  /** Whether a method is among those that remain for the key. */
  private isOnTop(method: Provider, key: Type): boolean {
    return this.layerOf(method, key) >= 0;
  }

  private layerOf(asker: Provider | undefined, key: Type): number {
    if (!asker?.binding.method || asker.type.id !== key.id) return -1;
    return this.offers
      .of(key)
      .layers.findIndex((layer) => layer.some((each) => isSame(each, asker)));
  }

  private chooseClass(key: Type, { own, subtypes }: Offers): Choice {
    if (own[0]) return found(own[0], key);
    const [only, second] = subtypes;
    if (second) return ambiguous(subtypes);
    if (only) return this.asClass(only, key);
    const binding =
      key.kind === "declared"
        ? this.catalog.implicitBinding(key.declaration)
        : undefined;
    const implicit =
      binding && instantiate(binding, binding.type, key, this.catalog.types);
    return implicit ? found(implicit, key) : { kind: "missing" };
  }
}

/** Where several scopes are given a type, a scoped service gets that of the innermost scope that it lives in. */
function chooseSupplied(
  supplied: Candidates,
  key: Type,
  scope: Scope | undefined,
): Choice {
  const visible = ancestryOf(scope).map((each) =>
    supplied.filter(({ binding }) => binding.scope === each),
  );
  const candidates = visible.find((each) => each.length > 0) ?? supplied;
  const [only, second] = candidates;
  return only && !second ? found(only, key) : ambiguous(candidates);
}

export function found(provider: Provider, key: Type): Found {
  return { kind: "found", provider, keys: [key.id] };
}

function ambiguous(candidates: Candidates): Choice {
  return {
    kind: "ambiguous",
    candidates: candidates.map(({ binding }) => binding),
  };
}

function isSame(a: Provider, b: Provider): boolean {
  return a.binding === b.binding && a.type.id === b.type.id;
}

function typesOfBinding(binding: Binding | undefined): Type[] {
  return binding ? [binding.type, ...binding.supertypes] : [];
}
