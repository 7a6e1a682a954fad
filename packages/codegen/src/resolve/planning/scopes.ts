import { ancestryOf } from "../../model/catalog.js";
import { isCached, type Graph } from "../../model/graph.js";
import { indexConsumers } from "./consumers.js";

/** Works out which scopes each service needs. A cached one lives where it says, an `Injectable` in the innermost that it needs. */
export function placeInScopes({ services, targets, scopes }: Graph): void {
  if (scopes.length === 0) return;
  const nodes = [...services, ...targets];
  const consumersOf = indexConsumers(nodes);

  for (const { scope } of scopes) {
    const needing = new Set(
      services.filter(({ binding }) => binding.scope === scope),
    );
    for (const node of nodes) {
      const request = node.containers.find((each) => each.scope === scope);
      if (!request) continue;
      node.scopeNeeds.push({ scope, span: request.span });
      if (!isCached(node)) needing.add(node);
    }
    for (const via of needing) {
      for (const { holder, edge } of consumersOf(via)) {
        if (!holder.scopeNeeds.some((need) => need.scope === scope))
          holder.scopeNeeds.push({ scope, span: edge.span, via });
        if (!isCached(holder)) needing.add(holder);
      }
    }
  }

  for (const node of nodes) {
    const [innermost] = node.scopeNeeds
      .map(({ scope }) => scope)
      .sort((a, b) => ancestryOf(b).length - ancestryOf(a).length);
    node.scope = isCached(node) ? node.binding.scope : innermost;
  }
}
