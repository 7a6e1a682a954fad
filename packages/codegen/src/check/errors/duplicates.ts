import { compareSpans } from "../../diagnostics/diagnostic.js";
import { duplicateBinding } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Graph } from "../../model/graph.js";

/** Two binding methods for one key are a fault even while nothing asks for it. It is reported at the last. */
export function checkDuplicates({ services }: Graph): Problem[] {
  return services
    .filter(
      ({ rivals, span, type }) =>
        rivals.length > 0 &&
        !whyNotAKey(type) &&
        rivals.every(
          (rival) =>
            !rival.binding.method || compareSpans(rival.span, span) <= 0,
        ),
    )
    .map((last) =>
      duplicateBinding(
        describeType(last.type),
        last.rivals,
        last,
        last.rivals.every(({ binding }) => binding.method),
      ),
    );
}
