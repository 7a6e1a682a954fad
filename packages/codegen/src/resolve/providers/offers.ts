import type { Binding, Catalog } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { spellingIdOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { Memo, none } from "../../support/collections.js";
import { parametersOf, typesOf } from "./instantiate.js";
import { ProviderIndex } from "./provider-index.js";
import { coreOf, isCollection, readRequest } from "./request-syntax.js";

export type Candidates = readonly Provider[];

/** Everything that offers one key. */
export interface Offers {
  /** A method wraps what the next layer gives. Two methods in one layer are duplicates. */
  layers: readonly Candidates[];
  supplied: Candidates;
  own: Candidates;
  subtypes: Candidates;
  /** All the methods, with those that are in no layer. */
  methods: Candidates;
  /** Those that lose only because they spell the key otherwise than it is asked for. */
  passedOver?: Candidates;
  /** Where the environment has providers of its own: what there is without displacing the others. */
  undisplaced?: Offers;
}

/** Gathers what offers each key, less what the environment displaces. */
export class OfferIndex {
  private readonly methods: ProviderIndex;
  private readonly supplied: ProviderIndex;
  private readonly classes: ProviderIndex;
  private readonly subtypes: ProviderIndex;
  private readonly offers = new Memo<string, Offers>();

  constructor(
    bindings: Binding[],
    private readonly catalog: Catalog,
  ) {
    const index = (): ProviderIndex => new ProviderIndex(catalog.types);
    [this.methods, this.supplied, this.classes, this.subtypes] = [
      index(),
      index(),
      index(),
      index(),
    ];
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

  get indexes(): ProviderIndex[] {
    return [this.methods, this.supplied, this.classes, this.subtypes];
  }

  /** The providers' type arguments are spelt as the key is, since their accessors are named after that. */
  of(key: Type): Offers {
    return this.offers.get(
      key.kind === "anonymous"
        ? `${spellingIdOf(key)} ${key.maker}`
        : spellingIdOf(key),
      () => this.find(key),
    );
  }

  /** The parameter through which a method takes its own return type, directly or deferred. */
  wrappedBy(method: Provider): { isOptional: boolean } | undefined {
    if (!method.binding.method) return undefined;
    const isOwnKey = ({ id }: Type): boolean => id === method.type.id;
    for (const { type, isAssisted, isOptional } of parametersOf(method)) {
      if (isAssisted) continue;
      const request = readRequest(type, isOwnKey, this.catalog.types.settle);
      const core = coreOf(request);
      if (core.kind === "key" && isOwnKey(core.key) && !isCollection(request))
        return { isOptional: isOptional || request.kind === "optional" };
    }
    return undefined;
  }

  readonly isWrapper = (method: Provider): boolean =>
    this.wrappedBy(method) !== undefined;

  private find(key: Type): Offers {
    const supplied = this.supplied.matching(key);
    const own = this.classes.matching(key);
    const [classes, all] = [this.subtypes.matching(key), this.methodsFor(key)];
    const passedOver =
      classes.length + all.length > 1
        ? this.speltOtherwise(key, [...classes, ...all])
        : none;
    const kept = (providers: Candidates): Candidates =>
      providers.filter((each) => !passedOver.includes(each));
    const subtypes = kept(classes);
    const methods =
      all.length === 0 || supplied.length + own.length + subtypes.length > 0
        ? kept(all)
        : this.withoutIdleWrappers(kept(all), key);
    return {
      ...this.inEnvironment(methods, all, { supplied, own, subtypes }),
      passedOver,
    };
  }

  /** Providers that spell one key differently, `Repo<User>` and `Repo<User, string>` say, each serve their own spelling. */
  private speltOtherwise(key: Type, providers: Candidates): Candidates {
    const exact = providers.filter(
      (each) => !isGeneric(each) && !hasEnv(each) && !this.isWrapper(each),
    );
    const isAlike = (each: Provider): boolean =>
      typesOf(each).some(
        (type) =>
          type.id === key.id && spellingIdOf(type) === spellingIdOf(key),
      );
    return exact.some(isAlike) ? exact.filter((each) => !isAlike(each)) : none;
  }

  private inEnvironment(
    methods: Candidates,
    all: Candidates,
    { supplied, own, subtypes }: Pick<Offers, "supplied" | "own" | "subtypes">,
  ): Offers {
    if (!methods.some(hasEnv) && !own.some(hasEnv) && !subtypes.some(hasEnv))
      return {
        layers: methods.length === 0 ? none : layered([methods]),
        supplied,
        own,
        subtypes,
        methods: all,
      };

    const wrappers = methods.filter(this.isWrapper);
    const envMethods = methods.filter(
      (each) => hasEnv(each) && !wrappers.includes(each),
    );
    const layersOf = (plain: Candidates): Candidates[] =>
      layered([
        wrappers.filter(hasEnv),
        plain.filter((each) => !hasEnv(each)),
        envMethods,
      ]);
    const undisplaced = {
      layers: layersOf(methods),
      supplied,
      own,
      subtypes,
      methods: all,
    };
    if (envMethods.length === 0 && ![...own, ...subtypes].some(hasEnv))
      return undisplaced;
    return {
      layers: layersOf(wrappers),
      supplied: none,
      own: own.filter(hasEnv),
      subtypes: subtypes.filter(hasEnv),
      methods: all.filter((each) => hasEnv(each) || wrappers.includes(each)),
      undisplaced,
    };
  }

  private methodsFor(key: Type): Candidates {
    const all = this.methods.matching(key);
    if (key.kind !== "anonymous" || key.maker === undefined) return all;
    const { maker } = key;
    const certain = all.filter(({ binding }) =>
      binding.method?.sources?.functions.includes(maker),
    );
    return certain.length > 0
      ? certain
      : all.filter(({ binding }) => !binding.method?.sources?.isComplete);
  }

  /** A generic wrapper fits every instantiation, so it must not make one look provided that has nothing to wrap. */
  private withoutIdleWrappers(methods: Candidates, key: Type): Candidates {
    const isIdle = (method: Provider): boolean =>
      isGeneric(method) && this.wrappedBy(method)?.isOptional === false;
    const isImplicit =
      key.kind === "declared" &&
      this.catalog.implicitBinding(key.declaration) !== undefined;
    return !isImplicit && methods.every(isIdle) ? none : methods;
  }
}

/** Within a layer, a method for exactly this type wins over a generic one. */
function layered(layers: Candidates[]): Candidates[] {
  return layers
    .filter((layer) => layer.length > 0)
    .map((layer) =>
      layer.every(isGeneric) ? layer : layer.filter((each) => !isGeneric(each)),
    );
}

export function isGeneric({ typeArguments }: Provider): boolean {
  return typeArguments.length > 0;
}

export function hasEnv({ binding }: Provider): boolean {
  return binding.envs !== undefined;
}
