import * as messages from "../diagnostics/messages/packages.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import { manifestFileName, parseManifest, type Manifest } from "./manifest.js";
import type { PackageFile, PackageFiles } from "./packages.js";
import { absolutePath } from "../support/paths.js";

/** A package that is listed under `packages`. Without a manifest, its sources are scanned. */
export interface JoinedPackage {
  /** As it is imported, which under an npm alias is not its own name. */
  package: PackageFile;
  manifest?: Manifest;
  /** Of a workspace package without a manifest. */
  tsconfig?: string;
  span?: Span;
}

export function findJoinedPackages(
  names: string[],
  root: string,
  packages: PackageFiles,
  disk: Disk,
  span: Span | undefined,
): { joined: JoinedPackage[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const joined = [...new Set(names)].flatMap((name): JoinedPackage[] => {
    const installed = packages.installed(name, root);
    if (!installed) {
      problems.push(messages.packageNotInstalled(name, span));
      return [];
    }
    const found = { package: { ...installed, name }, span };
    const file = absolutePath(installed.folder, manifestFileName);
    const content = disk.readText(file);
    if (content === undefined) {
      const tsconfig = absolutePath(installed.folder, "tsconfig.json");
      return [
        {
          ...found,
          tsconfig:
            !tsconfig.includes("/node_modules/") && disk.isFile(tsconfig)
              ? tsconfig
              : undefined,
        },
      ];
    }
    const parsed = parseManifest(name, file, content);
    if ("problem" in parsed) problems.push(parsed.problem);
    return "manifest" in parsed
      ? [{ ...found, manifest: parsed.manifest }]
      : [];
  });
  return { joined, problems };
}
