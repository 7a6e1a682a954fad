import { compareSpans } from "../diagnostics/diagnostic.js";
import type { Binding, Catalog } from "../link/catalog.js";
import type { Output } from "../project/outputs.js";
import { compareText } from "../support/collections.js";
import { nameAccessors } from "./accessors.js";
import { planConstruction } from "./construction.js";
import type { Graph } from "./graph.js";
import { planLifecycle } from "./lifecycle.js";
import { Providers } from "./providers.js";
import { restrictToRoots } from "./roots.js";
import { placeInScopes } from "./scopes.js";
import { plainProvider, Services } from "./services.js";

/** Builds one output's graph: chooses a provider for every request, then names the accessors. */
export function resolve(catalog: Catalog, output: Output): Graph {
  const exists = (binding: Binding): boolean => existsIn(output.env, binding);
  const bindings = [
    ...catalog.bindings.filter(exists),
    ...catalog.scopes.flatMap(({ values }) => values),
  ];
  const providers = new Providers(bindings, catalog.implicitBinding);
  const registry = new Services(providers, catalog);

  // A generic binding exists only as the instantiations that are asked for, and a replaced one only if it is wrapped.
  for (const binding of bindings.filter(
    ({ typeParameters }) => typeParameters.length === 0,
  )) {
    const isWholeScope =
      binding.supplied !== undefined && binding.supplied.member === undefined;
    const provider = plainProvider(binding);
    if (!isWholeScope && !providers.isReplaced(provider))
      registry.serviceFor(provider);
  }
  for (const binding of catalog.implicitBindingsNamed(
    output.roots?.names ?? [],
  ))
    registry.serviceFor(plainProvider(binding));
  const targets = catalog.targets
    .filter(({ binding }) => exists(binding))
    .map((target) => registry.targetFor(target));
  registry.wireAll();

  const services = registry.all.sort(
    (a, b) => compareSpans(a.span, b.span) || compareText(a.label, b.label),
  );
  const named = nameAccessors({
    catalog,
    bindings,
    services,
    registry,
    providers,
  });
  const unusedGenerics = bindings
    .filter(({ typeParameters }) => typeParameters.length > 0 && !output.roots)
    .flatMap(({ problems }) => problems);
  const problems = [...registry.problems, ...unusedGenerics, ...named.problems];

  const graph = restrictToRoots({
    catalog,
    output,
    services,
    ordered: [],
    targets,
    ...named,
    problems,
  });
  placeInScopes(graph);
  planConstruction(graph);
  planLifecycle(graph, providers);
  return graph;
}

/** A marker that names no environment is a fault, which must be reported whatever the environment. */
export function existsIn(env: string | undefined, { envs }: Binding): boolean {
  return !envs?.length || (env !== undefined && envs.includes(env));
}
