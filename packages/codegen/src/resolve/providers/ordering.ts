// `After` and `Before`.
import { contradictoryOrder } from "../../diagnostics/messages/markers.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Binding, OrderRule } from "../../model/catalog.js";
import { withoutName } from "../../model/types/types.js";
import { append } from "../../support/collections.js";
import { loops, shortestPath } from "../../support/graphs.js";

/** For each item, those that a rule puts before it. */
export type Constraints<Item> = Map<Item, Map<Item, OrderRule>>;

/** The bindings whose names and rules an item has: its own first. */
export type BindingsOf<Item> = (item: Item) => Binding[];

export class Ordering {
  private readonly contradictions = new Map<Span, Problem>();
  private readonly hasRules: boolean;

  constructor(bindings: Binding[]) {
    this.hasRules = bindings.some(({ order }) => order);
    this.constraintsAmong(bindings, (binding) => [binding]);
  }

  get problems(): Problem[] {
    return [...this.contradictions.values()];
  }

  /** The next is always the earliest of `items` whose constraints are met. */
  sort<Item>(items: Item[], bindingsOf: BindingsOf<Item>): Item[] {
    const constraints = this.constraintsAmong(items, bindingsOf);
    if (constraints.size === 0) return items;
    const waiting = new Set(items);
    return items.map((first) => {
      const next =
        earliest(waiting, (item) => constraints.get(item)?.keys() ?? []) ??
        earliest(waiting, () => []) ??
        first;
      waiting.delete(next);
      return next;
    });
  }

  /** It notes any contradiction among them. */
  constraintsAmong<Item>(
    items: Item[],
    bindingsOf: BindingsOf<Item>,
  ): Constraints<Item> {
    const constraints: Constraints<Item> = new Map();
    if (!this.hasRules) return constraints;
    const named = new Map<string, Item[]>();
    for (const item of items)
      for (const id of new Set(bindingsOf(item).flatMap(namesOf)))
        append(named, id, item);
    for (const item of items) {
      const rules = bindingsOf(item).flatMap(({ order = [] }) => order);
      for (const rule of rules)
        for (const other of named.get(rule.other.id) ?? []) {
          // Methods of one module share their rules, as do the instantiations of one class.
          if (bindingsOf(other).some(({ order }) => order?.includes(rule)))
            continue;
          const [later, sooner] =
            rule.side === "After" ? [item, other] : [other, item];
          constraints.set(
            later,
            (constraints.get(later) ?? new Map<Item, OrderRule>()).set(
              sooner,
              rule,
            ),
          );
        }
    }
    this.noteLoops(constraints, bindingsOf);
    return constraints;
  }

  private noteLoops<Item>(
    constraints: Constraints<Item>,
    bindingsOf: BindingsOf<Item>,
  ): void {
    const next = (item: Item): Item[] => [
      ...(constraints.get(item)?.keys() ?? []),
    ];
    for (const members of loops(constraints.keys(), next)) {
      const first = [...constraints.keys()].find((each) =>
        members.includes(each),
      );
      const path =
        (first && shortestPath(first, next, (each) => each === first)) || [];
      const rules = path.flatMap((item, index) => {
        const later = path[index - 1];
        return (later && constraints.get(later)?.get(item)) || [];
      });
      const [rule] = rules;
      if (!rule || rules.some(({ span }) => this.contradictions.has(span)))
        continue;
      this.contradictions.set(
        rule.span,
        contradictoryOrder(
          path.slice(0, -1).flatMap((item) => bindingsOf(item).slice(0, 1)),
          rules.map(({ side, other, span }) => ({
            text: `${side}<${other.name}>`,
            span,
          })),
        ),
      );
    }
  }
}

/** The first of those that are waiting for which nothing else must wait. */
export function earliest<Item>(
  waiting: Set<Item>,
  soonerThan: (item: Item) => Iterable<Item>,
): Item | undefined {
  for (const item of waiting)
    if (![...soonerThan(item)].some((other) => waiting.has(other))) return item;
  return undefined;
}

/** Its class or module, the classes that it extends, and the class that it returns. */
function namesOf({ owner, type, supertypes }: Binding): string[] {
  return [owner, type, ...supertypes]
    .map(withoutName)
    .flatMap((each) => (each.kind === "declared" ? each.declaration.id : []));
}
