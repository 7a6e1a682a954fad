// What a graph is better off without: tentative functions and yielded fallbacks that bring nothing but a fault.
import { isError, type Problem, type Span } from "../../diagnostics/problem.js";
import type { Binding } from "../../model/catalog.js";
import {
  targetsOf,
  type Graph,
  type Ignored,
  type Service,
} from "../../model/graph.js";
import { distinctBy, groupBy } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import { indexConsumers } from "../planning/consumers.js";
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
  const rivals = graph.services.flatMap((service): Ignored[] => {
    const [other] = service.rivals;
    return other && isTentative(service)
      ? [{ binding: service.binding, reason: "competes", other: other.binding }]
      : [];
  });
  return rivals.length > 0
    ? rivals
    : distinctBy(usurpers, (binding) => binding).map((binding) => ({
        binding,
        reason: "name",
      }));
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

/** A module without methods has its functions for no other purpose, so what they ask for is needed too. */
function neededIn(
  { services, targets, catalog }: Graph,
  roots: string[],
): Set<Service> {
  const consumersOf = indexConsumers([...services, ...targets]);
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  const withMethods = new Set(
    catalog.bindings
      .filter(({ method }) => method && !method.isFunction)
      .map(({ owner }) => owner.id),
  );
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
          (each) =>
            isTentative(each) && !withMethods.has(each.binding.owner.id),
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
