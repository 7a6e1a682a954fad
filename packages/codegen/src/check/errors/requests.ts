import * as messages from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { userTextOf } from "../../model/types/type-text.js";
import { targetsOf, type Graph } from "../../model/graph.js";
import { keyOf } from "../../resolve/providers/instantiate.js";
import { groupBy, once } from "../../support/collections.js";
import { pathsFromRoots } from "../../support/graphs.js";
import { generalAdvice, withOpaqueNote } from "../advice/general.js";
import {
  asMember,
  choiceAmong,
  decorates,
  misfit,
} from "../advice/requests.js";
import { NearMisses } from "../advice/near-misses.js";

/** Requests that cannot be met. A key with many consumers is one error, at the first of them. */
export function checkRequests(graph: Graph): Problem[] {
  const services = [...graph.services, ...graph.targets];
  const failures = services
    .filter(({ failures }) => failures.length > 0)
    .flatMap((holder) =>
      holder.failures.map((failure) => ({ holder, failure })),
    );
  const invalid = failures.flatMap(({ failure }) =>
    failure.kind === "invalid"
      ? [failure.problem]
      : failure.kind === "misfit"
        ? [misfit(failure)]
        : [],
  );
  const unmet = failures.flatMap(({ holder, failure }) =>
    failure.kind === "missing" || failure.kind === "ambiguous"
      ? [{ holder, ...failure }]
      : [],
  );

  const chainTo = once(() => pathsFromRoots(services, targetsOf));
  const nearMisses = once(() => new NearMisses(graph));
  // Each bare `string` is a mistake of its own, with an edit of its own.
  const causes = groupBy(unmet, ({ kind, key, span }) =>
    whyNotAKey(key) ? `${span.file} ${span.start}` : `${kind} ${key.id}`,
  );

  const problems = [...causes.values()].flatMap((requests) =>
    requests.slice(0, 1).map((first) => {
      const others = new Set(requests.map(({ holder }) => holder)).size - 1;
      const chain = chainTo()(first.holder).map(({ label }) => label);
      const consumers = messages.neededBy(chain, others);
      const key = userTextOf(first.key);
      const last =
        first.kind === "ambiguous" ? first.candidates.at(-1) : undefined;
      const isWrapping = keyOf(first.holder).id === first.key.id;
      if (
        first.kind === "ambiguous" &&
        last?.method &&
        !isWrapping &&
        !first.candidates.some(({ isFallback }) => isFallback)
      )
        return messages.duplicateBinding(
          key,
          first.candidates.slice(0, -1),
          last,
        );
      if (first.kind === "missing")
        return withOpaqueNote(
          messages.missingBinding(
            key,
            consumers,
            [...asMember(first), ...nearMisses().of(first.key, requests)],
            generalAdvice(first.key, requests, graph),
            first.span,
          ),
          first.key,
        );
      const problem = messages.ambiguousBinding(
        key,
        consumers,
        first.candidates,
        choiceAmong(first.candidates, first.key, graph.catalog.types),
        first.span,
      );
      const decorator = requests.find(({ holder }) =>
        decorates(holder, first.key),
      );
      return decorator
        ? messages.withWrapsAdvice(problem, decorator.holder.binding.label, key)
        : problem;
    }),
  );
  return [...invalid, ...problems];
}
