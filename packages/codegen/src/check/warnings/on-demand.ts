import type { Subject } from "../../diagnostics/messages/graph.js";
import { loadedAnyway } from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Graph, Service } from "../../model/graph.js";
import { distinctBy, groupBy } from "../../support/collections.js";

/** A module is loaded whole, so an `OnDemand` class is there from the start if the output imports anything beside it. */
export function checkOnDemand({ services, targets }: Graph): Problem[] {
  const deferred = services.filter(({ binding }) => binding.isOnDemand);
  if (deferred.length === 0) return [];
  const eager = groupBy(
    [...services, ...targets].filter(
      ({ binding }) => !binding.isOnDemand && !binding.supplied,
    ),
    moduleOf,
  );
  return distinctBy(
    deferred,
    ({ binding }) => binding.owner.declaration.id,
  ).flatMap((service) => {
    const [neighbour] = eager.get(moduleOf(service)) ?? [];
    return neighbour
      ? [loadedAnyway(subjectOf(service), subjectOf(neighbour))]
      : [];
  });
}

function moduleOf({ binding: { owner } }: Service): string {
  return owner.spelling?.from === "package"
    ? owner.spelling.specifier
    : owner.declaration.span.file;
}

function subjectOf({ binding }: Service): Subject {
  const { name, span } = binding.owner.declaration;
  return { label: name, span };
}
