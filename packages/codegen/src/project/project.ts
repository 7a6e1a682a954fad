import * as messages from "../diagnostics/messages/project.js";
import type { Problem } from "../diagnostics/problem.js";
import { readTsconfig, type Tsconfig } from "../frontend/tsconfig.js";
import { compareText } from "../support/collections.js";
import {
  configurationFileName,
  readConfiguration,
  type Configuration,
} from "./configuration.js";
import type { Disk } from "./disk.js";
import { isGenerated } from "./generated.js";
import { chooseOutputs, type Output } from "./outputs.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
  isTypeScriptFile,
  relativePath,
} from "./paths.js";

export interface ProjectOptions {
  /** What relative paths here and in diagnostics start from. Defaults to the process's. */
  cwd?: string;
  /** A tsconfig, or the folder that holds one. Wins over the configuration file. */
  project?: string;
  /** The file to generate. Wins over the configuration file. */
  out?: string;
  /** The environment, for every output. Wins over the configuration file. */
  env?: string;
}

export interface Project {
  /** The tsconfig's folder. */
  root: string;
  tsconfig: Tsconfig;
  configuration: Configuration;
  /** The files that may hold services, in order of path. */
  sources: string[];
  outputs: Output[];
}

export interface LoadedProject {
  /** Absent when `problems` keep it from loading. */
  project?: Project;
  problems: Problem[];
  /** Where a new file could change the result. */
  folders: string[];
}

export function loadProject(
  cwd: string,
  options: ProjectOptions,
  disk: Disk,
): LoadedProject {
  const flagged =
    options.project === undefined
      ? undefined
      : tsconfigAt(absolutePath(cwd, options.project), disk);
  const home = findHome(flagged ? folderOf(flagged) : cwd, disk) ?? cwd;
  const configurationFile = [home, cwd]
    .map((folder) => absolutePath(folder, configurationFileName))
    .find((file) => disk.isFile(file) && (folderOf(file) === home || flagged));
  const base = configurationFile ? folderOf(configurationFile) : home;
  const failed = (...problems: Problem[]): LoadedProject => ({
    problems,
    folders: [home],
  });

  const {
    values: configuration,
    spans,
    problems,
  } = readConfiguration(configurationFile, disk);
  if (problems.length > 0) return failed(...problems);

  const file =
    flagged ??
    tsconfigAt(absolutePath(base, configuration.project ?? "."), disk);
  if (disk.readText(file) === undefined) {
    const isNamed =
      flagged !== undefined || configuration.project !== undefined;
    const span = flagged ? undefined : spans.get("project");
    return failed(
      messages.noTsconfig(isNamed ? relativePath(cwd, file) : undefined, span),
    );
  }
  const tsconfig = readTsconfig(file, { ...configuration, base }, disk);
  if (tsconfig.problems.length > 0) return failed(...tsconfig.problems);

  const root = folderOf(file);
  const { outputs, problem } = chooseOutputs(
    { cwd, base, root },
    options,
    { values: configuration, spans },
    disk,
  );
  if (problem) return failed(problem);

  const candidates = tsconfig.selected.filter(
    (source) =>
      !outputs.some((output) => output.file === source) &&
      mayHoldServices(root, source),
  );
  const sources = candidates
    .filter((source) => !isGenerated(disk.readText(source) ?? ""))
    .sort(compareText);
  const folders = [home, root, ...tsconfig.folders];
  if (sources.length === 0) {
    const isFiltered =
      configuration.include !== undefined ||
      configuration.exclude !== undefined;
    return {
      problems: [messages.noSources(isFiltered, { file, start: 0, end: 0 })],
      folders,
    };
  }
  return {
    project: { root, tsconfig, configuration, sources, outputs },
    problems: [],
    folders,
  };
}

function tsconfigAt(path: string, disk: Disk): string {
  return disk.isFolder(path) ? absolutePath(path, "tsconfig.json") : path;
}

/** The nearest folder with a tsconfig or a configuration file, so that a run from a subfolder works. */
function findHome(start: string, disk: Disk): string | undefined {
  return foldersUpFrom(start).find((folder) =>
    ["tsconfig.json", configurationFileName].some((name) =>
      disk.isFile(absolutePath(folder, name)),
    ),
  );
}

const testFile = /(^|\/)(__tests__|__mocks__)\/|\.(test|spec)\.[^/]+$/;

function mayHoldServices(root: string, file: string): boolean {
  if (!isTypeScriptFile(file) || isDeclarationFile(file)) return false;
  // Folders above the project do not make its files tests.
  return !(testFile.test(file) && testFile.test(relativePath(root, file)));
}
