// `type Store = ReturnType<typeof createStore>` is a key of its own, like any alias. But it is the only name that such a result has.
import type { Binding, TypeRelations } from "../../model/catalog.js";
import { asKey } from "../../model/types/keys.js";
import { mayBeAnything } from "../../model/types/reductions.js";
import type { Type } from "../../model/types/type.js";
import { isAlias, withoutAliases } from "../../model/types/types.js";
import { groupBy } from "../../support/collections.js";
import { plainProvider } from "../providers/instantiate.js";
import type { Needs } from "../providers/needs.js";

/** What wraps, displaces, gives way or is collected under such an alias is made to do so for the function's result itself. */
export function withoutShorthands(
  bindings: Binding[],
  needs: Needs,
  { settle }: TypeRelations,
): Binding[] {
  const functions = groupBy(
    bindings.filter(
      ({ method, type }) => method?.isFunction && type.kind === "anonymous",
    ),
    ({ type }) => type.id,
  );
  if (functions.size === 0) return bindings;
  const isConditional = ({ envs, isFallback }: Binding): boolean =>
    envs !== undefined || isFallback === true;

  return bindings.map((binding) => {
    const meant = (type: Type): Type => {
      const end =
        isAlias(type) && type.args.length === 0
          ? withoutAliases(type)
          : undefined;
      const key = end && mayBeAnything(end) ? asKey(settle(end)) : undefined;
      const makers = key && functions.get(key.id);
      return key &&
        makers &&
        ([binding, ...makers].some(isConditional) ||
          needs.isWrapper(plainProvider(binding)) ||
          needs.isCollected(type, bindings))
        ? key
        : type;
    };
    const { method, type, wraps, supertypes } = binding;
    const changed = {
      type: meant(type),
      wraps: wraps && meant(wraps),
      supertypes: supertypes.map(meant),
    };
    if (
      changed.type === type &&
      changed.wraps === wraps &&
      changed.supertypes.every((each, index) => each === supertypes[index])
    )
      return binding;
    const sources = {
      functions: [changed.type.maker ?? []].flat(),
      isComplete: true,
    };
    return { ...binding, ...changed, method: method && { ...method, sources } };
  });
}
