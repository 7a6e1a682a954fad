import { overloadedConstructor } from "../../diagnostics/messages/link.js";
import { wrapsNothing } from "../../diagnostics/messages/markers.js";
import { tooManyServices } from "../../diagnostics/messages/requests.js";
import type { Problem } from "../../diagnostics/problem.js";
import { limits } from "../../support/limits.js";
import type { Binding, Target } from "../../model/catalog.js";
import { entryOf } from "../../support/collections.js";
import type { Provider, Service } from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import {
  isGeneric,
  identityOf,
  labelOf,
  keyOf,
  plainProvider,
  type Identity,
} from "../providers/instantiate.js";
import { argumentsOf } from "./arguments.js";
import { Requests } from "./requests.js";
import type { Wiring } from "./walk.js";

/** A generic may spell itself anew at each step. */
const mostSpellings = 32;

/** Creates services as they are asked for, and wires each once. */
export class Services {
  readonly problems: Problem[] = [];
  private readonly byIdentity = new Map<Identity, Service>();
  /** The newest is wired first, so a generic that expands without end reaches the limit on one path, not on all. */
  private readonly unwired: Service[] = [];
  private readonly endless = new Set<Binding>();
  /** Instantiations under other spellings than their service's. Each spelling names an accessor. */
  readonly respelt: Provider[] = [];
  private readonly spellings = new Map<Service, Set<string>>();
  private readonly wiring: Wiring;

  constructor(wiring: Omit<Wiring, "serviceFor">) {
    this.wiring = { ...wiring, serviceFor: this.serviceFor };
  }

  get all(): Service[] {
    return [...this.byIdentity.values()];
  }

  find(provider: Provider): Service | undefined {
    return this.byIdentity.get(identityOf(provider));
  }

  readonly serviceFor = (provider: Provider): Service => {
    const identity = identityOf(provider);
    let service = this.byIdentity.get(identity);
    if (!service) {
      service = createService(provider);
      this.byIdentity.set(identity, service);
      this.unwired.push(service);
    } else if (isGeneric(provider)) this.noteSpelling(service, provider);
    return service;
  };

  /** The other spelling is wired too, in passing, since it spells the instantiations that it needs its own way. */
  private noteSpelling(service: Service, provider: Provider): void {
    const known = entryOf(
      this.spellings,
      service,
      () => new Set([service.label]),
    );
    const label = labelOf(provider);
    if (known.has(label) || known.size >= mostSpellings) return;
    known.add(label);
    this.respelt.push(provider);
    this.unwired.push(createService(provider));
  }

  /** A node for a class that is filled but never built. */
  targetFor({ binding, isExtended }: Target): Service {
    const isOptionalTarget =
      isExtended ||
      this.wiring.catalog.implicitBinding(binding.owner.declaration) !==
        undefined;
    const target = {
      ...createService(plainProvider(binding)),
      isOptionalTarget,
    };
    this.unwired.push(target);
    return target;
  }

  wireAll(): void {
    for (
      let service = this.unwired.pop();
      service;
      service = this.unwired.pop()
    ) {
      if (this.byIdentity.size > limits.services) {
        this.problems.push(tooManyServices(service.span));
        return;
      }
      if (!this.endless.has(service.binding)) this.wire(service);
      if (isEndless(service)) this.endless.add(service.binding);
    }
  }

  private wire(service: Service): void {
    const { binding } = service;
    const { providers, catalog } = this.wiring;
    if (binding.envs) service.place = providers.originalOf(service)?.span;
    if (binding.method)
      service.rivals = providers.rivalsOf(service).map(this.serviceFor);
    if (binding.method ?? binding.wraps)
      service.overshadowed = providers.overshadowedBy(service);
    const instance = binding.method?.instance;
    if (instance) {
      const target = this.serviceFor(plainProvider(instance));
      service.receiver = { kind: "instance", target, keys: [] };
      service.edges.push({
        kind: "argument",
        target,
        span: binding.span,
        key: target.type,
      });
    }
    const requests = new Requests(service, this.wiring);
    if (binding.skipped?.some((each) => requests.isProvided(each.type)))
      requests.reject(overloadedConstructor(binding.label, binding.span));
    if (binding.wraps && !providers.needs.wrappedBy(service))
      requests.reject(wrapsNothing(binding, describeType(keyOf(service))));
    service.arguments = argumentsOf(
      service,
      providers.needs.parametersOf(service),
      requests,
      catalog.types,
    );
    if (binding.properties.length === 0) return;
    service.properties = (service.filled?.() ?? binding).properties.map(
      (property) => ({
        property,
        injection: property.isRelative
          ? undefined
          : requests.inject(property, "property"),
      }),
    );
  }
}

export function isEndless({ failures }: Service): boolean {
  return failures.some(
    (each) => each.kind === "invalid" && each.problem.code === "limit-exceeded",
  );
}

function createService(provider: Provider): Service {
  const { binding, typeArguments, type, filled, hasDefaults } = provider;
  return {
    binding,
    typeArguments,
    type,
    filled,
    hasDefaults,
    label: labelOf(provider),
    span: binding.span,
    accessor: "",
    arguments: [],
    properties: [],
    edges: [],
    failures: [],
    rivals: [],
    containers: [],
    scopeNeeds: [],
  };
}
