import { injectionsOf, type Service } from "../../model/graph.js";
import { withoutName } from "../../model/types/types.js";

/** Several methods for one key are no fault if they are collected and nothing asks for the one. Only an application knows whether a library's are. */
export function clearCollectedRivals(
  services: Service[],
  targets: Service[],
  isLibrary: boolean,
): void {
  const contested = services.filter(({ rivals }) => rivals.length > 0);
  if (contested.length === 0) return;
  const holders = [...services, ...targets];
  const items = new Set(
    holders
      .flatMap(injectionsOf)
      .flatMap((each) =>
        each.kind === "instance" && each.isItem ? [each.target] : [],
      ),
  );
  const collected = new Set(
    holders
      .flatMap(({ collections = [] }) => collections)
      .flatMap(({ members, isByName }) =>
        isByName ? [] : members.map(({ id }) => id),
      ),
  );
  const isHarmless = (service: Service): boolean => {
    const all = [service, ...service.rivals];
    return (
      all.every(
        ({ binding, isAskedAlone }) => binding.method && !isAskedAlone,
      ) &&
      (isLibrary ||
        collected.has(withoutName(service.type).id) ||
        all.some((each) => items.has(each)))
    );
  };
  for (const service of contested.filter(isHarmless)) service.rivals = [];
}
