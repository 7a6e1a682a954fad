// Near misses among what is provided: under another name, as the items of an array, or by another copy of a package.
import { explainIgnored } from "../../diagnostics/messages/functions.js";
import type { NearMiss } from "../../diagnostics/messages/graph.js";
import type { Remedy } from "../../diagnostics/problem.js";
import type { Binding, Catalog, TypeRelations } from "../../model/catalog.js";
import { isRequired, type Ignored } from "../../model/graph.js";
import { asKey, whyNotAKey } from "../../model/types/keys.js";
import { describeType, ownNameOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  headOf,
  nameAndTypeOf,
  withoutAliases,
  withoutName,
} from "../../model/types/types.js";
import { intended, nearest } from "../../support/suggest.js";
import { objectionTo } from "../warnings/ignored.js";
import { howToAssist } from "./general.js";
import type { Asker } from "./requests.js";

/** A type that a binding provides. */
export interface Offer {
  binding: Binding;
  type: Type;
}

export function collection(
  element: Type,
  offers: Offer[],
  askers: Asker[],
): NearMiss[] {
  const text = describeType(element);
  const items = offers.filter(
    ({ type }) => type.id === element.id || withoutName(type).id === element.id,
  );
  const isPlainItem = ({ binding }: Offer): boolean =>
    !binding.mayBeUndefined &&
    !binding.parameters.some((each) => each.isAssisted && isRequired(each)) &&
    askers.every(({ holder }) => holder.binding !== binding);
  const remedy = items.every(isPlainItem)
    ? askers.map(({ span }): Remedy => ({ kind: "collect", span }))
    : undefined;
  return items.map(({ binding }) => ({
    subject: binding,
    reason: `provides ${text}`,
    fix: `ask for All<${text}> to get every provider of ${text}`,
    remedy,
  }));
}

/** Functions that would provide the key, or what it is an alias of. */
export function ignoredProviders(
  key: Type,
  ignored: Ignored[],
  types: TypeRelations,
): NearMiss[] {
  if (ignored.length === 0) return [];
  const keys = [key, asKey(types.settle(withoutAliases(key)))];
  return ignored
    .filter(({ binding }) =>
      keys.some((each) =>
        binding.typeParameters.length > 0
          ? headOf(each) === headOf(binding.type)
          : each.id === binding.type.id,
      ),
    )
    .map((entry) => {
      const { reason, fix } = explainIgnored(objectionTo(entry));
      return {
        subject: entry.binding,
        reason: `would provide it, but is ignored since ${reason}`,
        fix,
      };
    });
}

/** The same type under other names, or under none. */
export function otherNames(
  key: Type,
  offers: Offer[],
  askers: Asker[],
): NearMiss[] {
  const others = offers.filter(
    ({ binding, type }) =>
      type.id !== key.id &&
      withoutName(type).id === withoutName(key).id &&
      // A supplied value is the same under its name and under its type.
      !(
        binding.supplied &&
        [binding.type, ...binding.supertypes].some(({ id }) => id === key.id)
      ),
  );
  const names = [...new Set(others.flatMap(({ type }) => nameOf(type) ?? []))];
  const from = nameOf(key);
  const [likeliest] = [...(from ? nearest(from, names) : []), ...names];
  const to = from && intended(from, names);
  const isOneProvider =
    others.filter(({ type }) => nameOf(type) === to).length === 1;
  const bare = describeType(withoutName(key));
  const assist = whyNotAKey(key) && howToAssist(key, askers);
  const fix =
    likeliest === undefined
      ? `ask for ${bare} without a name, or name its provider`
      : `ask for Named<${bare}, ${JSON.stringify(likeliest)}>${assist ? `, or ${assist}` : ""}; the names that exist are ${names.map((name) => JSON.stringify(name)).join(", ")}`;
  const remedy =
    from && to && isOneProvider
      ? askers.map(({ span }): Remedy => ({
          kind: "respell",
          span,
          what: "name",
          from,
          to,
        }))
      : undefined;
  return others.map(({ binding, type }) => ({
    subject: binding,
    reason: `provides ${describeType(type)}`,
    fix,
    remedy,
  }));
}

function nameOf(type: Type): string | undefined {
  const name = nameAndTypeOf(type)?.name;
  return name?.kind === "string" ? name.text : undefined;
}

/** A package that is installed in two versions, or that declares its types once for `import` and once for `require`. */
export function otherCopy(
  binding: Binding,
  type: Type,
  key: Type,
  { origins }: Catalog,
): NearMiss | undefined {
  const [provided, wanted] = [type, key].map((each) =>
    each.kind === "declared"
      ? origins.copyOf(each.declaration.span.file)
      : undefined,
  );
  if (!provided || provided.name !== wanted?.name) return undefined;
  const name = ownNameOf(key);
  const [here, there] = [provided, wanted].map(
    ({ name, version, place }) =>
      `${[name, version].join(" ").trim()} (${place})`,
  );
  return provided.place === wanted.place
    ? {
        subject: binding,
        reason: `provides another ${name} of ${provided.name}, from another of its entries or module formats`,
        fix: `import ${name} by the same specifier in both places, and from files of the same module format`,
      }
    : {
        subject: binding,
        reason: `provides the ${name} of ${here}, and this is that of ${there}`,
        fix: `install one version of ${provided.name} for both${provided.version === wanted.version ? ", with the same versions of its peers" : ""}`,
      };
}
