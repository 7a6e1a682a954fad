import { isInternal } from "../resolve/graph.js";
import { compareText } from "../support/collections.js";
import { aliasBuilder, aliasMethod, serviceMethods } from "./accessors.js";
import { slotOf } from "./caching.js";
import type { EmitContext } from "./context.js";
import { block, statement, type Code } from "./format/code.js";

/** The `Dependencies` class, and the type of its cache. */
export function containerCode(context: EmitContext): Code[] {
  const services = context.graph.services.toSorted((a, b) =>
    compareAccessors(a.accessor, b.accessor),
  );
  const methods = [
    ...services.flatMap((service) => serviceMethods(service, context)),
    ...context.graph.aliases.map((alias) => aliasMethod(alias, context)),
  ];
  for (const alias of context.builtAliases)
    methods.push(aliasBuilder(alias, context));

  const entries = services.flatMap((service) => {
    const slot = slotOf(service, context);
    return slot ? [statement(`${service.accessor}?: ${slot.type};`)] : [];
  });
  const members = [
    statement("static global: Dependencies = new Dependencies();"),
    ...(entries.length > 0
      ? [statement("private readonly $cache: CachedInstances = {};")]
      : []),
    ...methods
      .sort((a, b) => compareAccessors(a.name, b.name))
      .map(({ code }) => code),
  ];
  return [
    block("export class Dependencies", members),
    ...(entries.length > 0
      ? [block("interface CachedInstances", entries)]
      : []),
  ];
}

/** Alphabetical, with the private methods last. */
export function compareAccessors(a: string, b: string): number {
  return Number(isInternal(a)) - Number(isInternal(b)) || compareText(a, b);
}
