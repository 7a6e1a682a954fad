import * as messages from "../../diagnostics/messages/collections.js";
import type { Subject } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { existsIn } from "../../model/catalog.js";
import type {
  Collection,
  Graph,
  Provider,
  Service,
} from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { headOf, isOpen, withoutName } from "../../model/types/types.js";
import {
  isGeneric,
  labelOf,
  plainProvider,
  typesOf,
} from "../../resolve/providers/instantiate.js";
import { fitsWildcard, hasWildcard } from "../../resolve/providers/unify.js";
import { groupBy, once } from "../../support/collections.js";
/** An `All` never fails, so one that misses what its writer meant would go unnoticed. */
export function checkCollections({
  services,
  targets,
  catalog,
  output,
}: Graph): Problem[] {
  const provided = once(() => {
    const bindings = catalog.bindings
      .filter((binding) => existsIn(output.env, binding))
      .map(plainProvider);
    const offers = [...services.filter(isGeneric), ...bindings].flatMap(
      (provider) =>
        typesOf(provider).map((type) => ({
          provider,
          type: withoutName(type),
        })),
    );
    return groupBy(offers, ({ type }) => headOf(type));
  });
  const subjectOf = (provider: Provider): Subject => ({
    label: labelOf(provider),
    span: provider.binding.span,
  });
  const missed = (
    holder: Service,
    member: Type,
    { size, span, isByName }: Collection,
  ): Problem[] => {
    const item = withoutName(member);
    const hasUnknown = item.args.some(({ id }) => id === "unknown");
    if (
      isByName ||
      item.kind !== "declared" ||
      item.args.length === 0 ||
      (size > 0 && !hasUnknown)
    )
      return [];
    const alike = (provided().get(headOf(item)) ?? []).filter(
      ({ provider }) => provider.binding !== holder.binding,
    );
    const other = alike.find(
      ({ type }) => !isOpen(type) && !fitsWildcard(item, type),
    );
    if (other) {
      const args = item.args.map((each, index) =>
        each.id === "unknown" || each.id !== other.type.args[index]?.id
          ? "any"
          : describeType(each),
      );
      return [
        messages.otherInstantiation(
          describeType(item),
          size === 0,
          subjectOf(other.provider),
          describeType(other.type),
          item.declaration.name,
          args,
          holder.typeArguments.length === 0,
          span,
        ),
      ];
    }
    const generic =
      size === 0 && hasWildcard(item)
        ? alike.find(
            ({ type, provider }) => isOpen(type) && !provider.binding.method,
          )
        : undefined;
    return generic
      ? [
          messages.neverInstantiated(
            describeType(item),
            subjectOf(generic.provider),
            span,
          ),
        ]
      : [];
  };
  return [...services, ...targets]
    .filter(({ collections }) => collections)
    .flatMap((holder) =>
      (holder.collections ?? []).flatMap((collection) =>
        collection.leftOut.length > 0
          ? collection.leftOut.map(({ provider, reason }) =>
              messages.leftOut(
                subjectOf(provider),
                holder.label,
                reason,
                collection.span,
              ),
            )
          : collection.members.flatMap((member) =>
              missed(holder, member, collection),
            ),
      ),
    );
}
