import * as messages from "../diagnostics/messages/project.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Project } from "../frontend/project.js";
import { ModuleResolver } from "../frontend/resolution/modules.js";
import {
  configurationFileName,
  readConfiguration,
} from "../project/configuration.js";
import { DenoWorkspace, isDenoJson } from "../project/deno/workspace.js";
import { frameworkOf } from "../project/frameworks.js";
import { findJoinedPackages } from "../project/joined-packages.js";
import { chooseOutputs } from "../project/outputs.js";
import { PackageFiles } from "../project/packages.js";
import { findHome, projectFileAt } from "../project/project-file.js";
import { Tsconfigs } from "../project/tsconfigs.js";
import { absolutePath, folderOf, relativePath } from "../support/paths.js";
import { findSources } from "./sources.js";

export interface ProjectOptions {
  /** What relative paths here and in diagnostics start from. Defaults to the process's. */
  cwd?: string;
  /** A tsconfig or a deno.json, or the folder that holds one. Wins over the configuration file. */
  project?: string;
  /** The file to generate. Wins over the configuration file. */
  out?: string;
  /** The environment, for every output. Wins over the configuration file. */
  env?: string;
}

export interface DenoFiles {
  /** The deno.json that is the project. */
  file: string;
  /** That of its workspace's root, or else the same. */
  rootFile: string;
}

export interface LoadedProject {
  /** Absent when `problems` keep it from loading. */
  project?: Project;
  /** Absent unless it is a Deno project with a sound set-up. */
  deno?: DenoFiles;
  problems: Problem[];
  /** Where a new file could change the result. */
  folders: string[];
}

export function loadProject(
  cwd: string,
  options: ProjectOptions,
  disk: Disk,
  onProgress: (activity: string) => void,
): LoadedProject {
  const flagged =
    options.project === undefined
      ? undefined
      : projectFileAt(absolutePath(cwd, options.project), disk);
  const home = findHome(flagged, cwd, disk) ?? cwd;
  const configurationFile = [home, ...(flagged ? [cwd] : [])]
    .map((folder) => absolutePath(folder, configurationFileName))
    .find(disk.isFile);
  const base = configurationFile ? folderOf(configurationFile) : home;
  const folders = [home];
  const failed = (problems: Problem[]): LoadedProject => ({
    problems,
    folders,
  });

  const loaded = readConfiguration(configurationFile, disk);
  const { values: configuration, spans } = loaded;
  if (loaded.problems.length > 0) return failed(loaded.problems);

  const file =
    flagged ??
    projectFileAt(absolutePath(base, configuration.project ?? "."), disk);
  if (disk.readText(file) === undefined) {
    const isNamed =
      flagged !== undefined || configuration.project !== undefined;
    return failed([
      messages.noTsconfig(
        isNamed ? relativePath(cwd, file) : undefined,
        flagged ? undefined : spans.get("project"),
      ),
    ]);
  }

  const root = folderOf(file);
  const packages = new PackageFiles(disk);
  const { joined, problems } = findJoinedPackages(
    configuration.packages ?? [],
    root,
    packages,
    disk,
    spans.get("packages"),
  );
  const deno = isDenoJson(file) ? new DenoWorkspace(file, disk) : undefined;
  const denoFiles = deno && { file, rootFile: deno.rootFile };
  const tsconfigs = new Tsconfigs(
    file,
    joined.flatMap(({ tsconfig }) => tsconfig ?? []),
    disk,
    deno,
  );
  const { outputs, problem } = chooseOutputs(
    { cwd, base, root },
    options,
    loaded,
    tsconfigs,
    disk,
  );
  folders.push(root, ...tsconfigs.all.flatMap((each) => each.folders));
  problems.push(
    ...(deno?.problems ?? []),
    ...tsconfigs.problems,
    ...(problem ? [problem] : []),
  );
  if (problems.length > 0) return failed(problems);

  const layout = {
    root,
    tsconfigs,
    deno,
    configuration,
    outputs,
    packages,
    joined,
    framework: frameworkOf(root, packages),
  };
  const modules = new ModuleResolver(layout, disk);
  const sources = findSources(layout, base, modules, disk, onProgress);
  folders.push(...sources.folders);
  if (sources.problems.length > 0) return failed(sources.problems);
  if (sources.files.size === 0 && joined.length === 0) {
    const isFiltered =
      configuration.include !== undefined ||
      configuration.exclude !== undefined;
    const span = { file, start: 0, end: 0 };
    return {
      ...failed([messages.noSources(isFiltered, span)]),
      deno: denoFiles,
    };
  }
  return {
    project: {
      ...layout,
      sources: sources.files,
      otherOutputs: sources.generated,
      base,
      modules,
    },
    deno: denoFiles,
    problems: [],
    folders,
  };
}
