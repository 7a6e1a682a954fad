import type { Location } from "../diagnostics/diagnostic.js";
import { isError, type Problem, type Span } from "../diagnostics/problem.js";
import { isInternal, type Graph, type Service } from "../model/graph.js";
import { describeType } from "../model/types/type-text.js";
import type { Type } from "../model/types/type.js";
import { withoutName } from "../model/types/types.js";
import { indexConsumers } from "../resolve/planning/consumers.js";
import { typesOf } from "../resolve/providers/instantiate.js";
import { keysViewedBy } from "../resolve/providers/views.js";
import { append, distinctBy, groupBy } from "../support/collections.js";
import type { GraphEdge, GraphNode, ServiceGraph } from "./service-graph.js";

/** A fault is marked wherever its message points: at a service, a parameter, or a step of a loop. */
export function describeGraph(
  graph: Graph,
  problems: Problem[],
  output: string,
  locate: (span: Span) => Location,
): ServiceGraph {
  const placeOf = ({ file, start }: Span): string => `${start} ${file}`;
  const faults = new Map<string, string[]>();
  for (const { code, message, span, notes = [] } of problems.filter(isError)) {
    const steps = notes
      .filter(({ label }) => label === "step")
      .map((note) => note.span);
    for (const each of [span, ...steps])
      if (each) append(faults, placeOf(each), `${code}: ${message}`);
  }
  const faultsAt = (spans: (Span | undefined)[]): string[] => [
    ...new Set(
      spans.flatMap((span) => (span && faults.get(placeOf(span))) ?? []),
    ),
  ];

  const services = [...graph.services, ...graph.targets];
  const ids = new Map(services.map((service, id) => [service, id]));
  const consumersOf = indexConsumers(services);
  const aliases = groupBy(graph.aliases, ({ injection }) => injection.target);

  const nodes = services.map((service, id): GraphNode => {
    const { binding, edges, failures } = service;
    const isFilled = id >= graph.services.length;
    const own = aliases.get(service) ?? [];
    const keys = isFilled
      ? []
      : [
          service.type,
          ...own.map(({ key }) => key),
          ...consumersOf(service).map(({ edge }) => edge.key),
        ];
    const spans = [
      ...service.arguments.map(({ parameter }) => parameter.span),
      ...edges.map(({ span }) => span),
      ...binding.problems.map(({ span }) => span),
    ];
    return {
      id,
      name: service.label,
      lifetime: isFilled ? "filled" : binding.lifetime,
      scope: service.scope?.label,
      accessors: [service, ...own]
        .map(({ accessor }) => accessor)
        .filter((accessor) => accessor !== "" && !isInternal(accessor)),
      isAsync: service.isAsync ?? false,
      starts: service.starts ?? false,
      provides: distinctBy(keys, (key) => key.id).map((key) => ({
        key: describeType(key),
        rule: ruleOf(
          key,
          service,
          own.some((alias) => alias.key.id === key.id),
        ),
      })),
      faults: faultsAt([
        service.span,
        binding.pin?.span,
        ...spans,
        ...failures.map((each) =>
          each.kind === "invalid" ? each.problem.span : each.span,
        ),
      ]),
      ...locate(service.span),
    };
  });

  const edges: GraphEdge[] = [];
  const missing = new Map<string, GraphNode>();
  for (const [from, service] of services.entries()) {
    for (const { target, kind, key, span } of service.edges) {
      edges.push({
        from,
        to: ids.get(target) ?? from,
        kind,
        key: describeType(key),
        isFaulty: faults.has(placeOf(span)),
      });
    }
    for (const failure of service.failures.filter(
      (each) => each.kind === "missing" || each.kind === "ambiguous",
    )) {
      const name = describeType(failure.key);
      const node = missing.get(failure.key.id) ?? {
        id: nodes.length + missing.size,
        name,
        lifetime: "missing",
        accessors: [],
        isAsync: false,
        starts: false,
        provides: [],
        faults: faultsAt([failure.span]),
      };
      missing.set(failure.key.id, node);
      edges.push({
        from,
        to: node.id,
        kind: "argument",
        key: name,
        isFaulty: true,
      });
    }
  }
  return {
    output,
    env: graph.output.env,
    nodes: [...nodes, ...missing.values()],
    edges,
  };
}

function ruleOf(key: Type, service: Service, isChosen: boolean): string {
  const { binding, type } = service;
  const isView =
    keysViewedBy(key, () => false, { settle: (each) => each }).length > 0 &&
    !typesOf(service).some(({ id }) => id === key.id);
  if (binding.supplied)
    return binding.scope
      ? "a value that its scope is given"
      : "an input of the container";
  if (binding.wraps && key.id !== type.id) return "a class that wraps it";
  if (binding.isFallback && (binding.method ?? key.id !== type.id))
    return "a fallback, since nothing else provides it";
  if (isView) return "the provider of the type that it narrows";
  if (binding.method)
    return key.id === type.id
      ? "a binding method that returns it"
      : "a binding method that takes the place of the class that declares it";
  if (key.id === type.id)
    return binding.isImplicit
      ? 'the class itself, under the "implicit" setting'
      : "the marked class itself";
  const where = binding.envs ? " in this environment" : "";
  if (key !== withoutName(key)) return `a marked class with that name${where}`;
  return `${isChosen ? "the one" : "a"} marked class that implements or extends it${where}`;
}
