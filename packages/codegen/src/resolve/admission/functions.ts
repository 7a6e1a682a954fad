// Which functions of binding modules take part, as far as that can be said before there is a graph.
import { isError } from "../../diagnostics/problem.js";
import { isInput, type Binding, type Catalog } from "../../model/catalog.js";
import type { Ignored, Provider } from "../../model/graph.js";
import type { Type } from "../../model/types/type.js";
import { isOpen } from "../../model/types/types.js";
import { writableForm } from "../../model/types/writable.js";
import { once } from "../../support/collections.js";
import {
  keyOf,
  plainProvider,
  withDefaults,
} from "../providers/instantiate.js";
import type { Needs } from "../providers/needs.js";
import { Providers } from "../providers/providers.js";
import {
  coreOf,
  isCollection,
  isConsumerName,
  readRequest,
} from "../providers/request-syntax.js";
import { chooseViewed } from "../providers/viewed.js";
import { withoutShorthands } from "./shorthands.js";

/** Chooses each function's overload. A tentative one is ignored if it is invalid, or would change what a class or a method provides. */
export function admitFunctions(
  present: Binding[],
  catalog: Catalog,
  needs: Needs,
): { bindings: Binding[]; ignored: Ignored[] } {
  if (!present.some(({ method }) => method?.isFunction))
    return { bindings: present, ignored: [] };
  const ignored: Ignored[] = [];
  const ignore = (entry: Ignored): [] => (ignored.push(entry), []);
  const providersOf = (bindings: Binding[]): Providers =>
    new Providers(bindings, catalog, needs);
  const all = once(() => providersOf(present));

  const valid = present.flatMap((declared) => {
    const overloads = declared.method?.overloads;
    const binding = overloads
      ? chooseOverload(overloads, all(), catalog)
      : declared;
    if (!binding) return ignore({ binding: declared, reason: "overloads" });
    const problem =
      binding.method?.isTentative && binding.problems.find(isError);
    return problem ? ignore({ binding, reason: "faulty", problem }) : [binding];
  });

  // Fallbacks and functions are newer than the rule that such a property provides nothing.
  const meant = withoutShorthands(valid, needs, catalog.types);
  const established = providersOf(
    meant.filter((each) => !each.isFallback && !each.method?.isFunction),
  );
  const admitted = valid.flatMap((written, index) => {
    const binding = meant[index] ?? written;
    const entry =
      binding.method?.isTentative &&
      !binding.isFallback &&
      rivalryOf(binding, established, catalog.types);
    return entry ? ignore(entry) : [written];
  });
  return {
    bindings: withoutShorthands(admitted, needs, catalog.types),
    ignored,
  };
}

function rivalryOf(
  binding: Binding,
  established: Providers,
  types: Catalog["types"],
): Ignored | undefined {
  // A generic one yields key by key.
  if (binding.typeParameters.length > 0) return undefined;
  const provider = plainProvider(binding);
  const other = innermost(binding.type, established);
  const isDeliberate = binding.method?.isDeliberate === true;
  if (!other)
    return isDeliberate ? undefined : leniencyOf(binding, established, types);
  if (established.needs.isWrapper(provider))
    return isDeliberate || isInput(other)
      ? undefined
      : { binding, reason: "wraps", other };
  const isDisplaced = other.envs && !binding.envs;
  const isFake =
    binding.envs && !other.envs && (isDeliberate || isInput(other));
  return isDisplaced || isFake
    ? undefined
    : { binding, reason: "competes", other };
}

/** A request for a type that nothing provides may be read as another, such as what an alias stands for. The function would end that. */
function leniencyOf(
  binding: Binding,
  established: Providers,
  types: Catalog["types"],
): Ignored | undefined {
  const isProvided = (key: Type): boolean =>
    innermost(key, established) !== undefined;
  const request = readRequest(binding.type, isProvided, types.settle);
  const core = coreOf(request);
  if (core.kind === "container" || isCollection(request))
    return { binding, reason: "intrudes" };
  const other = innermost(core.key, established);
  return other && { binding, reason: "competes", other };
}

/** What provides the key below all wrappers. A wrapper that can do without is a provider itself. */
function innermost(
  key: Type,
  providers: Providers,
  wrapper?: Provider,
): Binding | undefined {
  const choice = providers.choose(key, wrapper);
  if (choice.kind !== "found")
    return choice.kind === "ambiguous" ? choice.candidates[0] : undefined;
  const { provider } = choice;
  const wrapping =
    keyOf(provider).id === key.id
      ? providers.needs.wrappedBy(provider)
      : undefined;
  return wrapping && !wrapping.isOptional
    ? innermost(key, providers, provider)
    : provider.binding;
}

/** The one that takes the most of what is provided, and lacks nothing. `undefined` if two such take different things. */
function chooseOverload(
  overloads: Binding[],
  providers: Providers,
  { types }: Catalog,
): Binding | undefined {
  const last = overloads.at(-1);
  const callable = overloads.flatMap((binding) => {
    const provider =
      binding.typeParameters.length > 0
        ? (withDefaults(binding, types) ?? plainProvider(binding))
        : plainProvider(binding);
    const parameters = providers.needs
      .parametersOf(provider)
      .filter(({ isAssisted }) => !isAssisted);
    const taken = parameters.filter(({ type }) =>
      isMet(type, provider, providers, types),
    );
    const isCallable =
      !binding.problems.some(isError) &&
      parameters.every((each) => each.isOptional || taken.includes(each)) &&
      // The output can name only the last overload's result through the function.
      (binding === last || isOpen(binding.type) || writableForm(binding.type));
    return isCallable
      ? [{ binding, taken: taken.map(({ type }) => type.id) }]
      : [];
  });
  const [best, ...others] = callable.sort(
    (a, b) => b.taken.length - a.taken.length,
  );
  if (!best) return last;
  const isTied = others.some(
    ({ taken }) =>
      taken.length === best.taken.length && taken.join() !== best.taken.join(),
  );
  return isTied ? undefined : best.binding;
}

function isMet(
  type: Type,
  asker: Provider,
  providers: Providers,
  types: Catalog["types"],
): boolean {
  if (isOpen(type)) return false;
  const isProvided = (key: Type): boolean =>
    providers.choose(key, asker).kind !== "missing";
  const request = readRequest(type, isProvided, types.settle);
  const core = coreOf(request);
  return (
    isConsumerName(type) ||
    isCollection(request) ||
    core.kind === "container" ||
    isProvided(core.key) ||
    chooseViewed(core.key, asker, providers, types).kind !== "missing"
  );
}
