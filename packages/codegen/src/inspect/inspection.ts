import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";
import type { ProjectOptions } from "../load/load.js";
import type { ServiceGraph } from "./service-graph.js";

export interface InspectOptions extends Omit<ProjectOptions, "out"> {
  /** Called with a line that is worth showing and is no fault of the project's, such as why the run was slow. */
  onNotice?: (notice: string) => void;
  /** Also look for unused services. That type-checks all of the project, and needs one without errors. */
  findUnused?: boolean;
}

export interface Inspection {
  /** One for each output, also when there are errors in the graph. */
  graphs: ServiceGraph[];
  unused: ({ name: string } & Location)[];
  diagnostics: Diagnostic[];
}
