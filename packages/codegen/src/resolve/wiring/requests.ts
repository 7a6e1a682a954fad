import * as messages from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Catalog } from "../../model/catalog.js";
import {
  isRequired,
  type Edge,
  type Failure,
  type Injection,
  type LeftOut,
  type Provider,
  type Service,
} from "../../model/graph.js";
import { isTooLarge } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import {
  isNominal,
  isRuntime,
  problemIn,
  withoutAliases,
  withoutName,
} from "../../model/types/types.js";
import { none } from "../../support/collections.js";
import type { Collections, Item } from "../providers/collections.js";
import { type Choice, type Providers } from "../providers/providers.js";
import {
  coreOf,
  isCollection,
  isConsumerName,
  isPutOff,
  readRequest,
  whyNonsense,
  type Request,
} from "../providers/request-syntax.js";
import { chooseViewed } from "../providers/viewed.js";
import { fitsAssisted } from "./factories.js";
import { whyUnfit } from "./generic-factories.js";
import { refusalIdOf, type Refusals } from "./incidentals.js";
import { isWider, repeatedNames, withoutHolder } from "./items.js";

/** Where in a request the walk stands. */
interface Position {
  span: Span;
  edge: Edge["kind"];
  isWeak?: boolean;
  /** `undefined` would do here. */
  isOptional?: boolean;
  /** It would do further out. */
  isDispensable?: boolean;
  /** The provider or factory type around it. */
  factory?: TypeOfKind<"function">;
  /** Inside an `All`: the provider of this item. */
  item?: Item;
  /** What is deferred here is a promise. */
  isPromised?: boolean;
}

/** What the requests of all services share. */
export interface Wiring {
  catalog: Catalog;
  providers: Providers;
  collections: Collections;
  refusals: Refusals;
  serviceFor: (provider: Provider) => Service;
}

type Missing = Failure & { kind: "missing" };

const absent: Injection = { kind: "absent" };

/** Works out what one service's parameters and properties receive, and records its edges and failures. */
export class Requests {
  constructor(
    private readonly holder: Service,
    private readonly wiring: Wiring,
  ) {}

  inject(
    { type, span, isOptional }: { type: Type; span: Span; isOptional: boolean },
    edge: Edge["kind"],
  ): Injection {
    const problem = isTooLarge(type)
      ? messages.keyTooLarge(this.holder.binding.label, span)
      : problemIn(type);
    if (problem) return this.reject(problem);

    // Nearly every request is for a class or interface that something provides.
    const choice =
      isNominal(type) && !isOptional ? this.choose(type) : undefined;
    if (choice?.kind === "found") {
      const direct = this.resolveKey(type, { span, edge }, choice);
      return direct.kind === "missing" ? this.fail(direct) : direct;
    }
    const read = this.read(type);
    const request: Request = isOptional
      ? { kind: "optional", inner: read }
      : read;
    const nonsense = whyNonsense(request, type, span);
    // An optional parameter of some library's may have any shape, and mean nothing to di-gen.
    const core = coreOf(request);
    const isForeign =
      isOptional &&
      core.kind === "key" &&
      core.key.kind !== "runtime" &&
      this.choose(core.key).kind === "missing";
    if (nonsense) return isForeign ? absent : this.reject(nonsense);

    const result = this.resolve(request, { span, edge });
    return result.kind === "missing" ? this.fail(result) : result;
  }

  /** Whether a request for the type would get anything. */
  isProvided(type: Type): boolean {
    const request = this.read(type);
    const core = coreOf(request);
    return (
      core.kind === "container" ||
      isCollection(request) ||
      this.choose(core.key).kind !== "missing"
    );
  }

  private read(type: Type): Request {
    return readRequest(
      type,
      (key, isItem) =>
        this.choose(key).kind !== "missing" ||
        (isItem && this.wiring.collections.of(key).length > 0),
      this.wiring.catalog.types.settle,
    );
  }

  reject(problem: Problem): Injection {
    return this.fail({ kind: "invalid", problem });
  }

  /** A missing key travels outward, to the nearest `optional`. */
  private resolve(request: Request, at: Position): Injection | Missing {
    switch (request.kind) {
      case "key":
        return this.resolveKey(request.key, at);
      case "container":
        return this.resolveContainer(request.name, at.span);
      case "optional": {
        const inner = this.resolve(request.inner, {
          ...at,
          isOptional: true,
          isDispensable: true,
        });
        return inner.kind === "missing"
          ? this.fail({ ...inner, kind: "left out" })
          : inner;
      }
      case "alias": {
        const inner = this.resolve(request.inner, at);
        // `type Now = () => Date` was hardly meant as a provider of Date.
        const isMeant =
          inner.kind !== "missing" ||
          (isNominal(inner.key) && inner.key.declaration.isOwn);
        return isMeant ? inner : { ...inner, key: request.key };
      }
      case "promise":
        return this.resolve(request.inner, { ...at, isPromised: true });
      case "weak": {
        const inner = this.resolve(request.inner, {
          ...at,
          isWeak: true,
          isOptional: false,
        });
        return inner.kind === "missing" ? inner : { kind: "weak", inner };
      }
      case "all":
        return this.resolveAll(
          request.inner,
          isRuntime(request.written, "ByName"),
          at,
        );
      default: {
        const generic = request.kind === "provider" && request.generic;
        const { providers, catalog } = this.wiring;
        const fault =
          generic &&
          (at.isDispensable
            ? "missing"
            : whyUnfit(
                generic,
                this.holder,
                at.span,
                providers,
                catalog.types,
              ));
        if (generic && fault)
          return fault === "missing"
            ? { kind: "missing", key: generic.key, span: at.span }
            : this.reject(fault);
        const factory =
          request.kind === "provider" ? request.written : at.factory;
        const inner = this.resolve(request.inner, {
          ...at,
          edge: "deferred",
          isOptional: false,
          factory,
        });
        const passes =
          request.kind === "provider" ? request.written.parameters.length : 0;
        return inner.kind === "missing"
          ? inner
          : {
              kind: request.kind,
              inner,
              passes,
              isPromised: isPromise(request.inner),
              written: request.written,
              span: at.span,
            };
      }
    }
  }

  private resolveContainer(name: string, span: Span): Injection {
    const { scopes } = this.wiring.catalog;
    const scope = scopes.find(({ container }) => container === name);
    if (!scope && name !== "Dependencies")
      return this.reject(
        messages.unknownContainer(
          name,
          scopes.map(({ container }) => container),
          span,
        ),
      );
    if (scope) this.holder.containers.push({ scope, span });
    return { kind: "container" };
  }

  private resolveAll(
    request: Request,
    isByName: boolean,
    at: Position,
  ): Injection {
    const core = coreOf(request);
    if (core.kind !== "key") return absent;
    const { holder } = this;
    const { collections, refusals } = this.wiring;
    const { span } = at;
    const edge = isPutOff(request) ? "deferred" : at.edge;
    const others = <Entry extends Item>(all: Entry[]): Entry[] =>
      withoutHolder(all, core.key, holder, edge, collections);
    const named = isByName ? others(collections.named(core.key)) : [];
    for (const problem of repeatedNames(named, core.key, span))
      this.reject(problem);
    const offered: (Item & { name?: string })[] = isByName
      ? named
      : others(collections.of(core.key));
    const items: Injection[] = [];
    const names: string[] = [];
    const leftOut: LeftOut[] = [];
    for (const item of offered) {
      const { provider, isIncidental, name = "" } = item;
      const reason = isIncidental
        ? refusals.get(refusalIdOf(holder, span, provider))
        : undefined;
      const faults = holder.failures.length;
      const injection = reason
        ? absent
        : this.resolve(request, { ...at, item, isOptional: false });
      if (
        reason ??
        ((isIncidental || isWider(item, core.key)) &&
          holder.failures.splice(faults).length > 0)
      )
        leftOut.push({ provider, reason: reason ?? "unfit" });
      else {
        items.push(
          injection.kind === "missing" ? this.fail(injection) : injection,
        );
        names.push(name);
      }
    }
    (holder.collections ??= []).push({
      isByName,
      members: collections.membersOf(core.key),
      size: items.length,
      span,
      leftOut,
    });
    return {
      kind: "all",
      items,
      isLoose: collections.isLoose(core.key),
      names: isByName ? names : undefined,
    };
  }

  private resolveKey(
    key: Type,
    at: Position,
    choice: Choice = at.item ?? this.chooseOrView(key, at),
  ): Injection | Missing {
    const { span, factory } = at;
    if (choice.kind === "ambiguous") return this.fail({ ...choice, key, span });
    if (at.item?.provider.binding.mayBeUndefined)
      return this.reject(
        messages.nonsense(
          `All<${describeType(key)}>`,
          "optional provider",
          span,
        ),
      );
    if (
      choice.kind === "missing" ||
      (choice.provider.binding.mayBeUndefined && !at.isOptional)
    )
      return { kind: "missing", key, span };

    const { provider, keys } = choice;
    const target = this.wiring.serviceFor(provider);
    if (choice.isContested) target.isAskedAlone = true;
    const [other] =
      at.item || key.args.length === 0
        ? none
        : (this.wiring.providers.offers.of(key).passedOver ?? none);
    // Two methods have a warning of their own.
    if (other && !(other.binding.method && provider.binding.method))
      (this.holder.ties ??= []).push({
        key,
        span,
        chosen: provider.binding,
        other: other.binding,
      });
    // A cached service with assisted parameters has its own error.
    const parameters = this.wiring.providers.needs.parametersOf(provider);
    const assisted = parameters.filter(({ isAssisted }) => isAssisted);
    if (
      assisted.length > 0 ? provider.binding.lifetime === "injectable" : factory
    ) {
      if (
        factory
          ? !fitsAssisted(factory, assisted, this.wiring.catalog.types)
          : assisted.some(isRequired)
      )
        return this.fail({ kind: "misfit", key, span, target, factory });
    }
    if (
      at.isWeak &&
      ["keyword", "string"].includes(withoutAliases(withoutName(key)).kind)
    ) {
      return this.reject(
        messages.nonsense(
          `WeakRef<${describeType(key)}>`,
          "weak primitive",
          span,
        ),
      );
    }
    this.holder.edges.push({
      kind: at.edge,
      target,
      span,
      key:
        at.item && withoutName(at.item.key).id !== withoutName(key).id
          ? at.item.key
          : key,
      isWeak: at.isWeak,
      isOptional: at.isDispensable,
      incidental: at.item?.isIncidental
        ? { isPromised: at.isPromised === true }
        : undefined,
    });
    // An item of an `All` is itself, whoever else provides its key.
    return {
      kind: "instance",
      target,
      keys: at.item && keys.length > 1 ? keys.slice(1) : keys,
      isItem: at.item !== undefined,
      consumer: parameters.some(({ type }) => isConsumerName(type))
        ? this.holder.binding.label
        : undefined,
    };
  }

  /** An optional request for a view stays empty, as it always was. */
  private chooseOrView(key: Type, { isDispensable }: Position): Choice {
    const { providers, catalog } = this.wiring;
    const choice = this.choose(key);
    return choice.kind === "missing" && !isDispensable
      ? chooseViewed(key, this.holder, providers, catalog.types)
      : choice;
  }

  private choose(key: Type): Choice {
    return this.wiring.providers.choose(key, this.holder);
  }

  private fail(failure: Failure): Injection {
    this.holder.failures.push(failure);
    return absent;
  }
}

function isPromise(request: Request): boolean {
  return request.kind === "alias"
    ? isPromise(request.inner)
    : request.kind === "promise";
}
