import { check } from "./check/check.js";
import { locate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { limitExceeded } from "./diagnostics/messages/project.js";
import { libraryWithoutPackage } from "./diagnostics/messages/packages.js";
import {
  isError,
  type DiagnosticCode,
  type Problem,
} from "./diagnostics/problem.js";
import { emit } from "./emit/emit.js";
import { layOut } from "./emit/format/format.js";
import { formatForProject } from "./emit/format/prettier.js";
import { specifierWriter } from "./emit/specifiers.js";
import { createFrontend } from "./frontend/typescript-frontend.js";
import { describeLibrary } from "./library/describe.js";
import { isStackOverflow, limits } from "./limits.js";
import { link } from "./link/link.js";
import { createLinker } from "./link/linker.js";
import { TypeTooLarge } from "./link/types.js";
import { Disk } from "./project/disk.js";
import { manifestFileName, manifestText } from "./project/manifest.js";
import { absolutePath } from "./project/paths.js";
import {
  loadProject,
  type Project,
  type ProjectOptions,
} from "./project/project.js";
import { countServices } from "./resolve/graph.js";
import { resolve } from "./resolve/resolve.js";

export interface CompileOptions extends ProjectOptions {
  /** Gives the manifest of a library, in place of a module. */
  library?: boolean;
}

export interface GeneratedFile {
  /** Absolute. */
  path: string;
  text: string;
  /** How many services it can build. */
  services: number;
}

export interface Compilation {
  /** Empty when there is an error. */
  files: GeneratedFile[];
  diagnostics: Diagnostic[];
  /** What to watch, as absolute paths. */
  inputs: {
    /** The files that were read or looked for. */
    files: string[];
    /** The folders in which a new file could change the result. */
    folders: string[];
    /** The files that di-gen writes itself. */
    outputs: string[];
  };
}

/** Compiles a project. It writes nothing, prints nothing and runs none of the project's sources. */
export async function compile(
  options: CompileOptions = {},
): Promise<Compilation> {
  const disk = new Disk();
  const cwd = disk.realPath(absolutePath(options.cwd ?? "."));
  const { project, problems, folders } = loadProject(cwd, options, disk);
  const result = project
    ? await withinLimits(project, disk, () =>
        (options.library ? publish : generate)(project, disk),
      )
    : { files: [], problems };
  return {
    files: result.files,
    diagnostics: locate(result.problems, cwd, disk.readText),
    inputs: {
      files: disk.pathsSeen(),
      folders,
      outputs: project?.outputs.map(({ file }) => file) ?? [],
    },
  };
}

interface Result {
  files: GeneratedFile[];
  problems: Problem[];
}

/** The pipeline. The front end scans each file when the linker first asks for its facts. */
async function generate(project: Project, disk: Disk): Promise<Result> {
  const catalog = link(
    project,
    createLinker(project, createFrontend(project, disk), disk),
    disk,
  );
  const graphs = project.outputs.map((output) => resolve(catalog, output));
  const problems = graphs.flatMap((graph) => check(graph, project));
  if (problems.some(isError)) return { files: [], problems };

  const specifierOf = specifierWriter(project, disk);
  const files: GeneratedFile[] = [];
  for (const graph of graphs) {
    const path = graph.output.file;
    const code = emit(graph, (file) => specifierOf(path, file));
    const formatted = await formatForProject(await layOut(code), path, disk);
    files.push({ path, text: formatted.text, services: countServices(graph) });
    problems.push(...formatted.problems);
  }
  return { files, problems };
}

/** Only the application knows who provides what a library lacks, or which of several it wants. */
const leftToApplication = new Set<DiagnosticCode>([
  "missing-binding",
  "ambiguous-binding",
  "unmatched-optional",
  "commonjs-output",
]);

/** The same pipeline for `--library`, with a manifest at its end. */
function publish(project: Project, disk: Disk): Result {
  const library = project.packages.holding(
    absolutePath(project.root, "package.json"),
  );
  if (!library) return { files: [], problems: [libraryWithoutPackage()] };

  const linker = createLinker(project, createFrontend(project, disk), disk);
  const catalog = link(project, linker, disk);
  const graph = resolve(catalog, {
    file: project.modules.outsider,
    env: project.outputs[0]?.env,
  });
  const described = describeLibrary(library, project, catalog, linker);
  const problems = [
    ...check(graph, project).filter(({ code }) => !leftToApplication.has(code)),
    ...described.problems,
  ];
  const manifest = {
    path: absolutePath(library.folder, manifestFileName),
    text: manifestText(described.exports),
    services: countServices(graph),
  };
  return { files: problems.some(isError) ? [] : [manifest], problems };
}

/** Runs a pipeline within the limits. Following names and types recurses, and so does TypeScript. */
async function withinLimits(
  project: Project,
  disk: Disk,
  pipeline: () => Result | Promise<Result>,
): Promise<Result> {
  const failed = (what: string, fix: string): Result => ({
    files: [],
    problems: [limitExceeded(what, fix)],
  });
  const classes = project.sources.reduce(
    (count, file) =>
      count +
      (disk
        .readText(file)
        ?.match(/\bclass\s+[\w$]+\s*(<|implements\b|extends\b)/g)?.length ?? 0),
    0,
  );
  if (classes > limits.services)
    return failed(
      `the project has more than ${limits.services} classes that could be services`,
      'narrow "include" in di-gen.config.json',
    );
  try {
    return await pipeline();
  } catch (error) {
    if (error instanceof TypeTooLarge)
      return failed(
        "a type expands to millions of parts",
        "look for aliases or base types that each use the one before twice",
      );
    if (isStackOverflow(error))
      return failed(
        "types, re-exports or base classes are nested too deeply",
        "shorten the longest chain of them",
      );
    throw error;
  }
}
