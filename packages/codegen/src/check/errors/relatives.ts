import {
  nonsense,
  relativeInCached,
} from "../../diagnostics/messages/requests.js";
import type { Problem } from "../../diagnostics/problem.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import { problemIn, withoutUndefined } from "../../model/types/types.js";
import { isCached, type Graph } from "../../model/graph.js";

/** A relative is found among the objects of one accessor call, so its holder must belong to one call. */
export function checkRelatives({ services, targets }: Graph): Problem[] {
  const filled = new Set(targets);
  return [...services, ...targets]
    .filter(({ properties }) => properties.length > 0)
    .flatMap((service) =>
      service.properties.flatMap(({ property: { isRelative, type, span } }) => {
        if (!isRelative) return [];
        if (isCached(service)) return [relativeInCached(service.label, span)];
        if (filled.has(service)) return [];
        const isKey = whyNotAKey(withoutUndefined(type)) === undefined;
        return (
          problemIn(type) ??
          (isKey
            ? []
            : nonsense(
                `Relative<${describeType(type)}>`,
                "relative wrapper",
                span,
              ))
        );
      }),
    );
}
