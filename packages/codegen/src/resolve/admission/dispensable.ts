// What a graph is better off without: tentative functions and yielded fallbacks that bring nothing but a fault.
import { isError, type Problem, type Span } from "../../diagnostics/problem.js";
import type { Binding } from "../../model/catalog.js";
import {
  injectionsOf,
  targetsOf,
  type Graph,
  type Ignored,
  type Service,
} from "../../model/graph.js";
import { distinctBy, groupBy } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { indexConsumers, type Consumer } from "../planning/consumers.js";
import { isGeneric } from "../providers/instantiate.js";

/** `roots` are the names that the target asks for. Each kind of fault may go away with those before it. */
export function findDispensable(
  graph: Graph,
  usurpers: Binding[],
  roots: string[],
  check: (graph: Graph) => Problem[],
): Ignored[] {
  const faulty = findFaulty(graph, roots, check);
  if (faulty.length > 0) return faulty;
  const rivals = graph.services
    .filter(isTentative)
    .flatMap(({ binding, rivals: [other] }): Ignored[] =>
      other ? [{ binding, reason: "competes", other: other.binding }] : [],
    );
  const intruders = rivals.length > 0 ? rivals : findIntruders(graph);
  return intruders.length > 0
    ? intruders
    : distinctBy(usurpers, (binding) => binding).map((binding) => ({
        binding,
        reason: "name",
      }));
}

/**
 * Functions beside methods that nothing requires, but that would fill an optional parameter, join a collection or start.
 * Once one function of a module is required, the others are meant too.
 */
function findIntruders({ services, targets }: Graph): Ignored[] {
  const doubtful = services.filter(
    ({ binding: { method } }) => method?.isTentative && !method.isDeliberate,
  );
  if (doubtful.length === 0) return [];
  const consumersOf = indexConsumers([...services, ...targets]);
  const isDoubtful = new Set(doubtful);
  const usesOf = (service: Service): Consumer[] =>
    consumersOf(service).filter(({ holder }) => !isDoubtful.has(holder));
  const askedAlone = new Set(
    [...services, ...targets]
      .flatMap(injectionsOf)
      .flatMap((each) =>
        each.kind === "instance" && !each.isItem ? [each.target] : [],
      ),
  );
  const meant = new Set(
    doubtful
      .filter(
        (each) =>
          askedAlone.has(each) &&
          usesOf(each).some(({ edge }) => !edge.isOptional),
      )
      .map(({ binding }) => binding.owner.id),
  );
  return distinctBy(
    doubtful.filter(
      (each) =>
        !meant.has(each.binding.owner.id) &&
        (each.starts === true || usesOf(each).length > 0),
    ),
    ({ binding }) => binding,
  ).map(({ binding }) => ({ binding, reason: "intrudes" }));
}

function isTentative(service: Service): boolean {
  return service.binding.method?.isTentative === true && !isGeneric(service);
}

function findFaulty(
  graph: Graph,
  roots: string[],
  check: (graph: Graph) => Problem[],
): Ignored[] {
  const needed = neededIn(graph, roots);
  const spare = graph.services.filter((each) => !needed.has(each));
  if (spare.length === 0) return [];

  const placeOf = ({ file, start }: Span): string => `${start} ${file}`;
  const errors = groupBy(
    check(graph).filter(
      (each) =>
        isError(each) &&
        !/^(missing|ambiguous|duplicate)-binding$|accessor/.test(each.code),
    ),
    ({ span }) => span && placeOf(span),
  );
  const faults = new Map(
    spare.flatMap((service) => {
      const spans = [
        service,
        ...service.edges,
        ...service.arguments.map(({ parameter }) => parameter),
      ];
      const fault = faultOf(
        service,
        spans.flatMap(({ span }) => errors.get(placeOf(span)) ?? []),
      );
      return fault ? [[service, fault] as const] : [];
    }),
  );
  if (faults.size === 0) return [];
  const spareBelow = (service: Service): Service[] =>
    targetsOf(service).filter((each) => !needed.has(each));
  return spare.filter(mayGo).flatMap((service) => {
    const fault = [...reachable([service], spareBelow)]
      .map((each) => faults.get(each))
      .find(Boolean);
    return fault ? [{ ...fault, binding: service.binding }] : [];
  });
}

function faultOf(
  { binding, failures }: Service,
  errors: Problem[],
): Ignored | undefined {
  for (const failure of failures)
    if (failure.kind === "missing" || failure.kind === "ambiguous")
      return { binding, reason: "lacks", key: failure.key, span: failure.span };
  const invalid = failures.flatMap((each) =>
    each.kind === "invalid" ? [each.problem] : [],
  );
  const problem = [...binding.problems, ...invalid, ...errors].find(isError);
  return problem && { binding, reason: "faulty", problem };
}

function mayGo(service: Service): boolean {
  return (
    isTentative(service) ||
    (service.binding.isFallback === true &&
      service.isDisplaced === true &&
      !isGeneric(service))
  );
}

/** What a deliberate function asks for is needed, even if that function is not. */
function neededIn({ services, targets }: Graph, roots: string[]): Set<Service> {
  const consumersOf = indexConsumers([...services, ...targets]);
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  const required = ({ edges }: Service): Service[] =>
    edges
      .filter(({ isOptional, target }) => !isOptional || !isTentative(target))
      .map(({ target }) => target);
  const isThereByItself = (service: Service): boolean =>
    consumersOf(service).length === 0 ||
    !(
      isGeneric(service) ||
      service.binding.isImplicit === true ||
      modules.has(service)
    );
  return reachable(
    [
      ...targets,
      ...services.filter((each) =>
        mayGo(each)
          ? roots.includes(each.accessor) || roots.includes(each.label)
          : isThereByItself(each),
      ),
      ...services
        .filter(
          (each) => isTentative(each) && each.binding.method?.isDeliberate,
        )
        .flatMap((each) =>
          required(each).filter(
            (target) => target !== each && isTentative(target),
          ),
        ),
    ],
    required,
  );
}
