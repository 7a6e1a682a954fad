import { why, type Why } from "@di-gen/codegen";
import { describeLifetime } from "../graph/diagrams.js";
import { invalidUsage } from "../messages.js";
import { exitStatus } from "../report/exit-status.js";
import { printable } from "../report/render.js";
import { printJson, reportFaults } from "../report/reporter.js";
import { chooseGraph } from "./choose-graph.js";
import type { Flags } from "./flags.js";

const mostPaths = 20;

/** It answers for a broken graph too, which is when it is needed most. */
export async function explainService(
  flags: Flags,
  name: string,
): Promise<number> {
  const { graph, diagnostics } = await chooseGraph(flags);
  if (!graph) return reportFaults(diagnostics, flags);
  const { matches, suggestions } = why(graph, name);
  if (matches.length === 0) {
    const fix =
      suggestions.length > 0
        ? `did you mean ${suggestions.join(" or ")}?`
        : "name a class, an accessor or an interface; di-gen graph shows them all";
    return reportFaults(
      [invalidUsage(`there is no service called ${name}`, fix)],
      flags,
    );
  }
  if (flags.json)
    printJson({
      diagnostics,
      services: matches.map(({ node, paths }) => ({ ...node, paths })),
    });
  else
    process.stdout.write(
      `${matches.map((match) => linesOf(match).map(printable).join("\n")).join("\n\n")}\n`,
    );
  return exitStatus.fine;
}

function linesOf({ node, paths }: Why["matches"][number]): string[] {
  const rows = (label: string, texts: string[]): string[] =>
    texts.map((text) => `  ${label.padEnd(9)}  ${text}`);
  const shown = paths.slice(0, mostPaths).map((path) => path.join(" → "));
  return [
    node.file === undefined
      ? node.name
      : `${node.name} (${node.file}:${node.line})`,
    ...rows("lifetime", [describeLifetime(node)]),
    ...rows(
      "accessor",
      node.accessors.map((accessor) => `${accessor}()`),
    ),
    ...rows(
      "provides",
      node.provides.map(({ key, rule }) => `${key}, as ${rule}`),
    ),
    ...rows("fault", node.faults),
    ...rows("needed by", paths.length === 0 ? ["no other service"] : shown),
    ...rows(
      "needed by",
      paths.length > mostPaths
        ? [`and ${paths.length - mostPaths} more; --json lists all`]
        : [],
    ),
  ];
}
