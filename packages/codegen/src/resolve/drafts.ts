import { compareSpans } from "../diagnostics/diagnostic.js";
import { existsIn, type Binding, type Catalog } from "../model/catalog.js";
import {
  injectionsOf,
  targetsOf,
  type Graph,
  type Ignored,
  type Provider,
  type Service,
} from "../model/graph.js";
import { isPartial, type Output } from "../model/output.js";
import type { Type } from "../model/types/type.js";
import { headOf, withoutName } from "../model/types/types.js";
import { compareText } from "../support/collections.js";
import { reachable } from "../support/graphs.js";
import { nameAccessors } from "./naming/accessors.js";
import { planCleanup } from "./planning/cleanup.js";
import { planConstruction } from "./planning/construction.js";
import { indexConsumers } from "./planning/consumers.js";
import { findSpareInputs } from "./planning/inputs.js";
import { planLifecycle } from "./planning/lifecycle.js";
import { restrictToRoots } from "./planning/roots.js";
import { placeInScopes } from "./planning/scopes.js";
import { Collections } from "./providers/collections.js";
import {
  isGeneric,
  identityOf,
  plainProvider,
  offeredBy,
} from "./providers/instantiate.js";
import type { Needs } from "./providers/needs.js";
import { Providers } from "./providers/providers.js";
import { startDefaults } from "./wiring/default-starters.js";
import { findRefusals, type Refusals } from "./wiring/incidentals.js";
import { clearCollectedRivals } from "./wiring/rivals.js";
import { isEndless, Services } from "./wiring/services.js";

/** What only a draft of the graph can tell. */
interface Hindsight {
  /** The ids of the keys of which something wants the one provider. */
  asked?: Set<string>;
  /** The instantiations of generic providers that are built. */
  built: Provider[];
  refusals: Refusals;
}

/** A wrapper that a collection brings in may need more instantiations, which bring in more wrappers. */
const mostDrafts = 16;

/** What a graph is made from. */
export interface Material {
  catalog: Catalog;
  needs: Needs;
  /** Those that exist in the environment and are not ignored, and the supplied values. */
  bindings: Binding[];
  ignored: Ignored[];
}

export interface Draft extends Graph {
  /** The tentative functions whose accessor names are not free. */
  usurpers: Binding[];
}

/** Where what an `All` holds depends on the rest of the graph, drafts come first. */
export function finalDraft(material: Material, output: Output): Draft {
  const known: Hindsight = { built: [], refusals: new Map() };
  let plain = draft(material, output, known);
  if (
    plain.services.some(
      ({ binding }) => binding.envs && binding.supertypes.some(isConcrete),
    )
  ) {
    const displacing = plain;
    known.asked = keysAskedIn(displacing);
    plain = draft(material, output, known);
    // A base class that the environment cannot build stays displaced.
    const faulty = faultyAdditions(plain, displacing);
    for (const { type } of faulty) known.asked.add(type.id);
    if (faulty.length > 0) plain = draft(material, output, known);
  }
  let graph = plain;
  for (let round = 0; round < mostDrafts; round++) {
    const seen = new Set(known.built.map(identityOf));
    const built = collectable(graph).filter(
      (each) => !seen.has(identityOf(each)),
    );
    if (built.length === 0) break;
    known.built.push(...built);
    for (let refusals: Refusals | undefined; refusals?.size !== 0;) {
      graph = draft(material, output, known);
      refusals = findRefusals(graph, plain);
      refusals.forEach((reason, id) => known.refusals.set(id, reason));
    }
  }
  return graph;
}

function isConcrete(supertype: Type): boolean {
  const type = withoutName(supertype);
  return (
    type.kind === "declared" &&
    type.declaration.kind === "class" &&
    !type.declaration.isAbstract
  );
}

function keysAskedIn({ services, targets }: Graph): Set<string> {
  return new Set(
    [...services, ...targets]
      .flatMap(injectionsOf)
      .flatMap((each) =>
        each.kind === "instance" && !each.isItem ? each.keys : [],
      ),
  );
}

/** The services that only `graph` has, and that fail, or need another such one that does. */
function faultyAdditions(graph: Graph, before: Graph): Service[] {
  const known = new Set(before.services.map(identityOf));
  const isNew = (service: Service): boolean => !known.has(identityOf(service));
  const fails = ({ binding, failures }: Service): boolean =>
    binding.problems.some(({ severity }) => severity !== "warning") ||
    failures.some(({ kind }) => kind !== "left out");
  return graph.services.filter(
    (service) =>
      isNew(service) &&
      [...reachable([service], (each) => targetsOf(each).filter(isNew))].some(
        fails,
      ),
  );
}

/** The instantiations that have a type of some collection's kind. A graph that expands without end has its error. */
function collectable({ services, targets }: Graph): Service[] {
  const generic = services.filter(isGeneric);
  if (generic.length === 0 || generic.some(isEndless)) return [];
  const heads = new Set(
    [...services, ...targets]
      .flatMap(({ collections = [] }) => collections)
      .flatMap(({ members }) => members)
      .map((each) => headOf(withoutName(each))),
  );
  if (heads.size === 0) return [];
  // What only a displaced service needs is not built anyway: it may be the real database behind a fake.
  const consumersOf = indexConsumers([...services, ...targets]);
  const inUse = reachable(
    [...services, ...targets].filter(
      (each) =>
        !each.isDisplaced &&
        (!isGeneric(each) || consumersOf(each).length === 0),
    ),
    targetsOf,
  );
  return generic.filter(
    (each) =>
      inUse.has(each) &&
      offeredBy(each).some((type) => heads.has(headOf(withoutName(type)))),
  );
}

/** Chooses a provider for every request, then names the accessors. */
function draft(
  { catalog, needs, bindings, ignored }: Material,
  output: Output,
  { asked, built, refusals }: Hindsight,
): Draft {
  const providers = new Providers(bindings, catalog, needs, asked);
  const wiring = {
    providers,
    collections: new Collections(providers, catalog.types, built),
    refusals,
    catalog,
  };
  const registry = new Services(wiring);

  // A generic binding exists only as the instantiations that are asked for, and a replaced one only if it is wrapped.
  for (const binding of bindings.filter(
    ({ typeParameters }) => typeParameters.length === 0,
  )) {
    const isWholeObject =
      binding.supplied !== undefined && binding.supplied.member === undefined;
    const provider = plainProvider(binding);
    const isUsed =
      !providers.isReplaced(provider) ||
      (binding.isStartable && providers.isSpared(provider));
    if (!isWholeObject && isUsed) registry.serviceFor(provider);
  }
  for (const binding of catalog.implicitBindingsNamed(
    output.roots?.names ?? [],
  ))
    registry.serviceFor(plainProvider(binding));
  const targets = catalog.targets
    .filter(({ binding }) => existsIn(output.env, binding))
    .map((target) => registry.targetFor(target));
  registry.wireAll();
  const unstarted = startDefaults(bindings, wiring, registry);

  const services = registry.all.sort(
    (a, b) => compareSpans(a.span, b.span) || compareText(a.label, b.label),
  );
  clearCollectedRivals(services, targets, output.isLibrary === true);
  const { usurpers, ...named } = nameAccessors({
    catalog,
    bindings,
    services,
    registry,
    providers,
  });
  const unusedGenerics = bindings
    .filter(
      ({ typeParameters }) => typeParameters.length > 0 && !isPartial(output),
    )
    .flatMap(({ problems }) => problems);
  const problems = [
    ...registry.problems,
    ...unusedGenerics,
    ...unstarted,
    ...named.problems,
    ...providers.ordering.problems,
  ];

  const graph = restrictToRoots({
    catalog,
    output,
    services,
    ordered: [],
    starters: [],
    spareInputs: new Set(),
    ignored,
    targets,
    ...named,
    problems,
  });
  placeInScopes(graph);
  planConstruction(graph);
  const known = providers.ordering.problems.length;
  planLifecycle(graph, providers, wiring.collections);
  graph.problems.push(...providers.ordering.problems.slice(known));
  planCleanup(graph);
  return { ...graph, spareInputs: findSpareInputs(graph), usurpers };
}
