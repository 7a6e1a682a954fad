import { compareSpans } from "../../diagnostics/diagnostic.js";
import { targetsOf, type Graph, type Service } from "../../model/graph.js";
import { reachable } from "../../support/graphs.js";
import {
  earliest,
  type BindingsOf,
  type Ordering,
} from "../providers/ordering.js";

/** Each after what it depends on. `After` and `Before` decide where that leaves a choice. */
export function startOrder(
  { ordered }: Graph,
  ordering: Ordering,
  bindingsOf: BindingsOf<Service>,
): Service[] {
  const starters = ordered.filter(({ starts }) => starts);
  const constraints = ordering.constraintsAmong(starters, bindingsOf);
  if (constraints.size === 0) return starters;

  // On a cycle, `ordered` has settled which of two goes first.
  const needs = new Map(
    starters.map((starter, index) => {
      const below = reachable([starter], targetsOf);
      return [
        starter,
        starters.slice(0, index).filter((each) => below.has(each)),
      ];
    }),
  );
  const needsOf = (starter: Service): Service[] => needs.get(starter) ?? [];
  const soonerThan = (starter: Service): Service[] => [
    ...needsOf(starter),
    ...[...(constraints.get(starter)?.keys() ?? [])].filter(
      (other) => !needsOf(other).includes(starter),
    ),
  ];
  const waiting = new Set(
    starters.toSorted((a, b) =>
      compareSpans(a.place ?? a.span, b.place ?? b.span),
    ),
  );
  return starters.map((first) => {
    const next =
      earliest(waiting, soonerThan) ?? earliest(waiting, needsOf) ?? first;
    waiting.delete(next);
    return next;
  });
}
