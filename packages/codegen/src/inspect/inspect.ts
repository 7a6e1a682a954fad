import type { CompileOptions } from "../compile.js";
import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";
import { Disk } from "../disk/disk.js";
import { absolutePath } from "../support/paths.js";
import type { ServiceGraph } from "./service-graph.js";

export interface InspectOptions extends Pick<
  CompileOptions,
  "cwd" | "project" | "env" | "onNotice"
> {
  /** Also look for unused services. That type-checks all of the project, and needs one without errors. */
  findUnused?: boolean;
}

export interface Inspection {
  /** One for each output, also when there are errors in the graph. */
  graphs: ServiceGraph[];
  unused: ({ name: string } & Location)[];
  diagnostics: Diagnostic[];
}

/** Describes a project's services and how they are wired. Like `compile`, it writes nothing. */
export async function inspect(
  options: InspectOptions = {},
): Promise<Inspection> {
  const disk = new Disk();
  const { runInspection } = await import("./run-inspection.js");
  return runInspection(
    disk.realPath(absolutePath(options.cwd ?? ".")),
    options,
    disk,
  );
}
