// The wiring that the manual promises, or the faults that stand in its way. A service is a provider with type arguments.
import ts from "typescript";
import { Keys, Unspecified } from "./keys.js";
import { isGeneric, Offers } from "./offers.js";
import { readProviders } from "./providers.js";

const isAny = (key) => !!(key.type.flags & ts.TypeFlags.Any);

const matches = (pattern, key) =>
  pattern.head === key.head &&
  pattern.parts.every(
    (part, index) => isAny(part) || part.text === key.parts[index].text,
  );

class Wiring {
  services = new Map();
  faults = [];
  hasRivals = false;

  /** The providers whose type is asked for singly, and those whose type is collected. */
  asked = new Set();
  collected = new Set();

  constructor(readonly offers) {
    this.providers = offers.providers;
  }

  fault(code, places) {
    this.faults.push({ code, places });
  }

  build({ provider, parts }) {
    const name = provider.declaration.name.text;
    const id = `${name}<${parts.map(({ text }) => text)}>`;
    if (this.services.has(id)) return this.services.get(id);
    const service = {
      name,
      provider,
      parts,
      spellings: new Set(),
      isShared: provider.isShared,
    };
    this.services.set(id, service);
    const requests = provider.requests(parts);
    if (!requests) this.fault("not-constructible", [provider.declaration]);
    service.requests = requests ?? [];
    service.args = service.requests.map((request) => {
      if (request.isAll) return this.collect(request);
      if (request.isView && request.isOptional) return undefined;
      return this.choose(request, provider.isWrapper ? provider : undefined);
    });
    return service;
  }

  /** The provider of a key, inside the wrappers that come before `wrapper`, or inside all of them. */
  choose(request, wrapper) {
    const { key, name, places } = request;
    const all = this.offers.candidates(key, name);
    const methods = all.filter(({ provider }) => provider.isMethod);
    const exact = methods.filter(({ provider }) => !isGeneric(provider));
    const itself = all.filter(
      ({ provider }) => provider.declaration === key.declaration,
    );
    this.hasRivals ||=
      this.offers.all(key, name).filter(({ provider }) => !isGeneric(provider))
        .length > 1;
    const best = [exact, methods, itself, all].find(({ length }) => length > 0);
    if (best?.length > 1 && best === methods)
      throw new Unspecified("two generic methods that fit");
    if (best?.length > 1 && best === exact && wrapper)
      throw new Unspecified("which error it is to wrap one of two methods");
    if (all.length > 1 && (best === all || best[0].provider.isFallback))
      this.fault("ambiguous-binding", [
        ...places,
        ...(wrapper ? [wrapper.declaration] : []),
      ]);
    if (best) {
      this.asked.add(best[0].provider);
      const layers = [best[0], ...this.offers.wrappers(key, name)];
      const end = layers.findIndex(({ provider }) => provider === wrapper);
      const service = this.build(layers.at(end < 0 ? -1 : end - 1));
      service.spellings.add(request.spelling);
      return service;
    }
    const meaning = name && key.meaning?.();
    if (meaning && !meaning.meaning)
      return this.choose({ ...request, key: meaning });
    if (meaning)
      throw new Unspecified("a named alias of an alias that nothing provides");
    if (!request.isOptional) this.fault("missing-binding", places);
    return undefined;
  }

  /** A function, since the generic items are known only when all else is built. */
  collect({ key: item, isKeyed, places }) {
    const union = item.meaning?.() ?? item;
    const patterns = union.head === "union" ? union.parts : [union];
    const isMatch = (key) => patterns.some((pattern) => matches(pattern, key));
    const exact = patterns.filter((pattern) => !pattern.parts.some(isAny));
    const found = exact.flatMap((pattern) =>
      this.offers.candidates(pattern).map((each) => [pattern, each]),
    );
    for (const [, candidate] of found) this.build(candidate);
    const wrapped = found.filter(
      ([pattern]) => this.offers.wrappers(pattern).length > 0,
    );
    if (wrapped.length > 1)
      throw new Unspecified(
        "a collection of several providers of a wrapped type",
      );
    if (wrapped.length > 0) {
      const outermost = this.choose({ key: wrapped[0][0], places });
      return () => [outermost];
    }
    const matching = this.providers.filter(
      (each) => !isGeneric(each) && each.provides([]).some(isMatch),
    );
    if (!isKeyed) for (const provider of matching) this.collected.add(provider);
    else if (new Set(matching.map(({ name }) => name)).size < matching.length)
      this.fault("duplicate-binding", [
        ...places,
        ...matching.map(({ declaration }) => declaration),
      ]);

    const isItem = ({ provider, parts }) =>
      provider
        .provides(parts)
        .filter(isMatch)
        .some(
          (key) =>
            !provider.isFallback ||
            this.offers
              .candidates(key)
              .some((each) => each.provider === provider),
        );
    const position = ({ provider }) => this.providers.indexOf(provider);
    const items = () =>
      [...this.services.values()]
        .filter(isItem)
        .sort((a, b) => position(a) - position(b));
    return Object.assign(items, { isKeyed });
  }

  /** Several methods for one type are fine if they are only collected. */
  findDuplicates() {
    const isExact = (each) =>
      each.isMethod && !each.isFallback && !isGeneric(each);
    const fallbacks = this.providers
      .filter((each) => each.isFallback && each.isMethod)
      .map((each) => each.provides([])[0].text);
    this.hasRivals ||= new Set(fallbacks).size < fallbacks.length;
    for (const provider of this.providers.filter(isExact)) {
      const rivals = this.offers
        .all(provider.provides([])[0], provider.name)
        .map((each) => each.provider)
        .filter(isExact);
      if (rivals.length === 1) continue;
      if (
        this.collected.has(provider) &&
        !rivals.some((each) => this.asked.has(each))
      )
        this.hasCollectedRivals = true;
      else
        this.fault(
          "duplicate-binding",
          rivals.map(({ declaration }) => declaration),
        );
    }
  }

  /** Whether an accessor gives what this provider makes, and not what wraps or replaces that. */
  isReachable(provider) {
    if (!provider.isMethod) return true;
    const [key] = provider.provides([]);
    return (
      this.offers.wrappers(key, provider.name).length === 0 &&
      this.offers
        .candidates(key, provider.name)
        .some((each) => each.provider === provider)
    );
  }
}

export function expectedWiring(checker, sources) {
  const keys = new Keys(checker);
  const offers = new Offers(keys, readProviders(keys, sources));
  const wiring = new Wiring(offers);
  const exact = offers.providers.filter((provider) => !isGeneric(provider));
  const built = exact.map((provider) => wiring.build({ provider, parts: [] }));
  wiring.findDuplicates();
  const hasYielded = (provider) =>
    provider.isFallback &&
    provider
      .provides([])
      .some(
        (key) =>
          key.parts.length > 0 &&
          offers.candidates(key).some((each) => !each.provider.isFallback),
      );
  return {
    roots: built.filter(({ provider }) => wiring.isReachable(provider)),
    services: [...wiring.services.values()],
    faults: wiring.faults,
    hasRivals:
      wiring.hasRivals ||
      offers.hasHelpers ||
      wiring.hasCollectedRivals ||
      wiring.faults.some(({ code }) => code === "duplicate-binding"),
    traits: {
      "a helper": offers.hasHelpers,
      "collected methods": wiring.hasCollectedRivals,
      "a Fallback that yields": exact.some(hasYielded),
    },
  };
}
