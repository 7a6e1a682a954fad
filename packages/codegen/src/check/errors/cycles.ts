import { compareSpans } from "../../diagnostics/diagnostic.js";
import { cycle, withWrapsAdvice } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import {
  isCached,
  type Edge,
  type Graph,
  type Service,
} from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import { decorates, deferredForms, narrowing } from "../advice/requests.js";
import { loops, shortestPath } from "../../support/graphs.js";

type EdgesOf = (service: Service) => Edge[];

/** No constructor on such a loop can be the first to run. */
const throughConstructors: EdgesOf = ({ edges }) =>
  edges.filter(({ kind }) => kind === "argument");

/** A circle of properties ends only where it meets an instance that is cached. */
const throughInjectables: EdgesOf = ({ edges }) =>
  edges.filter(({ kind, target }) => kind !== "deferred" && !isCached(target));

const throughAll: EdgesOf = ({ edges }) =>
  edges.filter(({ kind }) => kind !== "deferred");

/** One error for each tangle of services, showing the shortest loop through its first member. */
export function checkCycles({ services }: Graph): Problem[] {
  const suspects = services.filter(({ circle }) => circle !== undefined);
  const tanglesOf = (edgesOf: EdgesOf): Service[][] =>
    loops(suspects, (service) => edgesOf(service).map(({ target }) => target));
  const stuck = tanglesOf(throughConstructors);
  // A supplied value is not built, so it cannot wait for its default as a member of a circle does.
  const defaulted = suspects
    .filter(({ binding }) => binding.supplied)
    .flatMap(({ circle }) => (circle ? [circle] : []));
  if (stuck.length === 0 && defaulted.length > 0)
    return [...new Set(defaulted)].map((members) =>
      describe(members, throughAll, false),
    );
  const reported = new Set(stuck.flat());
  const endless = tanglesOf(throughInjectables).filter(
    (members) => !members.some((member) => reported.has(member)),
  );
  return [
    ...stuck.map((members) => describe(members, throughConstructors, false)),
    ...endless.map((members) => describe(members, throughInjectables, true)),
  ];
}

function describe(
  members: Service[],
  edgesOf: EdgesOf,
  isEndless: boolean,
): Problem {
  const tangle = new Set(members);
  const first = members.reduce((a, b) =>
    compareSpans(a.span, b.span) <= 0 ? a : b,
  );
  const next = (service: Service): Service[] =>
    edgesOf(service)
      .map(({ target }) => target)
      .filter((target) => tangle.has(target));
  const loop = shortestPath(first, next, (service) => service === first) ?? [];
  const steps = loop.flatMap(
    (service, index) =>
      edgesOf(service).find(({ target }) => target === loop[index + 1])?.span ??
      [],
  );
  const span = steps[0] ?? first.span;
  const problem = cycle(
    loop,
    steps,
    isEndless,
    deferredForms(first, span),
    span,
  );
  for (const service of loop) {
    const taken = edgesOf(service).find(
      ({ target, key }) =>
        tangle.has(target) && decorates(service, key) && !service.collections,
    );
    if (taken)
      return withWrapsAdvice(
        problem,
        service.binding.label,
        describeType(taken.key),
      );
  }
  const options = first.arguments.find(
    ({ parameter }) => parameter.span === span,
  )?.parameter.within?.parameter.type;
  return options?.kind === "declared"
    ? {
        ...problem,
        fix: `${narrowing(describeType(options))}; otherwise ${problem.fix}`,
      }
    : problem;
}
