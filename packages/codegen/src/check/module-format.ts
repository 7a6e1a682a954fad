import { commonJsOutput } from "../diagnostics/messages/project.js";
import type { Problem } from "../diagnostics/problem.js";
import { relativePath } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Graph } from "../resolve/graph.js";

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
