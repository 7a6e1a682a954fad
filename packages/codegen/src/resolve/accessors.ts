// Decides what gets an accessor. `accessor-names.ts` settles clashes.
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { Binding } from "../link/catalog.js";
import { describeType } from "../link/type-text.js";
import {
  findType,
  isNominal,
  nameAndTypeOf,
  type Type,
} from "../link/types.js";
import { distinctBy } from "../support/collections.js";
import { camelCase, numbered, pascalCase } from "../support/identifiers.js";
import { settleNames, type Claim } from "./accessor-names.js";
import { typesOf } from "./construction.js";
import type { Alias, Provider, Service } from "./graph.js";
import type { Providers } from "./providers.js";
import { plainProvider, type Services } from "./services.js";

type Wish = Omit<Claim, "grant">;

/** Sets each service's `accessor`, and returns the further accessors of interfaces and replaced classes. */
export function nameAccessors(
  bindings: Binding[],
  services: Service[],
  registry: Services,
  providers: Providers,
  root: string,
): { aliases: Alias[]; problems: Problem[] } {
  const aliases: Alias[] = [];
  const claims: Claim[] = [];

  const claimAlias = (key: Type, wish: Wish): void => {
    const choice = providers.choose(key);
    const target =
      choice.kind === "found" ? registry.find(choice.provider) : undefined;
    if (
      choice.kind !== "found" ||
      !target ||
      target.binding.method?.mayBeUndefined
    )
      return;
    // The method's own accessor already answers to that name.
    if (target.binding.method && wishOf(target).name === wish.name) return;
    const injection = {
      kind: "instance",
      target,
      keys: choice.keys.slice(1),
    } as const;
    claims.push({
      ...wish,
      grant: (accessor) => aliases.push({ accessor, key, injection }),
    });
  };

  // The accessor of a class leads to whatever provides that class: a method may have wrapped or replaced it.
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  const unbuilt = bindings
    .filter(({ typeParameters }) => typeParameters.length === 0)
    .map(plainProvider)
    .filter((each) => !registry.find(each));
  for (const provider of unbuilt) claimAlias(provider.type, wishOf(provider));
  for (const service of services.filter(
    (each) => !modules.has(each) && each.binding.owner.spelling,
  )) {
    if (!service.binding.method && providers.isReplaced(service.type))
      claimAlias(service.type, wishOf(service));
    else
      claims.push({
        ...wishOf(service),
        grant: (accessor) => (service.accessor = accessor),
      });
  }

  for (const key of distinctBy(
    services.filter(({ binding }) => !binding.isImplicit).flatMap(typesOf),
    ({ id }) => id,
  )) {
    if (!isNominal(key)) continue;
    const { isOwn, isAbstract, kind, span, pin } = key.declaration;
    if (
      !isOwn ||
      key.spelling?.from !== "file" ||
      (kind === "class" && !isAbstract)
    )
      continue;
    const label = describeType(key);
    if (pin && key.args.length === 0)
      claimAlias(key, {
        label,
        span: spanIn(span.file, pin.range),
        name: pin.name,
        strength: "fixed",
      });
    else
      claimAlias(key, {
        label,
        span,
        name: camelCase(wordsOf(key)),
        strength: "optional",
      });
  }

  const problems = settleNames(claims, root);
  const internal = new Set(["$cache", "$root"]);
  for (const service of services.filter(({ accessor }) => accessor === "")) {
    service.accessor = numbered(
      `$${camelCase(wordsOf(service.type))}`,
      (name) => internal.has(name),
    );
    internal.add(service.accessor);
  }
  return { aliases, problems };
}

function wishOf({ binding, typeArguments }: Provider): Wish {
  const { label, pin, method, owner, isImplicit } = binding;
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
        each,
        (part) => part.kind === "declared" && part.declaration.isOwn,
      ),
    )
    .find(Boolean);
  const span =
    argument?.kind === "declared" ? argument.declaration.span : binding.span;
  return {
    label,
    span,
    name: `${name}Of${typeArguments.map(wordsOf).join("And")}`,
    strength: isImplicit ? "late" : "derived",
    mayGoWithout: true,
  };
}

/** `Repo<User>` gives `RepoOfUser`, `Map<string, User[]>` gives `MapOfStringAndUserArray`. */
function wordsOf(type: Type): string {
  const parts = type.args.map(wordsOf);
  if (nameAndTypeOf(type)) return parts.reverse().join("");
  if (type.kind === "array") return `${parts.join("")}Array`;
  if (type.kind === "union") return parts.join("Or");
  if (type.kind !== "declared" || type.declaration.kind === "value")
    return pascalCase(describeType(type));
  const name = nameOf(type.declaration.name);
  const shown = type.declaration.isOwn
    ? parts
    : parts.slice(0, type.writtenArgs);
  return shown.length > 0 ? `${name}Of${shown.join("And")}` : name;
}

/** A leading `$` is kept for the container's own members. */
function nameOf(declared: string): string {
  return declared.replace(/^\$+/, "_");
}
