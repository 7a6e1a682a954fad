import * as messages from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Edge, Injection, Service } from "../../model/graph.js";
import { isTooLarge, whyNotAKey } from "../../model/types/keys.js";
import type { Type } from "../../model/types/type.js";
import { isNominal, isRuntime, problemIn } from "../../model/types/types.js";
import { isSame } from "../providers/instantiate.js";
import type { Choice } from "../providers/providers.js";
import {
  coreOf,
  isCollection,
  readRequest,
  whyNonsense,
  type Request,
} from "../providers/request-syntax.js";
import { chooseViewed } from "../providers/viewed.js";
import { whyUnfit } from "./generic-factories.js";
import { injectInstance } from "./instances.js";
import { injectCollection } from "./items.js";
import {
  absent,
  fail,
  reject,
  type Missing,
  type Position,
  type Wiring,
} from "./walk.js";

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
      const direct = injectInstance(
        type,
        { span, edge },
        choice,
        this.holder,
        this.wiring,
      );
      return direct.kind === "missing" ? fail(this.holder, direct) : direct;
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
    return result.kind === "missing" ? fail(this.holder, result) : result;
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

  /** A named key that would give something else than the type does by itself. */
  otherNameFor(type: Type): Type | undefined {
    const request = this.read(type);
    const core = coreOf(request);
    if (core.kind !== "key" || isCollection(request) || whyNotAKey(core.key))
      return undefined;
    const choice = this.choose(core.key);
    return this.wiring.collections
      .named(core.key)
      .find(
        ({ provider }) =>
          choice.kind !== "found" || !isSame(provider, choice.provider),
      )?.key;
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
    return reject(this.holder, problem);
  }

  /** A missing key travels outward, to the nearest `optional`. */
  private resolve(request: Request, at: Position): Injection | Missing {
    switch (request.kind) {
      case "key":
        return injectInstance(
          request.key,
          at,
          at.item ?? this.chooseOrView(request.key, at),
          this.holder,
          this.wiring,
        );
      case "container":
        return this.resolveContainer(request.name, at.span);
      case "optional": {
        const inner = this.resolve(request.inner, {
          ...at,
          isOptional: true,
          isDispensable: true,
        });
        return inner.kind === "missing"
          ? fail(this.holder, { ...inner, kind: "left out" })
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
        return injectCollection(
          request.inner,
          isRuntime(request.written, "ByName"),
          at,
          this.holder,
          this.wiring,
          (item) => this.resolve(request.inner, item),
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
}

function isPromise(request: Request): boolean {
  return request.kind === "alias"
    ? isPromise(request.inner)
    : request.kind === "promise";
}
