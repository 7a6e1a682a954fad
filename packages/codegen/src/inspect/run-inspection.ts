import { locate, Locator } from "../diagnostics/diagnostic.js";
import { withEdits } from "../fixes/edits.js";
import { findUses } from "../frontend/usage/uses.js";
import { generate, withinLimits } from "../pipeline.js";
import type { Disk } from "../disk/disk.js";
import { relativePath } from "../support/paths.js";
import { loadProject } from "../load/load.js";
import { describeGraph } from "./describe-graph.js";
import type { Inspection, InspectOptions } from "./inspect.js";
import { findUnused } from "./unused.js";

export async function runInspection(
  cwd: string,
  options: InspectOptions,
  disk: Disk,
): Promise<Inspection> {
  const { project, problems: early } = loadProject(
    cwd,
    options,
    disk,
    () => {},
  );
  const {
    files,
    problems,
    graphs = [],
  } = project
    ? await withinLimits(() => generate(project, disk, () => {}))
    : { files: [], problems: early };

  for (const notice of disk.notices) options.onNotice?.(notice);
  const locator = new Locator(cwd, disk.readText);
  const accessors = new Set(
    graphs
      .flatMap(({ services, aliases }) => [...services, ...aliases])
      .map(({ accessor }) => accessor),
  );
  const unused =
    options.findUnused && project && files.length > 0
      ? findUnused(graphs, findUses(project, files, accessors, disk))
      : [];
  return {
    graphs: graphs.map((graph) =>
      describeGraph(
        graph,
        problems,
        relativePath(cwd, graph.output.file),
        (span) => locator.location(span),
      ),
    ),
    unused: unused.map(({ label, span }) => ({
      name: label,
      ...locator.location(span),
    })),
    diagnostics: locate(withEdits(problems, project, disk), cwd, disk.readText),
  };
}
