import { compareSpans } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Binding, TypeRelations } from "../../model/catalog.js";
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
} from "../../model/types/types.js";
import {
  append,
  compareText,
  distinctBy,
  groupBy,
  Memo,
} from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import {
  hasEnv,
  isGeneric,
  identityOf,
  labelOf,
  isSame,
  keyOf,
  offeredBy,
  type Identity,
} from "./instantiate.js";
import { handedOnBy } from "./needs.js";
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
      for (const type of offeredBy(provider))
        append(this.built, headOf(withoutName(type)), { provider, type });
  }

  /** Every provider of a type under any name, or of a named key under its name, in order of place. */
  of(type: Type): Item[] {
    return this.items.get(spellingIdOf(type), () =>
      this.inOrder(this.withoutRepeats(this.inPlace(this.offeredTo(type)))),
    );
  }

  /** Those with a name, once for each name, in the order of `of`. */
  named(type: Type): (Item & { name: string })[] {
    const all = this.of(type);
    const byName = groupBy(
      this.offeredTo(type),
      ({ key }) => nameAndTypeOf(key)?.name.id,
    );
    // A method that only hands an item on stands where that item does.
    const rankOf = ({ provider }: Item): number => {
      const chain = [provider, ...this.chainFrom(provider, handedOnBy)];
      const rank = all.findIndex((item) =>
        chain.some((each) => isSame(each, item.provider)),
      );
      return rank < 0 ? all.length : rank;
    };
    return [...byName.values()]
      .flatMap((items) => this.withoutRepeats(this.inPlace(items)))
      .flatMap((item) => {
        const name = nameAndTypeOf(item.key)?.name;
        return name?.kind === "string"
          ? [{ ...item, name: name.text, rank: rankOf(item) }]
          : [];
      })
      .sort((a, b) => a.rank - b.rank || compareSpans(a.place, b.place));
  }

  /** Whether the item is this provider, or wraps it. */
  standsFor({ provider }: Item, other: Provider): boolean {
    return [provider, ...this.wrappedBy(provider)].some(
      (each) => identityOf(each) === identityOf(other),
    );
  }

  private offeredTo(type: Type): Item[] {
    return this.membersOf(type).flatMap((member) => this.itemsOf(member));
  }

  private inPlace(all: Item[]): Item[] {
    const certainFirst = [
      ...all.filter(({ isIncidental }) => !isIncidental),
      ...all.filter(({ isIncidental }) => isIncidental),
    ];
    const byLabel = (a: Item, b: Item): number =>
      a.provider.binding === b.provider.binding
        ? compareText(labelOf(a.provider), labelOf(b.provider))
        : 0;
    return distinctBy(certainFirst, ({ provider }) =>
      identityOf(provider),
    ).sort(
      (a, b) =>
        compareSpans(a.place, b.place) ||
        this.compareWrapped(a, b) ||
        byLabel(a, b),
    );
  }

  private inOrder(items: Item[]): Item[] {
    return this.providers.ordering.sort(items, ({ provider }) =>
      this.bindingsBehind(provider),
    );
  }

  /** A provider takes the place in an order of what it wraps, and of what it stands in for. A wrapper's own rules order the wrappers too. */
  readonly bindingsBehind = (provider: Provider): Binding[] =>
    [provider, ...this.wrappedBy(provider)].flatMap((each) => [
      each.binding,
      ...[this.providers.originalOf(each) ?? []].flat(),
    ]);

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
      const offers = this.providers.offersToAll(key);
      const { supplied, own, subtypes, undisplaced } = offers;
      const { yielded = [] } = this.providers.offers.of(key);
      const built = (this.built.get(headOf(withoutName(key))) ?? [])
        .filter(
          (each) =>
            each.type.id === key.id && (!undisplaced || hasEnv(each.provider)),
        )
        .map(({ provider }) => provider)
        .filter((each) => !yielded.some((other) => isSame(other, each)));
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
        .filter(
          (each) =>
            !each.binding.method &&
            keyOf(each).id !== key.id &&
            each.type.id !== key.id,
        )
        .flatMap((each) => item(this.providers.asItem(each, key), true));
      const methods = this.providers.outermost(offers);
      const [top] = methods;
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
        this.providers.needs.isWrapper(top) &&
        ([...values, ...classes].some(({ isIncidental }) => !isIncidental) ||
          offers.layers.flat().some((each) => !isGeneric(each)));
      return [
        ...(wrapsCertain
          ? item(found(top, key), false)
          : methods.flatMap((each) => offer(each, found(each, key)))),
        ...classes,
        ...others,
      ];
    });
  }

  /** Leaves out what a method wraps, and methods that only hand on another item. */
  private withoutRepeats(all: Item[]): Item[] {
    const present = new Set(all.map(({ provider }) => identityOf(provider)));
    const dropped = new Set<Identity>();
    for (const { provider, keys } of all) {
      // Under any other type that it has, a `Wraps` is one provider among the others.
      const wrapped = keys.includes(keyOf(provider).id)
        ? this.wrappedBy(provider)
        : [];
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

  /** Down to the class that a method hands on, if that is what is wrapped. */
  private wrappedBy(provider: Provider): Provider[] {
    const { isWrapper } = this.providers.needs;
    return isWrapper(provider)
      ? this.chainFrom(provider, (step) =>
          isWrapper(step) ? keyOf(step) : handedOnBy(step),
        )
      : [];
  }

  /** The providers that are reached from `start` by asking each for one key. */
  private chainFrom(
    start: Provider,
    askedBy: (step: Provider) => Type | undefined,
  ): Provider[] {
    const next = (step: Provider): Provider[] => {
      const key = askedBy(step);
      const choice = key && this.providers.choose(key, step);
      return choice?.kind === "found" ? [choice.provider] : [];
    };
    return [...reachable(next(start), next)].filter(
      (each) => identityOf(each) !== identityOf(start),
    );
  }
}
