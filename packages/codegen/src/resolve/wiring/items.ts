// Which providers one request for a collection takes in.
import { nameTwice } from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import {
  isCached,
  type Edge,
  type Injection,
  type LeftOut,
  type Service,
} from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { withoutName } from "../../model/types/types.js";
import { groupBy } from "../../support/collections.js";
import type { Collections, Item } from "../providers/collections.js";
import { identityOf, labelOf } from "../providers/instantiate.js";
import { coreOf, isPutOff, type Request } from "../providers/request-syntax.js";
import { refusalIdOf } from "./incidentals.js";
import {
  absent,
  fail,
  reject,
  type Missing,
  type Position,
  type Wiring,
} from "./walk.js";

/** `All` or `ByName` of `request`. `resolve` walks that once for each item. */
export function injectCollection(
  request: Request,
  isByName: boolean,
  at: Position,
  holder: Service,
  wiring: Wiring,
  resolve: (at: Position) => Injection | Missing,
): Injection {
  const core = coreOf(request);
  if (core.kind !== "key") return absent;
  const { collections, refusals } = wiring;
  const { span } = at;
  const edge = isPutOff(request) ? "deferred" : at.edge;
  const others = <Entry extends Item>(all: Entry[]): Entry[] =>
    withoutHolder(all, core.key, holder, edge, collections);
  const named = isByName ? others(collections.named(core.key)) : [];
  for (const problem of repeatedNames(named, core.key, span))
    reject(holder, problem);
  const offered: (Item & { name?: string })[] = isByName
    ? named
    : others(collections.of(core.key));
  const items: Injection[] = [];
  const names: string[] = [];
  const leftOut: LeftOut[] = [];
  for (const item of offered) {
    const { provider, isIncidental, name = "" } = item;
    const reason = isIncidental
      ? refusals.get(refusalIdOf(holder, span, provider))
      : undefined;
    const faults = holder.failures.length;
    const injection = reason
      ? absent
      : resolve({ ...at, item, isOptional: false });
    if (
      reason ??
      ((isIncidental || isWider(item, core.key)) &&
        holder.failures.splice(faults).length > 0)
    )
      leftOut.push({ provider, reason: reason ?? "unfit" });
    else {
      items.push(
        injection.kind === "missing" ? fail(holder, injection) : injection,
      );
      names.push(name);
    }
  }
  (holder.collections ??= []).push({
    isByName,
    members: collections.membersOf(core.key),
    size: items.length,
    span,
    leftOut,
  });
  return {
    kind: "all",
    items,
    isLoose: collections.isLoose(core.key),
    names: isByName ? names : undefined,
  };
}

/** Whether only `any` or a union takes it in. */
function isWider(item: Item, key: Type): boolean {
  return withoutName(item.key).id !== withoutName(key).id;
}

/**
 * A method that combines all providers of its own return type is not among them, nor is a class that only `any` or a union takes in.
 * Any other class is left out of its own collection where that would be a cycle.
 */
function withoutHolder<Entry extends Item>(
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

function repeatedNames(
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
