// The wiring that the manual promises, or the faults that stand in its way. A service is a provider with type arguments.
import ts from "typescript";
import { Keys, Unspecified } from "./keys.js";
import { readProviders } from "./providers.js";

const isAny = (key) => !!(key.type.flags & ts.TypeFlags.Any);
const isGeneric = ({ parameters }) => parameters.length > 0;

const listsOf = (length, items) =>
  length === 0
    ? [[]]
    : listsOf(length - 1, items).flatMap((list) =>
        items.map((item) => [...list, item]),
      );

const matches = (pattern, key) =>
  pattern.head === key.head &&
  pattern.parts.every(
    (part, index) => isAny(part) || part.text === key.parts[index].text,
  );

class Wiring {
  services = new Map();
  faults = [];
  hasRivals = false;

  constructor(
    readonly keys,
    readonly providers,
  ) {}

  fault(code, places) {
    this.faults.push({ code, places });
  }

  meetsConstraints({ declaration }, parts) {
    const { keys } = this;
    const scope = keys.scopeOf(declaration, parts);
    return (declaration.typeParameters ?? []).every(
      ({ constraint }, index) =>
        !constraint ||
        keys.checker.isTypeAssignableTo(
          parts[index].type,
          keys.typeOf(constraint, scope),
        ),
    );
  }

  /** Those that give exactly this key. Type arguments are found by trying the key's parts, not by inference. */
  candidates(key, name) {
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
    service.args = (requests ?? []).map((request) =>
      request.isAll ? this.collect(request.key) : this.choose(request),
    );
    return service;
  }

  choose(request) {
    const { key, name, places } = request;
    const all = this.candidates(key, name);
    const methods = all.filter(({ provider }) => provider.isMethod);
    const exact = methods.filter(({ provider }) => !isGeneric(provider));
    const itself = all.filter(
      ({ provider }) => provider.declaration === key.declaration,
    );
    this.hasRivals ||=
      all.filter(({ provider }) => !isGeneric(provider)).length > 1;
    const best = [exact, methods, itself, all].find(({ length }) => length > 0);
    if (best?.length > 1 && best === methods)
      throw new Unspecified("two generic methods that fit");
    if (best?.length > 1 && best === all)
      this.fault("ambiguous-binding", places);
    if (best) {
      const service = this.build(best[0]);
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
  collect(item) {
    const union = item.meaning?.() ?? item;
    const patterns = union.head === "union" ? union.parts : [union];
    for (const pattern of patterns)
      if (!pattern.parts.some(isAny))
        for (const candidate of this.candidates(pattern)) this.build(candidate);
    const isItem = ({ provider, parts }) =>
      provider
        .provides(parts)
        .some((key) => patterns.some((pattern) => matches(pattern, key)));
    const position = ({ provider }) => this.providers.indexOf(provider);
    return () =>
      [...this.services.values()]
        .filter(isItem)
        .sort((a, b) => position(a) - position(b));
  }

  findDuplicates() {
    for (const provider of this.providers) {
      if (!provider.isMethod || isGeneric(provider)) continue;
      const rivals = this.candidates(provider.provides([])[0], provider.name)
        .map((each) => each.provider)
        .filter((each) => each.isMethod && !isGeneric(each));
      if (rivals.length > 1)
        this.fault(
          "duplicate-binding",
          rivals.map(({ declaration }) => declaration),
        );
    }
  }
}

export function expectedWiring(checker, sources) {
  const keys = new Keys(checker);
  const wiring = new Wiring(keys, readProviders(keys, sources));
  wiring.findDuplicates();
  const roots = wiring.providers
    .filter((provider) => !isGeneric(provider))
    .map((provider) => wiring.build({ provider, parts: [] }));
  return {
    roots,
    services: [...wiring.services.values()],
    faults: wiring.faults,
    hasRivals:
      wiring.hasRivals ||
      wiring.faults.some(({ code }) => code === "duplicate-binding"),
  };
}
