import { withoutUndefined, type Type } from "../link/types.js";
import type { Provider } from "./graph.js";
import { parametersOf } from "./factories.js";
import { identityOf, type Found, type Providers } from "./providers.js";
import { coreOf, readRequest, type Request } from "./request-syntax.js";

/** The items of `All<T>`: every provider, less what a method wraps, and less methods that only hand on another item. */
export function collect(type: Type, providers: Providers): Found[] {
  const all = providers.all(type);
  const present = new Set(all.map(({ provider }) => identityOf(provider)));
  const dropped = new Set<string>();
  for (const { provider } of all) {
    if (!provider.binding.method) continue;
    const wrapped = wrappedBy(provider, providers);
    const handedOn = wrapped ? undefined : handedOnBy(provider, providers);
    if (wrapped) dropped.add(identityOf(wrapped));
    if (handedOn && present.has(identityOf(handedOn)))
      dropped.add(identityOf(provider));
  }
  return all.filter(({ provider }) => !dropped.has(identityOf(provider)));
}

/** What a method receives when it takes its own return type, directly or deferred. */
export function wrappedBy(
  method: Provider,
  providers: Providers,
): Provider | undefined {
  const isOwnKey = ({ id }: Type): boolean => id === method.type.id;
  const wraps = parametersOf(method).some(({ type, isAssisted }) => {
    const request = readRequest(
      type,
      (key) => isOwnKey(key) || providers.choose(key).kind !== "missing",
    );
    const core = coreOf(request);
    return (
      !isAssisted &&
      core.kind === "key" &&
      isOwnKey(core.key) &&
      !isCollection(request)
    );
  });
  const choice = wraps ? providers.chooseClass(method.type) : undefined;
  return choice?.kind === "found" ? choice.provider : undefined;
}

function isCollection(request: Request): boolean {
  return (
    request.kind === "all" ||
    ("inner" in request && isCollection(request.inner))
  );
}

/** The provider at the end of a chain of methods that each return their parameter. */
function handedOnBy(
  method: Provider,
  providers: Providers,
): Provider | undefined {
  const seen = new Set<string>();
  let end: Provider | undefined;
  for (let step = method; !seen.has(identityOf(step)); step = end) {
    seen.add(identityOf(step));
    const index = step.binding.method?.returns;
    const parameter =
      typeof index === "number" ? parametersOf(step)[index] : undefined;
    const choice =
      parameter && !parameter.isAssisted
        ? providers.choose(withoutUndefined(parameter.type))
        : undefined;
    if (choice?.kind !== "found" || seen.has(identityOf(choice.provider)))
      break;
    end = choice.provider;
  }
  return end;
}
