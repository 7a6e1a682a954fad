// Decides what gets an accessor. `accessor-names.ts` settles clashes.
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { Binding } from "../link/catalog.js";
import { describeType } from "../link/type-text.js";
import { isNominal, type Type } from "../link/types.js";
import { distinctBy } from "../support/collections.js";
import { camelCase, numbered, pascalCase } from "../support/identifiers.js";
import { settleNames, type Claim } from "./accessor-names.js";
import type { Alias, Service } from "./graph.js";
import type { Providers } from "./providers.js";

/** Sets each service's `accessor`, and returns the further accessors of interfaces and replaced classes. */
export function nameAccessors(
  bindings: Binding[],
  services: Map<Binding, Service>,
  providers: Providers,
  root: string,
): { aliases: Alias[]; problems: Problem[] } {
  const aliases: Alias[] = [];
  const claims: Claim[] = [];

  const claimAlias = (key: Type, claim: Omit<Claim, "grant">): void => {
    const choice = providers.choose(key);
    const target =
      choice.kind === "found" ? services.get(choice.binding) : undefined;
    if (
      choice.kind !== "found" ||
      !target ||
      target.binding.method?.mayBeUndefined
    )
      return;
    // The method's own accessor already answers to that name.
    if (target.binding.method && claimOf(target.binding).name === claim.name)
      return;
    const injection = {
      kind: "instance",
      target,
      keys: choice.keys.slice(1),
    } as const;
    claims.push({
      ...claim,
      grant: (accessor) => aliases.push({ accessor, key, injection }),
    });
  };

  for (const binding of bindings) {
    const service = services.get(binding);
    if (service)
      claims.push({
        ...claimOf(binding),
        grant: (accessor) => (service.accessor = accessor),
      });
    else if (binding.typeParameters.length === 0)
      claimAlias(binding.type, claimOf(binding));
  }

  const provided = [...services.values()].flatMap(({ binding }) =>
    binding.method ? [binding.type] : binding.supertypes,
  );
  for (const key of distinctBy(provided, ({ id }) => id)) {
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
  for (const service of services.values()) {
    if (service.accessor !== "") continue;
    service.accessor = numbered(
      `$${camelCase(wordsOf(service.type))}`,
      (name) => internal.has(name),
    );
    internal.add(service.accessor);
  }
  return { aliases, problems };
}

function claimOf({
  label,
  span,
  pin,
  method,
  type,
}: Binding): Omit<Claim, "grant"> {
  if (pin) return { label, span: pin.span, name: pin.name, strength: "fixed" };
  if (method) return { label, span, name: method.name, strength: "fixed" };
  return { label, span, name: camelCase(wordsOf(type)), strength: "derived" };
}

/** `Repo<User>` gives `RepoOfUser`, `Map<string, User[]>` gives `MapOfStringAndUserArray`. */
function wordsOf(type: Type): string {
  const parts = (
    type.kind === "declared" ? type.args.slice(0, type.writtenArgs) : type.args
  ).map(wordsOf);
  if (type.kind === "array") return `${parts.join("")}Array`;
  if (type.kind === "union") return parts.join("Or");
  if (type.kind !== "declared" || type.declaration.kind === "value")
    return pascalCase(describeType(type));
  // A leading `$` is kept for the container's own members.
  const name = type.declaration.name.replace(/^\$+/, "_");
  return parts.length > 0 ? `${name}Of${parts.join("And")}` : name;
}
