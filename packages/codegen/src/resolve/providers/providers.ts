import { ancestryOf, type Binding, type Catalog } from "../../model/catalog.js";
import type { Overshadowed, Provider } from "../../model/graph.js";
import { withoutNull } from "../../model/types/keys.js";
import type { Type } from "../../model/types/type.js";
import {
  headOf,
  nameAndTypeOf,
  withName,
  withoutName,
} from "../../model/types/types.js";
import { groupBy, none, once } from "../../support/collections.js";
import {
  hasEnv,
  instantiate,
  isGeneric,
  isSame,
  keyOf,
  typesOf,
} from "./instantiate.js";
import type { Candidates } from "./layers.js";
import { handedOnBy, type Needs } from "./needs.js";
import { OfferIndex, type Offers } from "./offers.js";
import { Ordering } from "./ordering.js";

export interface Found {
  kind: "found";
  provider: Provider;
  /** The ids of the keys that led to it. */
  keys: string[];
  /** It is only the first of several methods, which is a fault unless they are just items. */
  isContested?: boolean;
}

export type Choice =
  Found | { kind: "ambiguous"; candidates: Binding[] } | { kind: "missing" };

/** Says who provides a key. */
export class Providers {
  readonly offers: OfferIndex;
  readonly ordering: Ordering;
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
    readonly needs: Needs,
    private readonly asked?: ReadonlySet<string>,
  ) {
    this.ordering = new Ordering(bindings);
    this.offers = new OfferIndex(bindings, catalog, needs, this.ordering);
  }

  /**
   * The outermost wrapper; else a binding method that returns the key; else a supplied value; else the class itself; else the one class that declares it.
   * A wrapper that asks for its own key gets what comes after it.
   */
  choose(key: Type, asker?: Provider): Choice {
    const present = this.displacedForm(key);
    if (present) return this.choose(present, asker);
    const offers = this.offers.of(key);
    if (asker?.binding.supplied) return this.chooseDefault(key, offers);
    const own = this.layerOf(asker, key);
    const layer = offers.layers[own + 1] ?? none;
    const [method, second] = layer;
    if (method?.binding.isFallback && !this.needs.isWrapper(method)) {
      const classes = handedOnBy(method)
        ? none
        : [...offers.own, ...offers.subtypes];
      const all = [
        ...layer,
        ...classes.filter(({ binding }) => binding.isFallback),
      ];
      return all.length > 1 ? ambiguous(all) : found(method, key);
    }
    // Two that are spelt alike are rivals, and have their own error.
    if (method && second)
      return own >= 0 || this.rivalsOf(method).length === 0
        ? ambiguous(layer)
        : { ...found(method, key), isContested: true };
    if (method) return found(method, key);
    return offers.supplied.length > 0
      ? chooseSupplied(offers.supplied, key, asker?.binding)
      : this.chooseClass(key, offers);
  }

  /** Whether something else is given to whoever asks for this provider's own type. */
  isReplaced(provider: Provider): boolean {
    if (this.displacedForm(provider.type)) return true;
    const { layers, own } = this.offers.of(provider.type);
    if (provider.binding.method) return !this.isOutermost(provider);
    return (
      !provider.binding.supplied &&
      !provider.binding.isImplicit &&
      (layers.length > 0 || own.length === 0)
    );
  }

  /** The methods that no wrapper or other method stands in front of, or that are items beside a composite. */
  outermost({ layers }: Offers): Candidates {
    const [top] = layers[0] ?? none;
    return top && this.needs.isWrapper(top) ? [top] : layers.flat();
  }

  private isOutermost(method: Provider): boolean {
    return this.outermost(this.offers.of(method.type)).some((each) =>
      isSame(each, method),
    );
  }

  /** The other providers that make a method a duplicate. */
  rivalsOf(method: Provider): Provider[] {
    const { layers, supplied } = this.offers.of(method.type);
    const layer = layers[this.layerOf(method, method.type)];
    // Those that a wrapper must choose from are ambiguous there.
    if (!layer || method.binding.isFallback || this.needs.isWrapper(method))
      return [];
    return [
      ...(layer === layers[0]
        ? layer.filter((each) => !isSame(each, method))
        : []),
      ...supplied,
    ];
  }

  /** What a method keeps from its key, where whoever wrote that would hardly expect it. */
  overshadowedBy(method: Provider): Overshadowed[] {
    const { layers, methods, own, subtypes } = this.offers.of(keyOf(method));
    if (!this.isOnTop(method, keyOf(method))) return [];
    const as =
      (kind: Overshadowed["kind"]) =>
      (provider: Provider): Overshadowed => ({ kind, provider });
    if (isGeneric(method))
      return this.needs.isWrapper(method)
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
        .filter((each) => isGeneric(each) && this.needs.isWrapper(each))
        .map(as("wrapper")),
      ...unused
        .filter((each) => !isGeneric(each) && !each.binding.wraps)
        .map(as("spelling")),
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
        (each) => hasEnv(each) && !this.needs.isWrapper(each),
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

  /** Whether it is a `Fallback` that something else has relieved of a type, and that provides no other type that `matters`. */
  hasYielded(
    provider: Provider,
    matters: (type: Type) => boolean = isOwnType,
  ): boolean {
    if (!provider.binding.isFallback) return false;
    const yields = (type: Type): boolean =>
      this.offers.of(type).yielded?.some((each) => isSame(each, provider)) ===
      true;
    const [own, ...others] = [keyOf(provider), ...typesOf(provider).slice(1)];
    const keys = others.filter(matters);
    return (
      yields(own) ||
      (keys.length > 0 ? keys.every(yields) : others.some(yields))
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
    const choice =
      offers.layers.length > 0
        ? this.choose(provider.type)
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
    if (
      !asker ||
      !(asker.binding.method ?? asker.binding.wraps) ||
      keyOf(asker).id !== key.id
    )
      return -1;
    return this.offers
      .of(key)
      .layers.findIndex((layer) => layer.some((each) => isSame(each, asker)));
  }

  private chooseDefault(key: Type, { yielded = none }: Offers): Choice {
    const candidates = yielded.filter((each) => !this.needs.isWrapper(each));
    const [only, second] = candidates;
    if (!only || second) return ambiguous(candidates);
    return only.binding.method || only.type.id === key.id
      ? { kind: "found", provider: only, keys: [] }
      : this.choose(only.type);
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

/** Where several containers are given a type, a cached service gets that of the innermost one that it lives in. */
function chooseSupplied(
  supplied: Candidates,
  key: Type,
  asker: Binding | undefined,
): Choice {
  const homes =
    !asker || asker.lifetime === "injectable"
      ? []
      : [...ancestryOf(asker.scope), undefined];
  const visible = homes.map((each) =>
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

function typesOfBinding(binding: Binding | undefined): Type[] {
  return binding ? [binding.type, ...binding.supertypes] : [];
}

export function isOwnType(type: Type): boolean {
  const bare = withoutName(type);
  return bare.kind === "declared" && bare.declaration.isOwn;
}
