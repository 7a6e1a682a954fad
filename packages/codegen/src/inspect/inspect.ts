import { Disk } from "../disk/disk.js";
import { absolutePath } from "../support/paths.js";
import type { Inspection, InspectOptions } from "./inspection.js";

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
