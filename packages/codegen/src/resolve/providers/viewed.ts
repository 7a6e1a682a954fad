import type { TypeRelations } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import type { Type } from "../../model/types/type.js";
import { isSame } from "./instantiate.js";
import { handedOnBy } from "./needs.js";
import type { Choice, Providers } from "./providers.js";
import { keysViewedBy } from "./views.js";

/** The provider of what a view narrows, or the class that provides every part of an intersection. */
export function chooseViewed(
  view: Type,
  asker: Provider,
  providers: Providers,
  types: TypeRelations,
): Choice {
  const choose = (key: Type): Choice => providers.choose(key, asker);
  const keys = keysViewedBy(
    view,
    (key) => choose(key).kind !== "missing",
    types,
  );
  const [first] = keys;
  if (!first) return { kind: "missing" };
  if (keys.every(({ id }) => id === first.id)) return choose(first);

  // A wrapper or a method has only its own type, and to go past it would be another wire than everybody else's.
  const classesFor = (key: Type, depth = 0): Provider[] => {
    const choice = choose(key);
    const chosen = choice.kind === "found" && handedOnBy(choice.provider);
    if (chosen && chosen.id !== key.id && depth < 16)
      return classesFor(chosen, depth + 1);
    const { layers, supplied, own, subtypes } = providers.offers.of(key);
    if (own.length > 0) return [...own];
    return layers.length + supplied.length > 0 ? [] : [...subtypes];
  };
  const [candidates = [], ...others] = keys.map((key) => classesFor(key));
  const common = candidates.filter((each) =>
    others.every((list) => list.some((other) => isSame(other, each))),
  );
  const [only, rival] = common;
  if (rival)
    return {
      kind: "ambiguous",
      candidates: common.map(({ binding }) => binding),
    };
  return only ? choose(only.type) : { kind: "missing" };
}
