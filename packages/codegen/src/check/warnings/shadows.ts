import { compareSpans } from "../../diagnostics/diagnostic.js";
import {
  chosenBySpelling,
  hiddenClass,
  sameKey,
  skippedWrapper,
} from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import { describeType } from "../../model/types/type-text.js";
import { injectionsOf, type Graph } from "../../model/graph.js";
import { keyOf } from "../../resolve/providers/instantiate.js";
import { once } from "../../support/collections.js";

/** The rules choose one provider without a word. Where the loser was written for that very key, that is likely a surprise. */
export function checkShadows({ services, targets }: Graph): Problem[] {
  const asked = once(
    () =>
      new Set(
        [...services, ...targets]
          .flatMap(injectionsOf)
          .flatMap((each) =>
            each.kind === "instance" && !each.isItem ? [each.target] : [],
          ),
      ),
  );
  const ties = [...services, ...targets]
    .filter(({ ties }) => ties)
    .flatMap(({ ties = [] }) => ties)
    .map(({ key, chosen, other, span }) =>
      chosenBySpelling(describeType(key), chosen, other, span),
    );
  const hidden = services
    .filter(({ overshadowed }) => overshadowed?.length)
    .flatMap((method) =>
      (method.overshadowed ?? []).flatMap(({ kind, provider: { binding } }) => {
        const key = describeType(keyOf(method));
        if (kind === "wrapper") return [skippedWrapper(binding, key, method)];
        if (kind === "class")
          return asked().has(method)
            ? [hiddenClass(binding, key, method.binding)]
            : [];
        return compareSpans(binding.span, method.span) < 0
          ? [sameKey(key, binding, method)]
          : [];
      }),
    );
  return [...ties, ...hidden];
}
