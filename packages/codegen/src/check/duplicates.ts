import { duplicateBinding } from "../diagnostics/messages/graph.js";
import type { Problem } from "../diagnostics/problem.js";
import { whyNotAKey } from "../link/keys.js";
import { describeType } from "../link/type-text.js";
import type { Graph } from "../resolve/graph.js";
import { groupBy } from "../support/collections.js";

/** Two binding methods for one key are a fault even while nothing asks for it. */
export function checkDuplicates({ services }: Graph): Problem[] {
  const methods = services.filter(
    ({ binding, type }) => binding.method && !whyNotAKey(type),
  );
  return [...groupBy(methods, ({ type }) => type.id).values()].flatMap(
    (group) => {
      const last = group.at(-1);
      return last && group.length > 1
        ? [duplicateBinding(describeType(last.type), group.slice(0, -1), last)]
        : [];
    },
  );
}
