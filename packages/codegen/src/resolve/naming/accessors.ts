// Decides what gets an accessor. `accessor-names.ts` settles clashes.
import { spanIn } from "../../diagnostics/problem.js";
import { isInput, type Binding, type Catalog } from "../../model/catalog.js";
import type { Alias, Graph, Provider, Service } from "../../model/graph.js";
import {
  describeType,
  spellingIdOf,
  wordingOf,
} from "../../model/types/type-text.js";
import type { Declaration, Type } from "../../model/types/type.js";
import { findType, isNominal, nameAndTypeOf } from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import {
  asIdentifier,
  camelCase,
  isIdentifier,
  numbered,
  pascalCase,
} from "../../support/identifiers.js";
import { isGeneric, plainProvider, typesOf } from "../providers/instantiate.js";
import type { Providers } from "../providers/providers.js";
import { type Services } from "../wiring/services.js";
import {
  settleNames,
  unfreeAmong,
  type Claim,
  type Wish,
} from "./accessor-names.js";

interface Wired {
  catalog: Catalog;
  /** Those that exist in the environment. */
  bindings: Binding[];
  services: Service[];
  registry: Services;
  providers: Providers;
}

/** Sets each service's `accessor`, and returns the further accessors of interfaces and replaced classes. `usurpers` are the tentative functions whose names are not free. */
export function nameAccessors({
  catalog,
  bindings,
  services,
  registry,
  providers,
}: Wired): Pick<Graph, "aliases" | "scopes" | "problems"> & {
  usurpers: Binding[];
} {
  const aliases = new Map<Claim, Alias>();
  const claims: Claim[] = [];
  const claimed = new Set<string>();
  const wishers = new Map<Wish, Binding>();
  const wishBy = (provider: Provider): Wish => {
    const wish = wishOf(provider);
    const { binding } = provider;
    if (
      binding.isFallback === true ||
      isInput(binding) ||
      (binding.method?.isTentative && !isGeneric(provider))
    )
      wishers.set(wish, binding);
    return wish;
  };

  const claimAlias = (
    key: Type,
    wish: Wish,
    { tag = wish.name, isSynonym = false } = {},
  ): void => {
    const choice = providers.choose(key);
    const target =
      choice.kind === "found" ? registry.find(choice.provider) : undefined;
    if (
      choice.kind !== "found" ||
      choice.isContested ||
      !target ||
      target.binding.mayBeUndefined
    )
      return;
    // The method's own accessor already answers to that name.
    if (
      (target.binding.method ??
        target.binding.supplied ??
        wishers.get(wish)?.isFallback) &&
      wishOf(target).name === wish.name
    )
      return;
    if (claimed.has(`${key.id} ${tag}`)) return;
    claimed.add(`${key.id} ${tag}`);
    const injection = {
      kind: "instance",
      target,
      keys: choice.keys.slice(1),
    } as const;
    const alias = { accessor: "", key, injection, isSynonym };
    const claim = { wish, holder: alias };
    aliases.set(claim, alias);
    claims.push(claim);
  };

  // An accessor leads to whatever provides its type: a method or the environment may have wrapped or replaced its service.
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  const unbuilt = bindings
    .filter(
      (binding) =>
        binding.typeParameters.length === 0 &&
        !binding.supplied &&
        !registry.find(plainProvider(binding)),
    )
    .map(plainProvider);
  for (const provider of unbuilt) claimAlias(provider.type, wishBy(provider));
  for (const service of services.filter(
    (each) => !modules.has(each) && each.binding.owner.spelling,
  )) {
    const wish = wishBy(service);
    if (providers.isReplaced(service)) claimAlias(service.type, wish);
    else if (!service.binding.supplied || isIdentifier(wish.name)) {
      claims.push({ wish, holder: service });
      if (isGeneric(service)) claimed.add(`${service.type.id} ${wish.name}`);
    }
  }
  for (const provider of registry.respelt)
    claimAlias(provider.type, wishOf(provider), { isSynonym: true });

  for (const { binding, type, isNamesake } of catalog.twins) {
    const wish = wishOf(plainProvider(binding));
    claimAlias(
      type,
      isNamesake ? { ...wish, strength: "late", mayGoWithout: true } : wish,
      { tag: binding.type.id },
    );
  }

  // A class of another environment keeps its share in a clash, so that a name means the same in all of them.
  const present = new Set(
    bindings.filter(({ envs }) => envs).map(({ span }) => span),
  );
  for (const binding of catalog.bindings.filter(
    (each) =>
      each.envs && !present.has(each.span) && each.typeParameters.length === 0,
  )) {
    const wish = wishOf(plainProvider(binding));
    if (wish.strength === "derived")
      claims.push({
        wish: { ...wish, mayGoWithout: true },
        holder: { accessor: "" },
      });
  }

  const scopes = catalog.scopes.map((scope) => ({ scope, accessor: "" }));
  for (const opener of scopes) {
    const { declaration } = opener.scope.type;
    const wish = declaredWish(
      declaration,
      camelCase(nameOf(declaration.name)),
      "derived",
    );
    claims.push({ wish, holder: opener });
  }

  const abstractions = services.flatMap((service) =>
    service.binding.isImplicit || service.binding.supplied
      ? []
      : typesOf(service).filter(isAbstraction),
  );
  const firstSpellings = new Set(distinctBy(abstractions, ({ id }) => id));
  for (const key of distinctBy(abstractions, spellingIdOf)) {
    if (
      key.kind !== "declared" ||
      !key.spelling ||
      key.spelling.from === "global"
    )
      continue;
    const { pin } = key.declaration;
    claimAlias(
      key,
      declaredWish(
        { ...key.declaration, pin: key.args.length === 0 ? pin : undefined },
        camelCase(wordsOf(key)),
        "optional",
      ),
      { isSynonym: !firstSpellings.has(key) },
    );
  }

  const tentative = claims.filter(
    ({ wish }) => wishers.get(wish)?.method?.isTentative,
  );
  // What is there only because of the functions, or is newer than they are, gives way to them.
  const established = (claim: Claim): boolean => {
    const wisher = wishers.get(claim.wish);
    return (
      !(wisher && (isInput(wisher) || wisher.method?.isTentative)) &&
      !aliases.get(claim)?.injection.target.binding.method?.isTentative
    );
  };
  const usurpers =
    tentative.length > 0
      ? unfreeAmong(
          tentative,
          claims.filter(established),
          catalog.origins.placeOf,
        ).flatMap(({ wish }) => wishers.get(wish) ?? [])
      : [];
  const { granted, problems } = settleNames(claims, catalog.origins.placeOf);
  const internal = new Set(["$cache", "$parent"]);
  for (const service of services.filter(({ accessor }) => accessor === "")) {
    service.accessor = numbered(
      `$${camelCase(wordsOf(service.type))}`,
      (name) => internal.has(name),
    );
    internal.add(service.accessor);
  }
  return {
    aliases: withOneWayIn(granted.flatMap((claim) => aliases.get(claim) ?? [])),
    scopes,
    problems,
    usurpers,
  };
}

/** Requests go through one accessor of a key. The others stand for that one, so that to override any reaches them. */
function withOneWayIn(aliases: Alias[]): Alias[] {
  const last = new Map(
    aliases
      .filter(({ isSynonym }) => !isSynonym)
      .map((alias) => [alias.key.id, alias]),
  );
  return aliases.map((alias) =>
    last.get(alias.key.id) === alias ? alias : { ...alias, isSynonym: true },
  );
}

/** An interface or abstract class of the project. */
function isAbstraction(type: Type): boolean {
  return (
    isNominal(type) &&
    type.declaration.isOwn &&
    (type.declaration.kind === "interface" || type.declaration.isAbstract)
  );
}

function declaredWish(
  { name: label, span, pin }: Declaration,
  name: string,
  strength: Wish["strength"],
): Wish {
  return pin
    ? {
        label,
        span: spanIn(span.file, pin.range),
        name: pin.name,
        strength: "fixed",
      }
    : { label, span, name, strength };
}

function wishOf({ binding, typeArguments, hasDefaults }: Provider): Wish {
  const { label, pin, method, owner, isImplicit, supplied } = binding;
  if (supplied)
    return {
      label,
      span: binding.span,
      name: nameOf(supplied.member ?? ""),
      strength: "optional",
    };
  const name =
    pin?.name ?? method?.name ?? camelCase(nameOf(owner.declaration.name));
  if (typeArguments.length === 0) {
    return {
      label,
      span: pin?.span ?? binding.span,
      name,
      strength: (pin ?? method) ? "fixed" : isImplicit ? "late" : "derived",
    };
  }
  // `Repo<User>` of two folders is told apart by where each `User` is.
  const argument = typeArguments
    .map((each) =>
      findType(
        worded(each),
        (part) => part.kind === "declared" && part.declaration.isOwn,
      ),
    )
    .find(Boolean);
  const span =
    argument?.kind === "declared" ? argument.declaration.span : binding.span;
  return {
    label,
    span,
    name: `${isIdentifier(name) ? name : asIdentifier(camelCase(pascalCase(name)))}Of${typeArguments.map(wordsOf).join("And")}`,
    strength: isImplicit || hasDefaults ? "late" : "derived",
    mayGoWithout: true,
  };
}

/** `Repo<User>` gives `RepoOfUser`, `Map<string, User[]>` gives `MapOfStringAndUserArray`. */
function wordsOf(settled: Type): string {
  const type = wordingOf(settled);
  const parts = type.args.map(wordsOf);
  if (nameAndTypeOf(type)) return parts.reverse().join("");
  if (type.kind === "array") return `${parts.join("")}Array`;
  if (type.kind === "union") return parts.join("Or");
  if (type.kind !== "declared" || type.declaration.kind === "value")
    return pascalCase(describeType(type));
  const name =
    type.declaration.kind === "member"
      ? pascalCase(type.declaration.text ?? type.declaration.name)
      : nameOf(type.declaration.name);
  const shown = type.declaration.isOwn
    ? parts
    : parts.slice(0, type.writtenArgs);
  return shown.length > 0 ? `${name}Of${shown.join("And")}` : name;
}

/** A leading `$` is kept for the container's own members. */
function nameOf(declared: string): string {
  return declared.replace(/^\$+/, "_");
}

function worded(type: Type): Type {
  const shown = wordingOf(type);
  return { ...shown, args: shown.args.map(worded) };
}
