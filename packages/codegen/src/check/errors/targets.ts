import * as messages from "../../diagnostics/messages/targets.js";
import type { Problem } from "../../diagnostics/problem.js";
import { targetsOf, type Graph, type Service } from "../../model/graph.js";
import { groupBy, once } from "../../support/collections.js";
import { pathsFromRoots } from "../../support/graphs.js";

/** What lies behind an excluded service has the same cause, so only the way in is reported. */
export function checkExcluded({
  services,
  targets,
  output: { part },
}: Graph): Problem[] {
  if (!part) return [];
  const isExcluded = ({ binding }: Service): boolean =>
    !binding.supplied && part.excludes(binding.owner.declaration.span.file);
  const nodes = [...services, ...targets];
  const allowed = nodes.filter((each) => !isExcluded(each));
  const crossings = groupBy(
    allowed.flatMap((holder) =>
      holder.edges
        .filter(({ target }) => isExcluded(target))
        .map((edge) => ({ holder, edge })),
    ),
    ({ edge }) => edge.target,
  );
  const chainTo = once(() =>
    pathsFromRoots(allowed, (each) =>
      targetsOf(each).filter((target) => !isExcluded(target)),
    ),
  );
  const reported = [...crossings].flatMap(([excluded, [first, ...others]]) =>
    first
      ? [
          messages.excludedService(
            excluded,
            chainTo()(first.holder).map(({ label }) => label),
            others.length,
            first.edge.span,
          ),
        ]
      : [],
  );
  if (reported.length > 0) return reported;
  // Only an accessor leads there: that of a service which it wraps.
  return nodes
    .filter(isExcluded)
    .slice(0, 1)
    .map((wrapper) => {
      const wrapped =
        targetsOf(wrapper).find((each) => !isExcluded(each)) ?? wrapper;
      return messages.excludedService(
        wrapper,
        [wrapped.label],
        0,
        wrapped.span,
      );
    });
}

export function checkServerCode(graph: Graph): Problem[] {
  const { services, targets, aliases, catalog, output } = graph;
  if (output.platform !== "browser" || checkExcluded(graph).length > 0)
    return [];
  // The table of `getInstance` also imports the classes that methods provide.
  const loads = [
    ...[...services, ...targets].flatMap((service) =>
      service.binding.supplied
        ? []
        : [service.binding.owner, service.type].map((type) => ({
            service,
            type,
          })),
    ),
    ...aliases.map(({ key, injection }) => ({
      service: injection.target,
      type: key,
    })),
  ].flatMap(({ service, type }) =>
    type.kind === "declared" &&
    type.declaration.kind === "class" &&
    type.declaration.isOwn
      ? [
          {
            service,
            loaded: type.declaration,
            file: type.declaration.span.file,
            specifier:
              type.spelling?.from === "package"
                ? type.spelling.specifier
                : undefined,
          },
        ]
      : [],
  );
  const chainTo = once(() =>
    pathsFromRoots([...services, ...targets], targetsOf),
  );
  return catalog
    .serverCodeBehind(loads, output.part?.excludes)
    .flatMap((found) => {
      const { start, chain } = found;
      const { service, loaded } =
        loads.find(({ file }) => file === start) ?? {};
      const last = chain.at(-1);
      if (!service || !loaded) return [];
      return last
        ? messages.serverCodeInBrowser(service.label, last.specifier, found)
        : messages.serverServiceInBrowser(
            { label: loaded.name, span: loaded.span },
            chainTo()(service)
              .slice(0, -1)
              .map(({ label }) => label),
            found,
          );
    });
}
