import { check } from "../check/check.js";
import { libraryWithoutPackage } from "../diagnostics/messages/packages.js";
import { isError, type DiagnosticCode } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Project } from "../frontend/project.js";
import { createFrontend } from "../frontend/typescript-frontend.js";
import { createLinker } from "../link/bindings/linker.js";
import { link } from "../link/link.js";
import type { Catalog } from "../model/catalog.js";
import { countServices } from "../model/graph.js";
import type { Aids, Result } from "../pipeline.js";
import { manifestFileName, manifestText } from "../project/manifest.js";
import { resolve } from "../resolve/resolve.js";
import { absolutePath } from "../support/paths.js";
import { describeLibrary } from "./describe.js";
import { checkPacking } from "./packing.js";

/** Only the application knows who provides what a library lacks, or which of several it wants. */
const leftToApplication = new Set<DiagnosticCode>([
  "missing-binding",
  "ambiguous-binding",
  "unmatched-optional",
  "incomplete-collection",
  "commonjs-output",
  "unlisted-output",
]);

/** The pipeline's passes for `--library`, with a manifest at their end. */
export function publish(
  project: Project,
  disk: Disk,
  { onProgress }: Aids,
): Result {
  const library = project.packages.holding(
    absolutePath(project.root, "package.json"),
  );
  if (!library) return { files: [], problems: [libraryWithoutPackage()] };

  const linker = createLinker(project, createFrontend(project, disk), disk);
  const catalog = link(project, linker, { onProgress });
  const output = {
    file: project.modules.outsider,
    env: project.outputs[0]?.env,
    isLibrary: true,
  };
  const graph = resolve(catalog, output, (draft) => check(draft, project));
  const described = describeLibrary(library, project, catalog, linker);
  const problems = [
    ...check(graph, project).filter(({ code }) => !leftToApplication.has(code)),
    ...described.problems,
    ...checkPacking(library, disk),
  ];
  const manifest = {
    path: absolutePath(library.folder, manifestFileName),
    text: manifestText(described.exports, needsSecondFormat(catalog)),
    services: countServices(graph),
  };
  return { files: problems.some(isError) ? [] : [manifest], problems };
}

/** Whether it has anything that a reader of the first format would pass over in silence. */
function needsSecondFormat({ bindings, inputs }: Catalog): boolean {
  return (
    inputs.types.length > 0 ||
    bindings.some(
      ({ method, wraps, isFallback, order }) =>
        method?.isFunction === true ||
        isFallback === true ||
        (wraps ?? order) !== undefined,
    )
  );
}
