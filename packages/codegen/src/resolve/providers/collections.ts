import { compareSpans } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/problem.js";
import type { TypeRelations } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { asKey, withoutNull } from "../../model/types/keys.js";
import { isComputed } from "../../model/types/reductions.js";
import { spellingIdOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  headOf,
  makeType,
  nameAndTypeOf,
  withName,
  withoutAliases,
  withoutName,
  withoutUndefined,
} from "../../model/types/types.js";
import {
  append,
  compareText,
  distinctBy,
  Memo,
} from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import {
  identityOf,
  labelOf,
  parametersOf,
  typesOf,
  type Identity,
} from "./instantiate.js";
import { hasEnv, isGeneric } from "./offers.js";
import { found, type Choice, type Found, type Providers } from "./providers.js";
import { fitsWildcard, formsOf, hasWildcard } from "./unify.js";

export interface Item extends Found {
  /** Under which it is offered. With `any` or a union, that is not the collection's own. */
  key: Type;
  /** Where it is ordered: at the service whose place it takes, if it is an environment's. */
  place: Span;
  /** It is an instantiation that is here only because the graph builds it anyway. */
  isIncidental: boolean;
}

/** Finds the items of each `All`. */
export class Collections {
  private readonly items = new Memo<string, Item[]>();
  /** The instantiations that the graph builds anyway, by the head of each type that they have. */
  private readonly built = new Map<
    string,
    { provider: Provider; type: Type }[]
  >();

  constructor(
    private readonly providers: Providers,
    private readonly types: TypeRelations,
    built: Provider[],
  ) {
    for (const provider of built)
      for (const type of typesOf(provider))
        append(this.built, headOf(withoutName(type)), { provider, type });
  }

  /** Every provider of a type under any name, or of a named key under its name, in order of place. */
  of(type: Type): Item[] {
    return this.items.get(spellingIdOf(type), () => {
      const all = this.membersOf(type).flatMap((member) =>
        this.itemsOf(member),
      );
      const certainFirst = [
        ...all.filter(({ isIncidental }) => !isIncidental),
        ...all.filter(({ isIncidental }) => isIncidental),
      ];
      const distinct = distinctBy(certainFirst, ({ provider }) =>
        identityOf(provider),
      );
      const byLabel = (a: Item, b: Item): number =>
        a.provider.binding === b.provider.binding
          ? compareText(labelOf(a.provider), labelOf(b.provider))
          : 0;
      return this.withoutRepeats(
        distinct.sort(
          (a, b) =>
            compareSpans(a.place, b.place) ||
            this.compareWrapped(a, b) ||
            byLabel(a, b),
        ),
      );
    });
  }

  /** Whether TypeScript would refuse an item that `any` has taken in. */
  isLoose(type: Type): boolean {
    const members = this.membersOf(type).map(withoutName);
    const others = members.some(hasWildcard)
      ? this.of(type)
          .map(({ key }) => withoutName(key))
          .filter((key) => !members.some(({ id }) => id === key.id))
      : [];
    return (
      others.length > 0 &&
      !this.types.isAssignable(
        makeType({ kind: "union" }, others),
        withoutName(type),
      )
    );
  }

  /** The instantiations of one generic wrapper keep the order of what they wrap. */
  private compareWrapped(a: Item, b: Item): number {
    const [first, second] = [a, b].map(
      ({ provider }) => this.wrappedBy(provider).at(-1)?.binding.span,
    );
    return compareSpans(first, second);
  }

  /** A union that nothing provides stands for its members. */
  membersOf(type: Type, depth = 0): Type[] {
    const named = nameAndTypeOf(type);
    const bare = named?.type ?? type;
    const present = withoutNull(bare);
    if (present !== bare)
      return [
        type,
        ...this.membersOf(withName(present, named?.name), depth + 1),
      ];
    const end = withoutAliases(bare);
    const whole =
      end.kind === "declared" && !isComputed(end)
        ? end
        : this.types.settle(end);
    const union = formsOf(whole).find(({ kind }) => kind === "union") ?? whole;
    if (union.kind !== "union" || depth > 16 || this.keysOf(type).length > 0)
      return [type];
    return union.args.flatMap((member) =>
      this.membersOf(withName(asKey(member), named?.name), depth + 1),
    );
  }

  private keysOf(type: Type): Type[] {
    const { indexes } = this.providers.offers;
    const name = nameAndTypeOf(type)?.name;
    const bare = withoutName(type);
    const offered = hasWildcard(bare)
      ? indexes.flatMap((index) => index.keysLike(bare))
      : indexes.flatMap((index) => index.keysFor(bare));
    const built = (this.built.get(headOf(bare)) ?? []).map((each) => each.type);
    const isAsked =
      name &&
      !hasWildcard(bare) &&
      this.providers.choose(type).kind !== "missing";
    const keys = [...offered, ...built, ...(isAsked ? [type] : [])].filter(
      (key) =>
        fitsWildcard(bare, withoutName(key)) &&
        (!name || nameAndTypeOf(key)?.name.id === name.id),
    );
    return distinctBy(
      keys,
      (key) =>
        `${spellingIdOf(key)} ${key.kind === "anonymous" ? key.maker : ""}`,
    );
  }

  private itemsOf(type: Type): Item[] {
    const isWild = hasWildcard(withoutName(type));
    return this.keysOf(type).flatMap((key) => {
      const { layers, supplied, own, subtypes, undisplaced } =
        this.providers.offersToAll(key);
      const built = (this.built.get(headOf(withoutName(key))) ?? [])
        .filter(
          (each) =>
            each.type.id === key.id && (!undisplaced || hasEnv(each.provider)),
        )
        .map(({ provider }) => provider);
      const isBuilt = (provider: Provider): boolean =>
        built.some((each) => identityOf(each) === identityOf(provider));
      const item = (choice: Choice, isIncidental: boolean): Item[] =>
        choice.kind === "found"
          ? [
              {
                ...choice,
                key,
                isIncidental,
                place: (
                  this.providers.originalOf(choice.provider) ??
                  choice.provider.binding
                ).span,
              },
            ]
          : [];
      const standsForCertain =
        undisplaced &&
        [...undisplaced.subtypes, ...undisplaced.methods].some(
          (each) => !isGeneric(each),
        );
      // `any` does not say which instantiation of a generic provider is meant.
      const offer = (provider: Provider, choice: Choice): Item[] =>
        isWild && isGeneric(provider) && !standsForCertain
          ? isBuilt(provider)
            ? item(choice, true)
            : []
          : item(choice, false);

      const classes = subtypes.flatMap((each) =>
        offer(each, this.providers.asItem(each, key)),
      );
      const values = supplied
        .filter(({ binding }) => !binding.mayBeUndefined)
        .flatMap((each) => offer(each, found(each, key)));
      const others = built
        .filter((each) => !each.binding.method && each.type.id !== key.id)
        .flatMap((each) => item(this.providers.asItem(each, key), true));
      const top = layers[0]?.[0];
      if (!top) {
        const itself = own.flatMap((each) =>
          offer(
            each,
            this.providers.isReplaced(each)
              ? this.providers.asItem(each, key)
              : found(each, key),
          ),
        );
        return [...values, ...itself, ...classes, ...others];
      }
      const wrapsCertain =
        this.providers.offers.isWrapper(top) &&
        [...values, ...classes].some(({ isIncidental }) => !isIncidental);
      return [
        ...(wrapsCertain
          ? item(found(top, key), false)
          : offer(top, found(top, key))),
        ...classes,
        ...others,
      ];
    });
  }

  /** Leaves out what a method wraps, and methods that only hand on another item. */
  private withoutRepeats(all: Item[]): Item[] {
    const present = new Set(all.map(({ provider }) => identityOf(provider)));
    const dropped = new Set<Identity>();
    for (const { provider } of all) {
      const wrapped = this.wrappedBy(provider);
      for (const each of wrapped) dropped.add(identityOf(each));
      if (
        wrapped.length === 0 &&
        this.chainFrom(provider, handedOnBy).some((each) =>
          present.has(identityOf(each)),
        )
      )
        dropped.add(identityOf(provider));
    }
    return all.filter(({ provider }) => !dropped.has(identityOf(provider)));
  }

  private wrappedBy(provider: Provider): Provider[] {
    return this.chainFrom(provider, (step) =>
      this.providers.offers.isWrapper(step) ? step.type : undefined,
    );
  }

  /** The providers that are reached from `start` by asking each for one key. */
  private chainFrom(
    start: Provider,
    keyOf: (step: Provider) => Type | undefined,
  ): Provider[] {
    const next = (step: Provider): Provider[] => {
      const key = keyOf(step);
      const choice = key && this.providers.choose(key, step);
      return choice?.kind === "found" ? [choice.provider] : [];
    };
    return [...reachable(next(start), next)].filter(
      (each) => identityOf(each) !== identityOf(start),
    );
  }
}

function handedOnBy(method: Provider): Type | undefined {
  const index = method.binding.method?.returns;
  const parameter =
    typeof index === "number" ? parametersOf(method)[index] : undefined;
  return parameter && !parameter.isAssisted
    ? withoutUndefined(parameter.type)
    : undefined;
}
