import type { Summary } from "../model/facts/digests.js";
import type { Layout } from "../project/layout.js";
import type { ModuleResolver } from "./resolution/modules.js";

export interface Project extends Layout {
  /** The files that may hold services, in order of path. */
  sources: Map<string, Summary>;
  /** Generated modules among the project's files that this run does not write. */
  otherOutputs: string[];
  /** The folder that the configuration's paths start from. */
  base: string;
  modules: ModuleResolver;
}
