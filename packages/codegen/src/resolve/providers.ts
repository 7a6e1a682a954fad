import { compareSpans } from "../diagnostics/diagnostic.js";
import type { Binding, Catalog, Scope } from "../link/catalog.js";
import { whyNotAKey } from "../link/keys.js";
import { ancestryOf } from "../link/scopes.js";
import { nameAndTypeOf, type Type } from "../link/types.js";
import { distinctBy, Memo, none } from "../support/collections.js";
import { parametersOf } from "./factories.js";
import type { Provider } from "./graph.js";
import { instantiate, ProviderIndex } from "./provider-index.js";
import { coreOf, isCollection, readRequest } from "./request-syntax.js";

export interface Found {
  kind: "found";
  provider: Provider;
  /** The ids of the keys that led to it. */
  keys: string[];
}

export type Choice =
  Found | { kind: "ambiguous"; candidates: Binding[] } | { kind: "missing" };

type Candidates = readonly Provider[];

/** Everything that offers one key, less what the environment displaces. */
interface Offers {
  /** A method wraps what the next layer gives. Two methods in one layer are duplicates. */
  layers: readonly Candidates[];
  supplied: Candidates;
  own: Candidates;
  subtypes: Candidates;
  isDisplacing: boolean;
}

/** Says who provides a key. */
export class Providers {
  private readonly methods = new ProviderIndex();
  private readonly supplied = new ProviderIndex();
  private readonly classes = new ProviderIndex();
  private readonly subtypes = new ProviderIndex();
  private readonly offers = new Memo<string, Offers>();
  private readonly collections = new Memo<string, Found[]>();

  constructor(
    bindings: Binding[],
    private readonly implicitBinding: Catalog["implicitBinding"],
  ) {
    for (const binding of bindings) {
      // A faulty binding still provides its type, so that its consumers report nothing more.
      if (binding.typeParameters.length > 0 && whyNotAKey(binding.type))
        continue;
      (binding.method
        ? this.methods
        : binding.supplied
          ? this.supplied
          : this.classes
      ).add(binding, binding.type);
      for (const supertype of binding.supertypes)
        (binding.supplied ? this.supplied : this.subtypes).add(
          binding,
          supertype,
        );
    }
  }

  /**
   * A binding method that returns the key; else a scope's value; else the class itself; else the one class that declares it.
   * A method that asks for its own return type gets what comes after it.
   */
  choose(key: Type, asker?: Provider): Choice {
    const offers = this.offersFor(key);
    const method = offers.layers[this.layerOf(asker, key) + 1]?.[0];
    if (method) return found(method, key);
    return offers.supplied.length > 0
      ? chooseSupplied(offers.supplied, key, asker?.binding.scope)
      : this.chooseClass(key, offers);
  }

  /** Whether something else is given to whoever asks for this provider's own type. */
  isReplaced(provider: Provider): boolean {
    const { layers, own } = this.offersFor(provider.type);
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
    const { layers, supplied } = this.offersFor(method.type);
    const layer = layers[this.layerOf(method, method.type)];
    if (!layer) return [];
    return [
      ...layer.filter((each) => !isSame(each, method)),
      ...(supplied.length > 0 && !isWrapper(method) ? supplied : []),
    ];
  }

  /** Whether the environment has providers of its own for the key. */
  isDisplaced(key: Type): boolean {
    return this.offersFor(key).isDisplacing;
  }

  /** Whether a method is among those that remain for the key. */
  isOnTop(method: Provider, key: Type): boolean {
    return this.layerOf(method, key) >= 0;
  }

  /** Every provider of a type under any name, or of a named key under its name, in order of place. */
  all(type: Type): Found[] {
    return this.collections.get(type.id, () => {
      const indexes = [
        this.methods,
        this.supplied,
        this.classes,
        this.subtypes,
      ];
      const keys = nameAndTypeOf(type)
        ? [type]
        : indexes.flatMap((index) => index.keysFor(type));
      const each = distinctBy(keys, ({ id }) => id).flatMap((key) => {
        const { layers, supplied, own, subtypes } = this.offersFor(key);
        const direct = layers[0]?.slice(0, 1) ?? [
          ...supplied.filter(({ binding }) => !binding.mayBeUndefined),
          ...own,
        ];
        return [
          ...direct.map((provider) => found(provider, key)),
          ...subtypes.map((provider) => this.asClass(provider, key)),
        ];
      });
      return distinctBy(
        each.filter((choice) => choice.kind === "found"),
        ({ provider }) => identityOf(provider),
      ).sort((a, b) =>
        compareSpans(a.provider.binding.span, b.provider.binding.span),
      );
    });
  }

  private layerOf(asker: Provider | undefined, key: Type): number {
    if (!asker?.binding.method || asker.type.id !== key.id) return -1;
    return this.offersFor(key).layers.findIndex((layer) =>
      layer.some((each) => isSame(each, asker)),
    );
  }

  private chooseClass(key: Type, { own, subtypes }: Offers): Choice {
    if (own[0]) return found(own[0], key);
    const [only, second] = subtypes;
    if (second) return ambiguous(subtypes);
    if (only) return this.asClass(only, key);

    const binding =
      key.kind === "declared"
        ? this.implicitBinding(key.declaration)
        : undefined;
    const implicit = binding && instantiate(binding, binding.type, key);
    return implicit ? found(implicit, key) : { kind: "missing" };
  }

  /** A class is the same instance under every type, also where something has taken its place. */
  private asClass(provider: Provider, key: Type): Choice {
    const offers = this.offersFor(provider.type);
    const [method] = offers.layers[0] ?? [];
    const choice = method
      ? found(method, provider.type)
      : this.chooseClass(provider.type, offers);
    return choice.kind === "found"
      ? { ...choice, keys: [key.id, ...choice.keys] }
      : choice;
  }

  private offersFor(key: Type): Offers {
    return this.offers.get(key.id, () => this.findOffers(key));
  }

  private findOffers(key: Type): Offers {
    const methods = this.methods.matching(key);
    const supplied = this.supplied.matching(key);
    const own = this.classes.matching(key);
    const subtypes = this.subtypes.matching(key);
    if (!methods.some(hasEnv) && !own.some(hasEnv) && !subtypes.some(hasEnv)) {
      return {
        layers: methods.length === 0 ? none : layered([methods]),
        supplied,
        own,
        subtypes,
        isDisplacing: false,
      };
    }

    const wrappers = methods.filter(isWrapper);
    const envMethods = methods.filter(
      (each) => hasEnv(each) && !wrappers.includes(each),
    );
    const isDisplacing =
      envMethods.length > 0 || [...own, ...subtypes].some(hasEnv);
    const remaining = (providers: Candidates): Candidates =>
      isDisplacing ? providers.filter(hasEnv) : providers;
    const plain = (isDisplacing ? wrappers : methods).filter(
      (each) => !hasEnv(each),
    );
    const layers = layered([wrappers.filter(hasEnv), plain, envMethods]);
    return {
      layers,
      supplied: remaining(supplied),
      own: remaining(own),
      subtypes: remaining(subtypes),
      isDisplacing,
    };
  }
}

/** Within a layer, a method for exactly this type wins over a generic one. */
function layered(layers: Candidates[]): Candidates[] {
  const isExact = ({ typeArguments }: Provider): boolean =>
    typeArguments.length === 0;
  return layers
    .filter((layer) => layer.length > 0)
    .map((layer) => (layer.some(isExact) ? layer.filter(isExact) : layer));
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

/** A method that takes its own return type, directly or deferred. */
export function isWrapper(method: Provider): boolean {
  const isOwnKey = ({ id }: Type): boolean => id === method.type.id;
  return (
    method.binding.method !== undefined &&
    parametersOf(method).some(({ type, isAssisted }) => {
      const request = readRequest(type, isOwnKey);
      const core = coreOf(request);
      return (
        !isAssisted &&
        core.kind === "key" &&
        isOwnKey(core.key) &&
        !isCollection(request)
      );
    })
  );
}

function hasEnv({ binding }: Provider): boolean {
  return binding.envs !== undefined;
}

function found(provider: Provider, key: Type): Found {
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

/** Equal exactly for the same binding with the same type arguments. */
export type Identity = Binding | string;

export function identityOf({ binding, typeArguments }: Provider): Identity {
  if (typeArguments.length === 0) return binding;
  return [
    binding.label,
    binding.owner.declaration.id,
    binding.span.start,
    ...typeArguments.map(({ id }) => id),
  ].join(" ");
}
