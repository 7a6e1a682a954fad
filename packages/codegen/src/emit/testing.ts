// `override` and `trace`, and the table of methods that they work from. A bundler drops all three when unused.
import { injectionsOf, type Alias, type Service } from "../model/graph.js";
import { distinctBy, groupBy, none } from "../support/collections.js";
import { isBoxed } from "./caching.js";
import { callable, type Declaration } from "./code/declarations.js";
import {
  array,
  call,
  object,
  returns,
  string,
  type Entry,
  type Parameter,
} from "./code/expressions.js";
import {
  arrayType,
  intersection,
  keywordType,
  reference,
  stringType,
  union,
} from "./code/types.js";
import type { EmitContext } from "./context.js";

export function testingCode(context: EmitContext): Declaration[] {
  const { imports, graph } = context;
  const containers = [
    "Dependencies",
    ...graph.scopes.map(({ scope }) => scope.container),
  ];
  const openers = graph.scopes.map(({ accessor }) => stringType(accessor));
  const replacements = containers.map((name) =>
    context.runtimeType(
      "Replacements",
      reference(name),
      ...(openers.length > 0 ? [union(openers)] : []),
    ),
  );
  const tool = (
    name: string,
    helper: string,
    parameter: Parameter,
  ): Declaration =>
    callable(
      "export function ",
      name,
      [{ name: "dependencies", type: reference("Dependencies") }, parameter],
      context.runtimeType("Handle"),
      [
        returns(
          context.callHelper(helper, "wiring", "dependencies", parameter.name),
        ),
      ],
    );
  const wiring = object([
    { key: "containers", value: array(containers) },
    { key: "methods", value: call("wiredMethods") },
  ]);
  const text = keywordType("string");
  return [
    tool("override", "applyOverride", {
      name: "replacements",
      type: intersection(replacements),
    }),
    tool("trace", "applyTrace", {
      name: "listener",
      type: context.runtimeType("TraceListener"),
    }),
    callable("function ", "wiring", [], context.runtimeType("Wiring"), [
      returns(wiring),
    ]),
    callable(
      "function ",
      "wiredMethods",
      [],
      reference(imports.global("Record"), [text, arrayType(text)]),
      [{ kind: "table", entries: rowsOf(context) }],
    ),
  ];
}

/** In the form that the runtime's `Wiring` describes. */
function rowsOf(context: EmitContext): Entry[] {
  const aliases = groupBy(
    context.graph.aliases,
    ({ injection }) => injection.target,
  );
  const rows: Entry[] = [];
  const addRow = (
    name: string,
    { label }: Service,
    words: string,
    needs: string[],
  ): void => {
    const items = [label, words].concat(distinctBy(needs, (need) => need));
    rows.push({ key: name, value: array(items.map(string)) });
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
      addRow(
        alias.accessor,
        service,
        `${words} alias${alias.isSynonym ? " synonym" : ""}`,
        [context.behind(alias).accessor],
      );
      if (context.builtAliases.has(alias)) addBuilderRow(alias, service);
    }
  }
  return rows;
}
