// `override` and `trace`, and the table of methods that they work from. A bundler drops all three when unused.
import { injectionsOf, type Alias, type Service } from "../resolve/graph.js";
import { distinctBy, groupBy, none } from "../support/collections.js";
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
  const rows: string[] = [];
  const addRow = (
    name: string,
    { label }: Service,
    words: string,
    needs: string[],
  ): void => {
    const items = [label, words].concat(distinctBy(needs, (need) => need));
    rows.push(`${name}: [${items.map(stringLiteral).join(", ")}],`);
  };
  const addBuilderRow = (entry: Service | Alias, service: Service): void =>
    addRow(context.builderOf(entry), service, "builder", [entry.accessor]);

  for (const service of context.graph.services) {
    const { binding, isAsync, receiver } = service;
    const words =
      binding.lifetime +
      (isAsync ? " async" : "") +
      (isBoxed(service) ? " boxed" : "") +
      (binding.supplied ? " supplied" : "");
    const needs = injectionsOf(service).filter(
      (each) => each.kind === "instance",
    );
    if (receiver) needs.push(receiver);
    const isSplit = (service.circle ?? service.tree) !== undefined;
    addRow(
      service.accessor,
      service,
      isSplit ? `${words} split` : words,
      needs.map((each) => context.entryFor(each).accessor),
    );
    if (isSplit) addBuilderRow(service, service);
    for (const alias of aliases.get(service) ?? none) {
      addRow(alias.accessor, service, `${words} alias`, [
        context.entryFor(alias.injection).accessor,
      ]);
      if (context.builtAliases.has(alias)) addBuilderRow(alias, service);
    }
  }
  return rows;
}
