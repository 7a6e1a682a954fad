import {
  commonJsOutput,
  unlistedOutput,
} from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { Graph } from "../../model/graph.js";
import { folderOf, isInside, relativePath } from "../../support/paths.js";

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

/** A composite project compiles only what it lists, and `files` cannot have foreseen the output. */
export function checkListed(
  { output: { file } }: Graph,
  { tsconfigs, root }: Project,
): Problem[] {
  const { options, folders, files, file: tsconfig } = tsconfigs.around(file);
  return options.composite &&
    !files.includes(file) &&
    !folders.some((each) => isInside(each, file))
    ? [
        unlistedOutput(
          relativePath(root, file),
          relativePath(folderOf(tsconfig), file),
          { file: tsconfig, start: 0, end: 0 },
        ),
      ]
    : [];
}
