import { generatedHeader } from "../project/generated.js";
import {
  assistedParameters,
  isInternal,
  type Graph,
} from "../resolve/graph.js";
import { compareText } from "../support/collections.js";
import { slotOf } from "./caching.js";
import { Expressions } from "./expressions.js";
import { block, statement, type Code } from "./format/code.js";
import { Imports } from "./imports.js";
import { Signatures } from "./signatures.js";

/** What the generated module declares or uses, and so no import may be called. */
const ownNames = [
  "Dependencies",
  "CachedInstances",
  "cached",
  "instance",
  "value",
  "globalThis",
  "undefined",
];

/** Writes the generated module for a graph that has passed the checks. */
export function emit(
  graph: Graph,
  specifierOf: (file: string) => string,
): Code[] {
  const parameterNames = graph.services
    .flatMap(assistedParameters)
    .map(({ name }) => name);
  const imports = new Imports(graph.catalog.runtimeSpecifier, specifierOf, [
    ...ownNames,
    ...parameterNames,
  ]);
  const signatures = new Signatures(imports);
  const expressions = new Expressions(graph, signatures);

  const entries: Code[] = [];
  const methods = new Map<string, Code>();
  const addMethod = (
    name: string,
    parameters: string,
    result: string,
    body: string[],
  ): void => {
    const header = `${isInternal(name) ? "private " : ""}${name}(${parameters}): ${result} {`;
    methods.set(
      name,
      statement(header, ...body.map((line) => `  ${line}`), "}"),
    );
  };

  for (const service of [...graph.services].sort((a, b) =>
    compareAccessors(a.accessor, b.accessor),
  )) {
    const result = signatures.result(service);
    const construction = expressions.construction(service);
    const slot = slotOf(service, result, imports);
    if (slot) entries.push(statement(`${service.accessor}?: ${slot.type};`));
    addMethod(
      service.accessor,
      signatures.parameters(service),
      result,
      slot?.body(construction) ?? [`return ${construction};`],
    );
  }
  for (const alias of graph.aliases) {
    const { target } = alias.injection;
    addMethod(
      alias.accessor,
      signatures.parameters(target),
      signatures.key(alias.key, target),
      [`return ${expressions.forwarding(alias)};`],
    );
  }

  const members = [
    statement("static global: Dependencies = new Dependencies();"),
    ...(entries.length > 0
      ? [statement("private readonly $cache: CachedInstances = {};")]
      : []),
    ...[...methods]
      .sort(([a], [b]) => compareAccessors(a, b))
      .map(([, method]) => method),
  ];
  return [
    {
      kind: "lines",
      items: [
        statement(generatedHeader),
        ...imports.statements().map((line) => statement(line)),
      ],
    },
    block("export class Dependencies", members),
    ...(entries.length > 0
      ? [block("interface CachedInstances", entries)]
      : []),
  ];
}

/** Alphabetical, with the private methods last. */
function compareAccessors(a: string, b: string): number {
  return Number(isInternal(a)) - Number(isInternal(b)) || compareText(a, b);
}
