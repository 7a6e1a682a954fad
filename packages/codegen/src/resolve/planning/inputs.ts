import { isInput } from "../../model/catalog.js";
import { targetsOf, type Graph, type Service } from "../../model/graph.js";
import { isPartial } from "../../model/output.js";
import { reachable } from "../../support/graphs.js";

/** Where an environment, a target or a `Fallback` leaves part of the project out of use, the inputs that the rest does not reach. */
export function findSpareInputs({
  catalog,
  output,
  services,
  targets,
  ignored,
}: Graph): Set<string> {
  const { values, required } = catalog.inputs;
  if (values.length === 0) return new Set();
  const displaced = services.filter(({ isDisplaced }) => isDisplaced);
  const isWhole =
    !isPartial(output) &&
    output.env === undefined &&
    displaced.length === 0 &&
    !ignored.some(({ binding }) => binding.isFallback) &&
    !catalog.bindings.some(({ envs }) => envs);
  if (isWhole) return new Set();

  const idle = reachable(displaced, targetsOf);
  const isRoot = ({ accessor, label }: Service): boolean =>
    output.roots?.names.some((name) => name === accessor || name === label) ??
    false;
  const inUse = reachable(
    [...services, ...targets].filter(
      (each) =>
        each.starts === true ||
        isRoot(each) ||
        !(idle.has(each) || isInput(each.binding)),
    ),
    targetsOf,
  );
  const needed = new Set(
    [...inUse]
      .filter(({ binding }) => isInput(binding))
      .flatMap(({ binding }) => binding.supplied?.member ?? []),
  );
  // The whole object must have all its members, whoever it is for.
  for (const { binding, type } of services)
    if (isInput(binding) && binding.supplied?.member === undefined)
      for (const name of required.get(type.id) ?? []) needed.add(name);
  return new Set(
    [...required.values()].flat().filter((name) => !needed.has(name)),
  );
}
