// An `All` also holds the instantiations of generic providers that the graph builds anyway, where that changes nothing else.
import type { Span } from "../../diagnostics/problem.js";
import { encloses } from "../../model/catalog.js";
import {
  targetsOf,
  type Edge,
  type Graph,
  type LeftOut,
  type Provider,
  type Service,
} from "../../model/graph.js";
import { reachable } from "../../support/graphs.js";
import { identityOf, identityTextOf } from "../providers/instantiate.js";

/** Why an instantiation is kept out of a collection. */
export type Refusals = Map<string, LeftOut["reason"]>;

export function refusalIdOf(
  holder: Provider,
  { file, start }: Span,
  item: Provider,
): string {
  return [identityTextOf(holder), file, start, identityTextOf(item)].join("\n");
}

/** The incidental items of `graph` that would close a cycle, or give their holder a scope or a wait that it has not in `plain`. */
export function findRefusals(graph: Graph, plain: Graph): Refusals {
  const before = new Map(
    [...plain.services, ...plain.targets].map((each) => [
      identityOf(each),
      each,
    ]),
  );
  const faults = [...graph.services, ...graph.targets].flatMap((holder) =>
    holder.edges.flatMap((edge) => {
      const reason =
        edge.incidental &&
        whyRefused(edge, holder, before.get(identityOf(holder)) ?? holder);
      return reason ? [{ holder, edge, reason }] : [];
    }),
  );
  // An item may be at fault only because of one of its own, so the innermost go first.
  const holders = new Set(faults.map(({ holder }) => holder));
  const innermost = faults.filter(
    ({ edge }) =>
      ![...reachable([edge.target], targetsOf)].some((each) =>
        holders.has(each),
      ),
  );
  const cycles = faults.filter(({ reason }) => reason === "cycle");
  const chosen =
    [innermost, cycles, faults].find((each) => each.length > 0) ?? [];
  return new Map(
    chosen.map(({ holder, edge, reason }) => [
      refusalIdOf(holder, edge.span, edge.target),
      reason,
    ]),
  );
}

function whyRefused(
  { kind, target, incidental }: Edge,
  holder: Service,
  before: Service,
): LeftOut["reason"] | undefined {
  if (kind !== "deferred" && holder.circle && target.circle === holder.circle)
    return "cycle";
  if (!encloses(target.scope, before.scope)) return "captive";
  const canWait = kind === "deferred" ? incidental?.isPromised : before.isAsync;
  return target.isAsync && !canWait ? "async" : undefined;
}
