// `override` and `trace`, and the table of methods that they work from. A bundler drops all three when unused.
import { injectionsOf, type Alias, type Service } from "../resolve/graph.js";
import { groupBy } from "../support/collections.js";
import { isBoxed } from "./caching.js";
import type { EmitContext } from "./context.js";
import { callable, listing, type Code } from "./format/code.js";
import { stringLiteral } from "./literals.js";

export function testingCode(context: EmitContext): Code[] {
  const { imports, graph } = context;
  const containers = [
    "Dependencies",
    ...graph.scopes.map(({ scope }) => scope.container),
  ];
  const openers = graph.scopes
    .map(({ accessor }) => stringLiteral(accessor))
    .join(" | ");
  const replacements = containers.map(
    (name) =>
      `${imports.runtime("Replacements", "type")}<${name}${openers && `, ${openers}`}>`,
  );
  const handle = imports.runtime("Handle", "type");
  return [
    callable(
      `export function override(dependencies: Dependencies, replacements: ${replacements.join(" & ")}): ${handle}`,
      [
        `return ${context.helper("applyOverride")}(wiring, dependencies, replacements);`,
      ],
    ),
    callable(
      `export function trace(dependencies: Dependencies, listener: ${imports.runtime("TraceListener", "type")}): ${handle}`,
      [
        `return ${context.helper("applyTrace")}(wiring, dependencies, listener);`,
      ],
    ),
    callable(`function wiring(): ${imports.runtime("Wiring", "type")}`, [
      `return { containers: [${containers.join(", ")}], methods: wiredMethods() };`,
    ]),
    listing(
      [
        `function wiredMethods(): ${imports.global("Record")}<string, string[]> {`,
        "  return {",
      ],
      rowsOf(context),
      ["  };", "}"],
    ),
  ];
}

/** In the form that the runtime's `Wiring` describes. */
function rowsOf(context: EmitContext): string[] {
  const aliases = groupBy(
    context.graph.aliases,
    ({ injection }) => injection.target,
  );
  const row = (
    name: string,
    service: Service,
    words: string[],
    needs: string[],
  ): string =>
    `${name}: [${[service.label, words.join(" "), ...new Set(needs)].map(stringLiteral).join(", ")}],`;

  return context.graph.services.flatMap((service) => {
    const { binding, isAsync, circle, tree } = service;
    const words = [
      binding.lifetime,
      ...wordsIf({
        async: isAsync,
        boxed: isBoxed(service),
        supplied: binding.supplied,
      }),
    ];
    const builderRows = (entry: Service | Alias): string[] => [
      row(context.builderOf(entry), service, ["builder"], [entry.accessor]),
    ];
    const needs = [...injectionsOf(service), service.receiver].flatMap(
      (each) =>
        each?.kind === "instance" ? [context.entryFor(each).accessor] : [],
    );
    return [
      row(
        service.accessor,
        service,
        [...words, ...wordsIf({ split: circle ?? tree })],
        needs,
      ),
      ...((circle ?? tree) ? builderRows(service) : []),
      ...(aliases.get(service) ?? []).flatMap((alias) => [
        row(
          alias.accessor,
          service,
          [...words, "alias"],
          [context.entryFor(alias.injection).accessor],
        ),
        ...(context.builtAliases.has(alias) ? builderRows(alias) : []),
      ]),
    ];
  });
}

function wordsIf(conditions: Record<string, unknown>): string[] {
  return Object.keys(conditions).filter((word) => conditions[word]);
}
