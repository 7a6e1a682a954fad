import { commonJsOutput } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { Graph } from "../../model/graph.js";
import { relativePath } from "../../support/paths.js";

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
