import { compareSpans } from "../diagnostics/diagnostic.js";
import type { Catalog } from "../link/catalog.js";
import { compareText } from "../support/collections.js";
import { nameAccessors } from "./accessors.js";
import { planConstruction } from "./construction.js";
import type { Graph } from "./graph.js";
import { Providers } from "./providers.js";
import { plainProvider, Services } from "./services.js";

/** Builds the graph: chooses a provider for every request, then names the accessors. `root` is the project's folder. */
export function resolve(catalog: Catalog, root: string): Graph {
  const { bindings } = catalog;
  const providers = new Providers(bindings, catalog.implicitBinding);
  const registry = new Services(providers, catalog);

  // A generic binding exists only as the instantiations that are asked for,
  // and a class whose place a method has taken only if that method wraps it.
  for (const binding of bindings.filter(
    ({ typeParameters }) => typeParameters.length === 0,
  )) {
    if (binding.method || !providers.isReplaced(binding.type))
      registry.serviceFor(plainProvider(binding));
  }
  const targets = catalog.targets.map(({ binding }) =>
    registry.targetFor(binding),
  );
  registry.wireAll();

  const services = registry.all.sort(
    (a, b) => compareSpans(a.span, b.span) || compareText(a.label, b.label),
  );
  planConstruction(services, targets);
  const { aliases, problems } = nameAccessors(
    bindings,
    services,
    registry,
    providers,
    root,
  );
  const unusedGenerics = bindings
    .filter(({ typeParameters }) => typeParameters.length > 0)
    .flatMap((binding) => binding.problems);
  return {
    catalog,
    services,
    targets,
    aliases,
    problems: [...registry.problems, ...unusedGenerics, ...problems],
  };
}
