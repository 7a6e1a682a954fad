import { Locator } from "../diagnostics/diagnostic.js";
import type { Disk } from "../disk/disk.js";
import { findUses } from "../frontend/usage/uses.js";
import { unlessInterrupted } from "../interruptions.js";
import { loadProject } from "../load/load.js";
import { diagnose, generate } from "../pipeline.js";
import { relativePath } from "../support/paths.js";
import { describeGraph } from "./describe-graph.js";
import type { Inspection, InspectOptions } from "./inspection.js";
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
    ? await unlessInterrupted(() => generate(project, disk))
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
    diagnostics: diagnose(problems, project, disk, cwd),
  };
}
