// Which providers stand for a key, and which wrap it.
import { Unspecified } from "./keys.js";

export const isGeneric = ({ parameters }) => parameters.length > 0;

const listsOf = (length, items) =>
  length === 0
    ? [[]]
    : listsOf(length - 1, items).flatMap((list) =>
        items.map((item) => [...list, item]),
      );

export class Offers {
  constructor(
    readonly keys,
    readonly providers,
  ) {
    const helpers = providers.filter((provider) => this.isHelper(provider));
    this.hasHelpers = helpers.length > 0;
    this.providers = providers.filter(
      (provider) => !helpers.includes(provider),
    );
  }

  /** A function that is only named is ignored if something else provides its type. */
  isHelper(provider) {
    if (!provider.isNamedFunction || isGeneric(provider)) return false;
    const rivals = this.all(provider.provides([])[0], provider.name)
      .map((each) => each.provider)
      .filter((each) => each !== provider);
    const exact = rivals.filter((each) => !isGeneric(each));
    if (exact.some((each) => each.isFunction))
      throw new Unspecified("which of two functions is the helper");
    return rivals.some((each) => !each.isFunction);
  }

  meetsConstraints({ signature }, parts) {
    const { keys } = this;
    const scope = keys.scopeOf(signature, parts);
    return (signature.typeParameters ?? []).every(
      ({ constraint }, index) =>
        !constraint ||
        keys.checker.isTypeAssignableTo(
          parts[index].type,
          keys.typeOf(constraint, scope),
        ),
    );
  }

  /** Those that give exactly this key. Type arguments are found by trying the key's parts, not by inference. */
  all(key, name) {
    const pieces = [...key.parts, ...key.parts.flatMap(({ parts }) => parts)];
    return this.providers
      .filter((provider) => provider.name === name)
      .filter(({ provides, parameters }) =>
        provides(parameters).some(({ head }) => head === key.head),
      )
      .flatMap((provider) => {
        const parts = listsOf(provider.parameters.length, pieces).find(
          (each) =>
            this.meetsConstraints(provider, each) &&
            provider.provides(each).some(({ text }) => text === key.text),
        );
        return parts ? [{ provider, parts }] : [];
      });
  }

  /** Without wrappers, and without a `Fallback` that yields. */
  candidates(key, name) {
    const all = this.all(key, name).filter(
      ({ provider }) => !provider.isWrapper,
    );
    const firm = all.filter(({ provider }) => !provider.isFallback);
    return firm.length > 0 ? firm : all;
  }

  /** From the inside out. */
  wrappers(key, name) {
    return this.all(key, name).filter(({ provider }) => provider.isWrapper);
  }
}
