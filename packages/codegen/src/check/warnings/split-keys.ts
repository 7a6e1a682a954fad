import { splitKey } from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { TypeRelations } from "../../model/catalog.js";
import { isCached, type Graph } from "../../model/graph.js";
import { mayBeAnything } from "../../model/types/reductions.js";
import { hasWording } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { isAlias, withArgs, withoutAliases } from "../../model/types/types.js";
import { isGeneric } from "../../resolve/providers/instantiate.js";
import { groupBy } from "../../support/collections.js";

/** An alias is a key of its own, but one of a computed type is usually meant as mere shorthand: `type User = z.infer<typeof user>`. */
export function checkSplitKeys({ services, catalog }: Graph): Problem[] {
  const instantiations = groupBy(
    services.filter((each) => isGeneric(each) && isCached(each)),
    ({ binding }) => binding,
  );
  return [...instantiations.values()].flatMap((group) => {
    const computed = groupBy(
      group.filter(({ type }) => hasWording(type)),
      ({ type }) => type.id,
    );
    if (computed.size === 0) return [];
    return group.flatMap((service) => {
      const [twin] =
        computed.get(withoutShorthand(service.type, catalog.types).id) ?? [];
      return twin && twin !== service
        ? [splitKey(service.label, twin.label, service.span)]
        : [];
    });
  });
}

/** The type with each plain alias of a computed type replaced by what that comes to, if that has no name. */
export function withoutShorthand(type: Type, types: TypeRelations): Type {
  const end =
    isAlias(type) && type.args.length === 0 ? withoutAliases(type) : undefined;
  const result = end && mayBeAnything(end) ? types.settle(end) : undefined;
  return result?.keepsWording
    ? result
    : withArgs(
        type,
        type.args.map((part) => withoutShorthand(part, types)),
      );
}
