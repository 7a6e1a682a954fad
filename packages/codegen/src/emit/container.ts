import type { Scope } from "../link/catalog.js";
import { isInternal } from "../resolve/graph.js";
import { compareText, concatMap, groupBy } from "../support/collections.js";
import { aliasBuilder, aliasMethod, serviceMethods } from "./accessors.js";
import { slotOf } from "./caching.js";
import type { EmitContext } from "./context.js";
import {
  declaration,
  statement,
  type Code,
  type Statement,
} from "./format/code.js";
import { lifecycleMembers } from "./lifecycle.js";
import { openerMethod, scopeMembers } from "./scopes.js";

/** `Dependencies`, a subclass for each scope, and the type of their caches. */
export function containerCode(context: EmitContext): Code[] {
  const { aliases, scopes } = context.graph;
  const services = context.graph.services.toSorted((a, b) =>
    compareAccessors(a.accessor, b.accessor),
  );
  const methods = [
    ...concatMap(services, (service) => serviceMethods(service, context)),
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

  const entries = concatMap(services, (service) => {
    const slot = slotOf(service, context);
    return slot ? [statement(`${service.accessor}?: ${slot.type};`)] : [];
  });
  const membersOf = (scope: Scope | undefined): Statement[] => {
    const own = byScope.get(scope) ?? [];
    const codeOf = (isHidden: boolean): Statement[] =>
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
  return [
    declaration("export class Dependencies", [
      statement("static global: Dependencies = new Dependencies();"),
      statement(
        `protected $cache: ${entries.length > 0 ? "CachedInstances" : "object"} = {};`,
      ),
      ...membersOf(undefined),
    ]),
    ...scopes.map(({ scope }) =>
      declaration(
        `export class ${scope.container} extends ${scope.parent?.container ?? "Dependencies"}`,
        membersOf(scope),
      ),
    ),
    ...(entries.length > 0
      ? [declaration("interface CachedInstances", entries)]
      : []),
  ];
}

/** Alphabetical, with the hidden methods last. */
function compareAccessors(a: string, b: string): number {
  return Number(isInternal(a)) - Number(isInternal(b)) || compareText(a, b);
}
