import { isInput, type Binding, type Catalog } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { spellingIdOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { Memo, none } from "../../support/collections.js";
import { hasEnv, isGeneric, keyOf, typesOf } from "./instantiate.js";
import { layersOf, type Candidates } from "./layers.js";
import { handedOnBy, type Needs } from "./needs.js";
import type { Ordering } from "./ordering.js";
import { ProviderIndex } from "./provider-index.js";

/** Everything that offers one key. */
export interface Offers {
  /** A wrapper is a layer by itself, and wraps what the next gives. Methods in one layer are rivals. */
  layers: readonly Candidates[];
  supplied: Candidates;
  own: Candidates;
  subtypes: Candidates;
  /** All the methods and wrappers, with those that are in no layer. */
  methods: Candidates;
  /** Those that lose only because they spell the key otherwise than it is asked for. */
  passedOver?: Candidates;
  /** Those that provide it only if nothing else does, where something does. */
  yielded?: Candidates;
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
    private readonly needs: Needs,
    private readonly ordering: Ordering,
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
      if (binding.wraps) this.methods.add(binding, binding.wraps);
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

  private find(key: Type): Offers {
    const found = {
      supplied: this.supplied.matching(key),
      own: this.classes.matching(key),
      subtypes: this.subtypes.matching(key),
      methods: this.methodsFor(key),
    };
    const { supplied, own, subtypes, methods } = found;
    const count =
      supplied.length + own.length + subtypes.length + methods.length;
    if (count <= 1 && methods.length === 0)
      return this.inEnvironment(none, found);

    const yielded = this.yielding(key, [
      ...methods,
      ...supplied,
      ...own,
      ...subtypes,
    ]);
    const remaining = (providers: Candidates): Candidates =>
      providers.filter((each) => !yielded.includes(each));
    const passedOver = this.speltOtherwise(
      key,
      remaining([...subtypes, ...methods]),
    );
    const kept = (providers: Candidates): Candidates =>
      remaining(providers).filter((each) => !passedOver.includes(each));
    const rest = {
      supplied,
      own: kept(own),
      subtypes: kept(subtypes),
      methods: remaining(methods),
    };
    const stacked =
      supplied.length + rest.own.length + rest.subtypes.length > 0
        ? kept(methods)
        : this.withoutIdleWrappers(kept(methods), key);
    return { ...this.inEnvironment(stacked, rest), passedOver, yielded };
  }

  /** A `Fallback` yields to any provider that is no wrapper or composite. So does a generic function that may be a mere helper. */
  private yielding(key: Type, all: Candidates): Candidates {
    const { needs } = this;
    const isModest = (each: Provider): boolean =>
      isGeneric(each) && each.binding.method?.isTentative === true;
    if (!all.some((each) => each.binding.isFallback === true || isModest(each)))
      return none;
    const isComposite = (each: Provider): boolean => {
      const chosen = handedOnBy(each);
      return [each, ...(chosen ? this.classes.matching(chosen) : [])].some(
        (one) => needs.collects(one, key),
      );
    };
    const others = all.filter(
      (each) => !each.binding.isFallback && !needs.isWrapper(each),
    );
    const isProvided = others.some((each) => !isComposite(each));
    const hasDeclared = others.some(
      ({ binding }) => !binding.method?.isFunction && !isInput(binding),
    );
    return all.filter((each) =>
      each.binding.isFallback
        ? isProvided
        : isModest(each) &&
          hasDeclared &&
          !(
            each.binding.method?.isDeliberate &&
            (needs.isWrapper(each) || hasEnv(each))
          ),
    );
  }

  /** Providers that spell one key differently, `Repo<User>` and `Repo<User, string>` say, each serve their own spelling. */
  private speltOtherwise(key: Type, providers: Candidates): Candidates {
    // A function's result has no one spelling.
    if (
      key.kind === "anonymous" &&
      providers.some(({ binding }) => binding.method?.isFunction)
    )
      return none;
    const exact = providers.filter(
      (each) =>
        !isGeneric(each) && !hasEnv(each) && !this.needs.isWrapper(each),
    );
    const isAlike = (each: Provider): boolean =>
      typesOf(each).some(
        (type) =>
          type.id === key.id && spellingIdOf(type) === spellingIdOf(key),
      );
    return exact.some(isAlike) ? exact.filter((each) => !isAlike(each)) : none;
  }

  private inEnvironment(
    stacked: Candidates,
    found: Pick<Offers, "supplied" | "own" | "subtypes" | "methods">,
  ): Offers {
    const { needs, ordering } = this;
    const { supplied, own, subtypes, methods } = found;
    const hasOthers = supplied.length + own.length + subtypes.length > 0;
    const stack = (...pools: Candidates[]): readonly Candidates[] =>
      stacked.length === 0 ? none : layersOf(pools, hasOthers, needs, ordering);
    if (!stacked.some(hasEnv) && !own.some(hasEnv) && !subtypes.some(hasEnv))
      return { layers: stack(stacked), supplied, own, subtypes, methods };

    const plain = stacked.filter((each) => !hasEnv(each));
    const envWrappers = stacked.filter(
      (each) => hasEnv(each) && needs.isWrapper(each),
    );
    const envMethods = stacked.filter(
      (each) => hasEnv(each) && !needs.isWrapper(each),
    );
    const undisplaced = {
      ...found,
      layers: stack(envWrappers, plain, envMethods),
    };
    if (envMethods.length === 0 && ![...own, ...subtypes].some(hasEnv))
      return undisplaced;
    return {
      layers: stack(envWrappers, plain.filter(needs.isWrapper), envMethods),
      supplied: none,
      own: own.filter(hasEnv),
      subtypes: subtypes.filter(hasEnv),
      methods: methods.filter(
        (each) =>
          hasEnv(each) || (stacked.includes(each) && needs.isWrapper(each)),
      ),
      undisplaced,
    };
  }

  private methodsFor(key: Type): Candidates {
    const all = this.methods.matching(key);
    if (key.kind !== "anonymous" || key.maker === undefined) return all;
    const makersOf = (each: Provider): string[] =>
      each.binding.method?.sources?.functions ??
      [keyOf(each).maker ?? []].flat();
    const { maker } = key;
    const certain = all.filter((each) => makersOf(each).includes(maker));
    if (certain.length === 0)
      return all.filter(({ binding }) => !binding.method?.sources?.isComplete);
    // A function in a module is known by two names, and what takes its place may use either.
    const names = new Set(
      certain.flatMap(({ binding }) => binding.method?.aliases ?? []),
    );
    return all.filter(
      (each) => certain.includes(each) || names.has(keyOf(each).maker ?? ""),
    );
  }

  /** A generic wrapper fits every instantiation, so it must not make one look provided that has nothing to wrap. */
  private withoutIdleWrappers(methods: Candidates, key: Type): Candidates {
    const isIdle = (method: Provider): boolean =>
      isGeneric(method) && this.needs.wrappedBy(method)?.isOptional === false;
    const isImplicit =
      key.kind === "declared" &&
      this.catalog.implicitBinding(key.declaration) !== undefined;
    return !isImplicit && methods.every(isIdle) ? none : methods;
  }
}
