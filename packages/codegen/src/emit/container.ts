import type { Scope } from "../model/catalog.js";
import { isInternal } from "../model/graph.js";
import { compareText, groupBy } from "../support/collections.js";
import { aliasBuilder, aliasMethod, serviceMethods } from "./accessors.js";
import { slotOf } from "./caching.js";
import {
  field,
  type ClassMember,
  type Declaration,
} from "./code/declarations.js";
import { keywordType, reference } from "./code/types.js";
import type { EmitContext } from "./context.js";
import { rootMembers } from "./inputs.js";
import { lifecycleMembers } from "./lifecycle/members.js";
import { openerMethod, scopeMembers } from "./scopes.js";

/** `Dependencies`, a subclass for each scope, and the type of their caches. */
export function containerCode(context: EmitContext): Declaration[] {
  const { aliases, scopes } = context.graph;
  const services = context.graph.services.toSorted((a, b) =>
    compareAccessors(a.accessor, b.accessor),
  );
  const methods = [
    ...services.flatMap((service) => serviceMethods(service, context)),
    ...aliases.map((alias) => aliasMethod(alias, context)),
    ...scopes.map(({ scope, accessor }) =>
      openerMethod(scope, accessor, context),
    ),
  ];
  for (const alias of context.builtAliases)
    methods.push(aliasBuilder(alias, context));
  const byScope = groupBy(
    methods.sort((a, b) => compareAccessors(a.name, b.name)),
    ({ scope }) => scope,
  );

  const entries = services.flatMap((service) => {
    const slot = slotOf(service, context);
    return slot
      ? [field("", service.accessor, slot.type, { isOptional: true })]
      : [];
  });
  const membersOf = (scope: Scope | undefined): ClassMember[] => {
    const own = byScope.get(scope) ?? [];
    const codeOf = (isHidden: boolean): ClassMember[] =>
      own
        .filter(({ name }) => isInternal(name) === isHidden)
        .map(({ code }) => code);
    return [
      ...scopeMembers(scope, context),
      ...codeOf(false),
      ...lifecycleMembers(scope, context),
      ...codeOf(true),
    ];
  };
  const cache =
    entries.length > 0 ? reference("CachedInstances") : keywordType("object");
  const declarations: Declaration[] = [
    {
      kind: "class",
      name: "Dependencies",
      base: reference(context.helper("BaseContainer"), [
        cache,
        reference("Dependencies"),
      ]),
      members: [...rootMembers(context), ...membersOf(undefined)],
    },
    ...scopes.map(({ scope }): Declaration => ({
      kind: "class",
      name: scope.container,
      base: reference(scope.parent?.container ?? "Dependencies"),
      members: membersOf(scope),
    })),
  ];
  if (entries.length > 0)
    declarations.push({
      kind: "interface",
      name: "CachedInstances",
      members: entries,
    });
  return declarations;
}

/** Alphabetical, with the hidden methods last. */
function compareAccessors(a: string, b: string): number {
  return Number(isInternal(a)) - Number(isInternal(b)) || compareText(a, b);
}
