import type { Output } from "../model/output.js";
import type { Configuration } from "./configuration.js";
import type { DenoWorkspace } from "./deno/workspace.js";
import type { Framework } from "./frameworks.js";
import type { JoinedPackage } from "./joined-packages.js";
import type { PackageFiles } from "./packages.js";
import type { Tsconfigs } from "./tsconfigs.js";

/** What the configuration says, before any source is read. */
export interface Layout {
  /** The tsconfig's folder. */
  root: string;
  tsconfigs: Tsconfigs;
  /** Set if the project is a deno.json, which then stands for a tsconfig. */
  deno?: DenoWorkspace;
  configuration: Configuration;
  outputs: Output[];
  packages: PackageFiles;
  joined: JoinedPackage[];
  framework: Framework;
}
