// What a class would have to implement to provide a key: a lifetime that works for it, or the key itself.
import {
  giveLifetime,
  type NearMiss,
} from "../../diagnostics/messages/graph.js";
import type { Remedy, TypeText } from "../../diagnostics/problem.js";
import { encloses, type Binding, type Scope } from "../../model/catalog.js";
import {
  eagerTargetsOf,
  isCached,
  isRequired,
  type Graph,
  type Provider,
  type Service,
} from "../../model/graph.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import { findType, headOf, withoutName } from "../../model/types/types.js";
import { indexConsumers } from "../../resolve/planning/consumers.js";
import { parametersOf } from "../../resolve/providers/instantiate.js";
import {
  coreOf,
  isCollection,
  readRequest,
} from "../../resolve/providers/request-syntax.js";
import { assistedOf } from "../../resolve/wiring/factories.js";
import { append, once } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { askedAt, factoryFor, type Asker } from "./requests.js";
import { runtimeName, typeTextOf } from "./type-text.js";

export type Advice = Pick<NearMiss, "fix" | "remedy">;

/** Each is a question for the checker. */
const mostAsked = 8;

export class Marking {
  private readonly consumersOf = once(() =>
    indexConsumers(this.graph.services),
  );
  /** By the id of each type that they offer. */
  private readonly services = once(() => {
    const services = new Map<string, Service[]>();
    for (const service of this.graph.services)
      for (const { id } of [service.type, ...service.binding.supertypes])
        append(services, id, service);
    return services;
  });

  constructor(private readonly graph: Graph) {}

  /** `provider` is the class as it would provide `key` to the askers. */
  adviceFor(provider: Provider, key: Type, askers: Asker[]): Advice {
    const { binding } = provider;
    const { label, span } = binding;
    const needs = this.needsOf(provider);
    const isExported = binding.problems.every(
      ({ code }) => code !== "not-exported",
    );
    if (
      needs.some(whyNotAKey) ||
      binding.problems.some(({ code }) => code === "not-constructible")
    )
      return {
        fix: `di-gen cannot call the constructor of ${label}, so add a method that returns ${describeType(key)} to a binding module`,
      };

    const needed = needs.flatMap(({ id }) => this.services().get(id) ?? []);
    const scopes = this.graph.catalog.scopes.filter(({ type }) =>
      needs.some(({ id }) => id === type.id),
    );
    const scope = [...needed.map((each) => each.scope), ...scopes].reduce(
      (inner, each) => (encloses(each, inner) ? inner : each),
      undefined,
    );
    const assisted = assistedOf(provider);
    const isBuiltAnew =
      assisted.length > 0 ||
      binding.properties.some(({ isRelative }) => isRelative);
    const marker = isBuiltAnew
      ? "Injectable"
      : scope
        ? `Scoped<${scope.label}>`
        : "Singleton";

    const isFactory = (asker: Asker): boolean => {
      const type = askedAt(asker)?.type;
      return (
        type !== undefined &&
        findType(type, ({ kind }) => kind === "function") !== undefined
      );
    };
    const captor = scope && this.captorOf(askers, scope);
    const more = [
      ...(assisted.some(isRequired) && !askers.every(isFactory)
        ? [`ask for ${factoryFor(assisted, describeType(key))}`]
        : []),
      ...(captor
        ? [giveLifetime(captor, `Scoped<${scope.label}>`, "Injectable")]
        : []),
      ...(this.closesCycle(needed, askers)
        ? [`ask for Lazy<${describeType(key)}>, since it needs its consumer`]
        : []),
    ];
    const type = markerText(
      isBuiltAnew ? "Injectable" : scope ? "Scoped" : "Singleton",
      isBuiltAnew ? undefined : scope,
    );
    const remedy: Remedy[] | undefined = type && [
      { kind: "implement", span, type },
      ...(isExported ? [] : [{ kind: "export" as const, span, name: label }]),
    ];
    const isSafe =
      more.length === 0 &&
      !this.competes(binding, key) &&
      binding.problems.every(({ code }) => code === "not-exported");
    return {
      fix: [
        `add ${marker} to the implements list of ${label}`,
        ...(isExported ? [] : ["export it"]),
        ...more,
      ].join(", and "),
      remedy: isSafe ? remedy : undefined,
    };
  }

  /** Services that are named after an interface and have its shape, but do not say that they implement it. The checker is asked only of those. */
  undeclared(key: TypeOfKind<"declared">, askers: Asker[]): NearMiss[] {
    const { services, catalog } = this.graph;
    const word = key.declaration.name.replace(/^I(?=\p{Lu}\p{Ll})/u, "");
    const namesakes = services.filter(
      ({ binding, typeArguments, type }) =>
        !binding.method &&
        !binding.supplied &&
        typeArguments.length === 0 &&
        (binding.label.endsWith(word) || binding.label === `${word}Impl`) &&
        catalog.origins.isScanned(binding.span.file) &&
        askers.every(({ holder }) => holder.type.id !== type.id) &&
        // Another instantiation of the interface is a near miss of its own.
        binding.supertypes.every(
          (each) => headOf(withoutName(each)) !== headOf(key),
        ),
    );
    const fitting =
      namesakes.length > mostAsked
        ? []
        : namesakes.filter(({ type }) => catalog.types.isAssignable(type, key));
    const type = typeTextOf(key);
    return fitting.map((service) => {
      const isSafe =
        fitting.length === 1 &&
        catalog.extendsNothing(key.declaration) &&
        assistedOf(service).length === 0 &&
        !(service.scope && this.captorOf(askers, service.scope)) &&
        !this.closesCycle([service], askers);
      return {
        subject: service,
        reason: "has its shape, but does not declare that it implements it",
        fix: `add ${describeType(key)} to the implements list of ${service.label}`,
        remedy:
          isSafe && type
            ? [{ kind: "implement", span: service.span, type }]
            : undefined,
      };
    });
  }

  /** The keys that it cannot do without. */
  private needsOf(provider: Provider): Type[] {
    const members = [
      ...parametersOf(provider).filter(({ isAssisted }) => !isAssisted),
      ...provider.binding.properties.filter(({ isRelative }) => !isRelative),
    ];
    const isProvided = ({ id }: Type): boolean => this.services().has(id);
    return members.flatMap(({ type, isOptional }) => {
      const request = readRequest(
        type,
        isProvided,
        this.graph.catalog.types.settle,
      );
      const core = coreOf(request);
      const mayBeAbsent =
        isOptional || request.kind === "optional" || isCollection(request);
      return core.kind === "key" && (!mayBeAbsent || isProvided(core.key))
        ? [core.key]
        : [];
    });
  }

  /** A cached service outside the scope that would come to hold the class. */
  private captorOf(askers: Asker[], scope: Scope): Service | undefined {
    const holders = reachable(
      askers.map(({ holder }) => holder),
      (service) =>
        isCached(service)
          ? []
          : this.consumersOf()(service).map(({ holder }) => holder),
    );
    return [...holders].find(
      (holder) => isCached(holder) && !encloses(scope, holder.scope),
    );
  }

  private closesCycle(needed: Service[], askers: Asker[]): boolean {
    const built = reachable(needed, eagerTargetsOf);
    return askers.some(
      (asker) =>
        built.has(asker.holder) && askedAt(asker)?.type.kind === "declared",
    );
  }

  /** Whether it would become a second provider of something else that is asked for. */
  private competes({ supertypes }: Binding, key: Type): boolean {
    return supertypes.some(
      ({ id }) =>
        id !== key.id &&
        this.services()
          .get(id)
          ?.some(
            (other) =>
              other.type.id !== id &&
              this.consumersOf()(other).some(({ edge }) => edge.key.id === id),
          ),
    );
  }
}

function markerText(
  name: string,
  scope: Scope | undefined,
): TypeText | undefined {
  if (!scope) return [runtimeName(name)];
  const argument = typeTextOf(scope.type);
  return argument && [runtimeName(name), "<", ...argument, ">"];
}
