import { withoutUndefined, type Type } from "../link/types.js";
import { reachable } from "../support/graphs.js";
import { parametersOf } from "./factories.js";
import type { Provider } from "./graph.js";
import {
  identityOf,
  isWrapper,
  type Found,
  type Identity,
  type Providers,
} from "./providers.js";

/** The items of `All<T>`: every provider, less what a method wraps, and less methods that only hand on another item. */
export function collect(type: Type, providers: Providers): Found[] {
  const all = providers.all(type);
  const present = new Set(all.map(({ provider }) => identityOf(provider)));
  const dropped = new Set<Identity>();
  for (const { provider } of all) {
    const wrapped = chainFrom(provider, providers, (step) =>
      isWrapper(step) ? step.type : undefined,
    );
    for (const each of wrapped) dropped.add(each);
    if (
      wrapped.length === 0 &&
      chainFrom(provider, providers, handedOnBy).some((each) =>
        present.has(each),
      )
    )
      dropped.add(identityOf(provider));
  }
  return all.filter(({ provider }) => !dropped.has(identityOf(provider)));
}

function handedOnBy(method: Provider): Type | undefined {
  const index = method.binding.method?.returns;
  const parameter =
    typeof index === "number" ? parametersOf(method)[index] : undefined;
  return parameter && !parameter.isAssisted
    ? withoutUndefined(parameter.type)
    : undefined;
}

/** The identities of the providers that are reached from `start` by asking each for one key. */
function chainFrom(
  start: Provider,
  providers: Providers,
  keyOf: (step: Provider) => Type | undefined,
): Identity[] {
  const next = (step: Provider): Provider[] => {
    const key = keyOf(step);
    const choice = key && providers.choose(key, step);
    return choice?.kind === "found" ? [choice.provider] : [];
  };
  return Array.from(reachable(next(start), next), identityOf).filter(
    (each) => each !== identityOf(start),
  );
}
