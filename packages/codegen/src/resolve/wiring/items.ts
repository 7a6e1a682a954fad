// Which providers one request for a collection takes in.
import { nameTwice } from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { isCached, type Edge, type Service } from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { withoutName } from "../../model/types/types.js";
import { groupBy } from "../../support/collections.js";
import type { Collections, Item } from "../providers/collections.js";
import { identityOf, labelOf } from "../providers/instantiate.js";

/** Whether only `any` or a union takes it in. */
export function isWider(item: Item, key: Type): boolean {
  return withoutName(item.key).id !== withoutName(key).id;
}

/**
 * A method that combines all providers of its own return type is not among them, nor is a class that only `any` or a union takes in.
 * Any other class is left out of its own collection where that would be a cycle.
 */
export function withoutHolder<Entry extends Item>(
  items: Entry[],
  key: Type,
  holder: Service,
  edge: Edge["kind"],
  collections: Collections,
): Entry[] {
  const wouldLoop =
    edge === "argument" || (edge === "property" && !isCached(holder));
  return items.filter((item) =>
    identityOf(item.provider) === identityOf(holder)
      ? !wouldLoop && !holder.binding.method && !isWider(item, key)
      : !wouldLoop || !collections.standsFor(item, holder),
  );
}

export function repeatedNames(
  items: (Item & { name: string })[],
  key: Type,
  span: Span,
): Problem[] {
  return [...groupBy(items, ({ name }) => name)]
    .filter(([, group]) => group.length > 1)
    .map(([name, group]) =>
      nameTwice(
        describeType(key),
        name,
        group.map(({ provider }) => ({
          label: labelOf(provider),
          span: provider.binding.span,
        })),
        span,
      ),
    );
}
