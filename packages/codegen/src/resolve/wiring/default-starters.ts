import { notStarted } from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Binding } from "../../model/catalog.js";
import { headOf, withoutName } from "../../model/types/types.js";
import { writableArgument } from "../../model/types/writable.js";
import { isRequired, type Provider, type Service } from "../../model/graph.js";
import { isGeneric, typesOf, withDefaults } from "../providers/instantiate.js";
import { Services } from "./services.js";
import type { Wiring } from "./walk.js";

/** Nobody asks for a generic `Startable` by its arguments, so one that nothing builds starts with its defaults. Returns why some cannot. */
export function startDefaults(
  bindings: Binding[],
  wiring: Omit<Wiring, "serviceFor">,
  registry: Services,
): Problem[] {
  const { providers, catalog } = wiring;
  const candidates = bindings.flatMap((binding) => {
    const provider =
      binding.isStartable && binding.typeParameters.length > 0
        ? withDefaults(binding, catalog.types)
        : undefined;
    return provider &&
      !providers.isReplaced(provider) &&
      !providers.hasYielded(provider)
      ? [{ provider, needs: onTrial(provider, wiring) }]
      : [];
  });
  const problems: Problem[] = [];
  // One that needs another decides that one's arguments, and so goes first.
  for (const { provider, needs } of candidates.sort(
    (a, b) => b.needs.length - a.needs.length,
  )) {
    const head = headOf(withoutName(provider.type));
    if (
      registry.all.some(
        (each) =>
          each.binding === provider.binding ||
          typesOf(each).some(
            (type) =>
              !provider.binding.method && headOf(withoutName(type)) === head,
          ),
      )
    )
      continue;
    const reason = providers.needs
      .parametersOf(provider)
      .some((each) => each.isAssisted && isRequired(each))
      ? "it needs assisted arguments"
      : needs.some(fails)
        ? "what it needs cannot be wired"
        : undefined;
    if (reason) problems.push(notStarted(provider.binding, reason));
    else registry.serviceFor(provider);
    registry.wireAll();
  }
  return problems;
}

/** The instantiations that it would add to a graph. */
function onTrial(
  provider: Provider,
  wiring: Omit<Wiring, "serviceFor">,
): Service[] {
  const trial = new Services(wiring);
  trial.serviceFor(provider);
  trial.wireAll();
  return trial.all.filter(isGeneric);
}

function fails({ failures, typeArguments, hasDefaults }: Service): boolean {
  return (
    failures.some(({ kind }) => kind !== "left out") ||
    (!hasDefaults && !typeArguments.every(writableArgument))
  );
}
