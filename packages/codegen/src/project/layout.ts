import type { Output } from "../model/output.js";
import type { Configuration } from "./configuration.js";
import type { JoinedPackage } from "./joined-packages.js";
import type { PackageFiles } from "./packages.js";
import type { Tsconfigs } from "./tsconfigs.js";

/** What the configuration says, before any source is read. */
export interface Layout {
  /** The tsconfig's folder. */
  root: string;
  tsconfigs: Tsconfigs;
  configuration: Configuration;
  outputs: Output[];
  packages: PackageFiles;
  joined: JoinedPackage[];
  /** Whether the project's framework keeps the file on the server. Known only if a target is for the browser. */
  isServerFile: (file: string) => boolean;
}
