import type { Binding, Catalog } from "../link/catalog.js";
import { nameAccessors } from "./accessors.js";
import type { Graph, Service } from "./graph.js";
import { Providers } from "./providers.js";
import { Requests } from "./requests.js";

/** Builds the graph: chooses a provider for every request, then names the accessors. `root` is the project's folder. */
export function resolve(catalog: Catalog, root: string): Graph {
  const providers = new Providers(catalog.bindings);
  const services = new Map<Binding, Service>();

  const serviceFor = (binding: Binding): Service => {
    let service = services.get(binding);
    if (!service) {
      const { label, span, type } = binding;
      service = {
        binding,
        label,
        span,
        type,
        accessor: "",
        arguments: [],
        edges: [],
        failures: [],
      };
      services.set(binding, service);
    }
    return service;
  };

  for (const binding of catalog.bindings) {
    if (binding.typeParameters.length > 0) continue;
    // A class whose place a binding method has taken is never built.
    if (binding.method || !providers.methods.has(binding.type.id))
      serviceFor(binding);
  }
  // Services that are added on the way are visited too.
  for (const [binding, service] of services) {
    const instance = binding.method?.instance;
    if (instance) {
      service.receiver = serviceFor(instance);
      service.edges.push({
        kind: "argument",
        target: service.receiver,
        span: binding.span,
      });
    }
    const requests = new Requests(service, providers, serviceFor);
    service.arguments = binding.parameters.map((parameter) => ({
      parameter,
      injection: parameter.isAssisted
        ? undefined
        : requests.forParameter(parameter),
    }));
  }

  return {
    catalog,
    services: [...services.values()],
    ...nameAccessors(catalog.bindings, services, providers, root),
  };
}
