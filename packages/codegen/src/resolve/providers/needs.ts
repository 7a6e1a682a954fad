// What a provider asks for, as far as that decides its standing among the providers of a key.
import {
  suppliedIn,
  type Binding,
  type Catalog,
  type Parameter,
} from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { whyNotAKey } from "../../model/types/keys.js";
import type { Type } from "../../model/types/type.js";
import {
  nameAndTypeOf,
  withoutName,
  withoutUndefined,
} from "../../model/types/types.js";
import { entryOf, Memo, once } from "../../support/collections.js";
import { asVariable, UniqueNames } from "../../support/identifiers.js";
import {
  identityOf,
  keyOf,
  parametersOf,
  plainProvider,
  type Identity,
} from "./instantiate.js";
import { ProviderIndex } from "./provider-index.js";
import {
  coreOf,
  isCollection,
  plainKeyOf,
  readRequest,
} from "./request-syntax.js";
import { fitsWildcard } from "./unify.js";
import { keysViewedBy } from "./views.js";

/** An options object may hold others, but not itself. */
const deepestMember = 8;

interface Wrapping {
  isOptional: boolean;
}

/** It is the same in every environment. */
export class Needs {
  private readonly spread = new Map<Parameter[], Parameter[]>();
  private readonly wrappings = new Memo<Identity, Wrapping | undefined>();
  private readonly everything = once(() => {
    const index = new ProviderIndex(this.catalog.types);
    for (const binding of [
      ...this.catalog.bindings,
      ...suppliedIn(this.catalog),
    ])
      for (const type of [binding.type, ...binding.supertypes])
        if (!whyNotAKey(type)) index.add(binding, type);
    return index;
  });

  constructor(private readonly catalog: Catalog) {}

  /** With the members of each options object in its place. A `Members` that remains has no members to be replaced by. */
  parametersOf(provider: Provider): Parameter[] {
    const parameters = parametersOf(provider);
    return parameters.some(({ spreads }) => spreads)
      ? entryOf(this.spread, parameters, () =>
          withVariableNames(
            parameters.flatMap((each) => this.membersFor(each, 0)),
          ),
        )
      : parameters;
  }

  /** The parameter or property through which a method or a `Wraps` takes its own key, directly or deferred. */
  wrappedBy(provider: Provider): Wrapping | undefined {
    return (provider.binding.method ?? provider.binding.wraps)
      ? this.wrappings.get(identityOf(provider), () =>
          this.findWrapping(provider),
        )
      : undefined;
  }

  private findWrapping(provider: Provider): Wrapping | undefined {
    const own = keyOf(provider);
    const isOwnKey = ({ id }: Type): boolean => id === own.id;
    const isKnown = (key: Type): boolean =>
      isOwnKey(key) || this.isProvided(key);
    const { types } = this.catalog;
    for (const { type, isOptional } of this.requestsOf(provider)) {
      const request = readRequest(type, isOwnKey, types.settle);
      const core = coreOf(request);
      if (core.kind !== "key" || isCollection(request)) continue;
      if (isOwnKey(core.key))
        return { isOptional: isOptional || request.kind === "optional" };
      const isView =
        !isOptional &&
        request.kind !== "optional" &&
        keysViewedBy(core.key, isKnown, types).some(isOwnKey) &&
        !this.isProvided(core.key);
      if (isView) return { isOptional: false };
    }
    return undefined;
  }

  readonly isWrapper = (provider: Provider): boolean =>
    provider.binding.wraps !== undefined ||
    this.wrappedBy(provider) !== undefined;

  /** Whether it takes a collection that the providers of the key are in. */
  collects(provider: Provider, key: Type): boolean {
    const isKey = (item: Type): boolean =>
      fitsWildcard(withoutName(item), withoutName(key)) &&
      (!nameAndTypeOf(item) || item.id === key.id);
    return this.requestsOf(provider).some(({ type }) => {
      const request = readRequest(type, isKey, this.catalog.types.settle);
      const core = coreOf(request);
      return isCollection(request) && core.kind === "key" && isKey(core.key);
    });
  }

  isCollected(key: Type, holders: Binding[]): boolean {
    return holders.some((each) => this.collects(plainProvider(each), key));
  }

  private requestsOf(
    provider: Provider,
  ): { type: Type; isOptional: boolean }[] {
    return [
      ...this.parametersOf(provider).filter(({ isAssisted }) => !isAssisted),
      ...(provider.filled?.() ?? provider.binding).properties,
    ];
  }

  private membersFor(parameter: Parameter, depth: number): Parameter[] {
    const { spreads, type } = parameter;
    const members =
      depth < deepestMember &&
      (spreads === "always" || (spreads && this.isOptions(type)))
        ? this.catalog.types.membersOf(parameter)
        : undefined;
    const isMeant =
      spreads === "always"
        ? members?.length
        : members?.some((each) => !each.isOptional);
    return members && isMeant
      ? members.flatMap((each) => this.membersFor(each, depth + 1))
      : [parameter];
  }

  /** A forgotten provider must stay missing, so a class and what another environment provides are no options objects. */
  private isOptions(type: Type): boolean {
    const { types } = this.catalog;
    const key = plainKeyOf(readRequest(type, this.isProvided, types.settle));
    if (!key || this.isProvided(key)) return false;
    const isService = (each: Type): boolean =>
      this.isProvided(each) ||
      (each.kind === "declared" && each.declaration.kind === "class");
    const viewed = keysViewedBy(key, this.isProvided, types);
    return (
      !isService(key) &&
      !(viewed.length > 0 && viewed.every(isService)) &&
      ["declared", "object", "intersection", "anonymous", "verbatim"].includes(
        key.kind,
      )
    );
  }

  private readonly isProvided = (key: Type): boolean =>
    this.everything().matching(key).length > 0;
}

/** A member's name may be any text, and that of another parameter or member. */
function withVariableNames(parameters: Parameter[]): Parameter[] {
  const names = new UniqueNames<Parameter>(
    parameters.filter(({ within }) => !within).map(({ name }) => name),
  );
  return parameters.map((each) =>
    each.within
      ? { ...each, name: names.of(each, asVariable(each.name)) }
      : each,
  );
}

/** The key of the parameter that a method always returns. */
export function handedOnBy(method: Provider): Type | undefined {
  const index = method.binding.method?.returns;
  const parameter =
    typeof index === "number" ? parametersOf(method)[index] : undefined;
  return parameter && !parameter.isAssisted
    ? withoutUndefined(parameter.type)
    : undefined;
}
