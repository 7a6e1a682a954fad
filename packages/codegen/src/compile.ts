import { check } from "./check/check.js";
import { locate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { limitExceeded } from "./diagnostics/messages/project.js";
import { isError, type Problem } from "./diagnostics/problem.js";
import { emit } from "./emit/emit.js";
import { layOut } from "./emit/format/format.js";
import { formatForProject } from "./emit/format/prettier.js";
import { specifierWriter } from "./emit/specifiers.js";
import { createFrontend } from "./frontend/typescript-frontend.js";
import { link } from "./link/link.js";
import { Disk } from "./project/disk.js";
import { absolutePath } from "./project/paths.js";
import {
  loadProject,
  type Project,
  type ProjectOptions,
} from "./project/project.js";
import { countServices } from "./resolve/graph.js";
import { resolve } from "./resolve/resolve.js";

export type CompileOptions = ProjectOptions;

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
  const cwd = absolutePath(options.cwd ?? ".");
  const disk = new Disk();
  const { project, problems, folders } = loadProject(cwd, options, disk);
  const result = project
    ? await generate(project, disk).catch(explainOverflow)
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
  const frontend = createFrontend(project, disk);
  const catalog = link(project, frontend, disk);
  const graphs = project.outputs.map((output) =>
    resolve(catalog, output, project.root),
  );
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

/** TypeScript's parser recurses, and so does following a name. */
function explainOverflow(error: unknown): Result {
  if (!(error instanceof RangeError && /call stack/.test(error.message)))
    throw error;
  const problem = limitExceeded(
    "the project nests code, types, re-exports or base classes too deeply",
    'flatten it, or list the file under "exclude" in di-gen.config.json',
  );
  return { files: [], problems: [problem] };
}
