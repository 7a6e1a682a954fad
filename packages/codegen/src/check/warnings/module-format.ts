import { commonJsOutput } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import { relativePath } from "../../support/paths.js";
import type { Project } from "../../load/load.js";
import type { Graph } from "../../model/graph.js";

/** Under `verbatimModuleSyntax` a CommonJS file cannot have `import` statements, and the output has them. */
export function checkModuleFormat(
  { output: { file } }: Graph,
  { modules, tsconfigs, root }: Project,
): Problem[] {
  return tsconfigs.around(file).options.verbatimModuleSyntax &&
    modules.isCommonJs(file)
    ? [commonJsOutput(relativePath(root, file))]
    : [];
}
