import type { LastRun } from "./cache/last-run.js";
import { check } from "./check/check.js";
import type { CompileOptions, GeneratedFile } from "./compile.js";
import { locate } from "./diagnostics/diagnostic.js";
import { checkerStopped } from "./diagnostics/messages/checker.js";
import { libraryWithoutPackage } from "./diagnostics/messages/packages.js";
import { limitExceeded } from "./diagnostics/messages/project.js";
import {
  isError,
  type DiagnosticCode,
  type Problem,
} from "./diagnostics/problem.js";
import { emit } from "./emit/emit.js";
import { format } from "./emit/format/format.js";
import { specifierWriter } from "./emit/specifiers.js";
import { withEdits } from "./fixes/edits.js";
import { CheckerStopped } from "./frontend/checker/lifetime.js";
import type { Transcripts } from "./frontend/transcript.js";
import { createFrontend } from "./frontend/typescript-frontend.js";
import { describeLibrary } from "./publish/describe.js";
import { isStackOverflow } from "./support/limits.js";
import { link, type KeptLinks } from "./link/link.js";
import { createLinker } from "./link/bindings/linker.js";
import { TypeTooLarge } from "./model/types/types.js";
import type { Disk } from "./disk/disk.js";
import { manifestFileName, manifestText } from "./project/manifest.js";
import { checkLeftBehind } from "./project/outputs.js";
import { absolutePath } from "./support/paths.js";
import {
  loadProject,
  type LoadedProject,
  type Project,
} from "./load/load.js";
import { reviseSources } from "./load/sources.js";
import { countServices, type Graph } from "./model/graph.js";
import { resolve } from "./resolve/resolve.js";

export interface Result {
  graphs?: Graph[];
  files: GeneratedFile[];
  problems: Problem[];
}

type Progress = (activity: string) => void;

/** What a process can use again while only the contents of sources change. */
export interface Work {
  loaded: LoadedProject;
  links: KeptLinks;
}

/** What the last run left, and the files that were edited since. Nothing else has changed. */
type Earlier = Pick<LastRun, "work" | "transcripts"> & { edited: string[] };

export async function runPipeline(
  cwd: string,
  options: CompileOptions,
  disk: Disk,
  { work: kept, transcripts, edited }: Earlier = {
    transcripts: {},
    edited: [],
  },
): Promise<Omit<LastRun, "request" | "dependsOnMore">> {
  const { onProgress = () => {}, library } = options;
  const work: Work =
    kept?.loaded.project && reviseSources(kept.loaded.project, edited, disk)
      ? kept
      : {
          loaded: loadProject(cwd, options, disk, onProgress),
          links: new Map(),
        };
  const { project, problems, folders } = work.loaded;
  const result: Result = project
    ? await withinLimits(() =>
        library
          ? publish(project, disk, onProgress)
          : generate(project, disk, onProgress, work.links, transcripts),
      )
    : { files: [], problems };
  return {
    result: {
      files: result.files,
      diagnostics: locate(
        withEdits(result.problems, project, disk),
        cwd,
        disk.readText,
      ),
    },
    folders,
    outputs: project?.outputs.map(({ file }) => file) ?? [],
    transcripts,
    work,
  };
}

/** The stages in order. The front end scans each file when the linker first asks for its facts. */
export async function generate(
  project: Project,
  disk: Disk,
  onProgress: Progress,
  links?: KeptLinks,
  transcripts?: Transcripts,
): Promise<Result> {
  const catalog = link(
    project,
    createLinker(project, createFrontend(project, disk, transcripts), disk),
    onProgress,
    links,
  );
  onProgress("checking");
  const graphs = project.outputs.map((output) => resolve(catalog, output));
  const problems = graphs.flatMap((graph) => check(graph, project));
  if (problems.some(isError)) return { graphs, files: [], problems };

  problems.push(...checkLeftBehind(project, disk));
  onProgress("writing");
  const specifierOf = specifierWriter(project);
  const files: GeneratedFile[] = [];
  for (const graph of graphs) {
    const path = graph.output.file;
    const formatted = await format(
      emit(graph, specifierOf(path)),
      graph.output,
      disk,
    );
    files.push({ path, text: formatted.text, services: countServices(graph) });
    problems.push(...formatted.problems);
  }
  return { graphs, files, problems };
}

/** Only the application knows who provides what a library lacks, or which of several it wants. */
const leftToApplication = new Set<DiagnosticCode>([
  "missing-binding",
  "ambiguous-binding",
  "unmatched-optional",
  "incomplete-collection",
  "commonjs-output",
]);

/** The same stages for `--library`, with a manifest at their end. */
function publish(project: Project, disk: Disk, onProgress: Progress): Result {
  const library = project.packages.holding(
    absolutePath(project.root, "package.json"),
  );
  if (!library) return { files: [], problems: [libraryWithoutPackage()] };

  const linker = createLinker(project, createFrontend(project, disk), disk);
  const catalog = link(project, linker, onProgress);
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

/** Following names and types recurses, and so does TypeScript. */
export async function withinLimits(
  stages: () => Result | Promise<Result>,
): Promise<Result> {
  const failed = (what: string, fix: string): Result => ({
    files: [],
    problems: [limitExceeded(what, fix)],
  });
  try {
    return await stages();
  } catch (error) {
    if (error instanceof TypeTooLarge)
      return failed(
        "a type expands to millions of parts",
        "look for aliases or base types that each use the one before twice",
      );
    if (error instanceof CheckerStopped)
      return { files: [], problems: [checkerStopped(error.message)] };
    if (isStackOverflow(error))
      return failed(
        "types, re-exports or base classes are nested too deeply",
        "shorten the longest chain of them",
      );
    throw error;
  }
}
