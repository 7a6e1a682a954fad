import type { Binding, Catalog } from "../../model/catalog.js";
import type { Needs } from "../providers/needs.js";
import { Providers } from "../providers/providers.js";

/** A supplied value that may be left out takes the `Fallback` that has yielded only to it, as its default. */
export function withDefaultValues(
  bindings: Binding[],
  catalog: Catalog,
  needs: Needs,
): Binding[] {
  const isDoubtful = ({ supplied, mayBeUndefined }: Binding): boolean =>
    supplied !== undefined && mayBeUndefined === true;
  if (
    !bindings.some(isDoubtful) ||
    !bindings.some(({ isFallback }) => isFallback)
  )
    return bindings;

  const providers = new Providers(bindings, catalog, needs);
  return bindings.map((binding) => {
    if (!isDoubtful(binding)) return binding;
    const { type, span } = binding;
    const {
      layers,
      supplied,
      own,
      subtypes,
      yielded = [],
    } = providers.offers.of(type);
    const isAlone =
      supplied.length === 1 &&
      own.length + subtypes.length === 0 &&
      layers.flat().every(needs.isWrapper);
    if (!isAlone || yielded.every(needs.isWrapper)) return binding;
    const parameter = {
      name: "fallback",
      span,
      type,
      isAssisted: false,
      isOptional: false,
      isRest: false,
    };
    return { ...binding, mayBeUndefined: false, parameters: [parameter] };
  });
}
