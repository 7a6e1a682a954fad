import { inspect, type Diagnostic, type ServiceGraph } from "@di-gen/codegen";
import path from "node:path";
import { invalidUsage } from "../messages.js";
import { printNotice } from "../report/reporter.js";
import type { Flags } from "./flags.js";

/** The graph of the output that `--target` names, or of the first. There is none if the project cannot be loaded. */
export async function chooseGraph({
  project,
  env,
  target,
}: Flags): Promise<{ graph?: ServiceGraph; diagnostics: Diagnostic[] }> {
  const { graphs, diagnostics } = await inspect({
    project,
    env,
    onNotice: printNotice,
  });
  const graph = graphs.find(
    ({ output }) =>
      target === undefined || path.resolve(output) === path.resolve(target),
  );
  if (graph || graphs.length === 0) return { graph, diagnostics };
  return {
    diagnostics: [
      invalidUsage(
        `${target} is not an output`,
        `choose one of ${graphs.map(({ output }) => output).join(", ")}`,
      ),
    ],
  };
}
