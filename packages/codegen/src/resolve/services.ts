import {
  restParameter,
  tooManyServices,
} from "../diagnostics/messages/requests.js";
import type { Problem } from "../diagnostics/problem.js";
import { limits } from "../limits.js";
import type { Binding, Catalog, Target } from "../link/catalog.js";
import { describeType } from "../link/type-text.js";
import { substitute, substitutionFor } from "../link/types.js";
import { parametersOf } from "./factories.js";
import type { Provider, Service } from "./graph.js";
import { identityOf, type Identity, type Providers } from "./providers.js";
import { Requests } from "./requests.js";

/** Creates services as they are asked for, and wires each once. */
export class Services {
  readonly problems: Problem[] = [];
  private readonly byIdentity = new Map<Identity, Service>();
  /** The newest is wired first, so a generic that expands without end reaches the limit on one path, not on all. */
  private readonly unwired: Service[] = [];
  private readonly endless = new Set<Binding>();

  constructor(
    private readonly providers: Providers,
    private readonly catalog: Catalog,
  ) {}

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
    }
    return service;
  };

  /** A node for a class that is filled but never built. */
  targetFor({ binding, isExtended }: Target): Service {
    const isOptionalTarget =
      isExtended ||
      this.catalog.implicitBinding(binding.owner.declaration) !== undefined;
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
      if (
        service.failures.some(
          (each) =>
            each.kind === "invalid" && each.problem.code === "limit-exceeded",
        )
      )
        this.endless.add(service.binding);
    }
  }

  private wire(service: Service): void {
    const { binding, typeArguments } = service;
    if (binding.method)
      service.rivals = this.providers.rivalsOf(service).map(this.serviceFor);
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
    const requests = new Requests(
      service,
      this.providers,
      this.serviceFor,
      this.catalog,
    );
    service.arguments = parametersOf(service).map((parameter) => {
      if (parameter.isAssisted) return { parameter };
      const injection = parameter.isRest
        ? requests.reject(restParameter(parameter.name, parameter.span))
        : requests.inject(parameter, "argument");
      return { parameter, injection };
    });
    if (binding.properties.length === 0) return;
    const substitution = substitutionFor(binding.typeParameters, typeArguments);
    service.properties = binding.properties.map((declared) => {
      const property = {
        ...declared,
        type: substitute(declared.type, substitution),
      };
      return {
        property,
        injection: property.isRelative
          ? undefined
          : requests.inject(property, "property"),
      };
    });
  }
}

export function plainProvider(binding: Binding): Provider {
  return { binding, typeArguments: [], type: binding.type };
}

function createService({ binding, typeArguments, type }: Provider): Service {
  const label =
    typeArguments.length === 0
      ? binding.label
      : `${binding.label}<${typeArguments.map(describeType).join(", ")}>`;
  return {
    binding,
    typeArguments,
    type,
    label,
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
