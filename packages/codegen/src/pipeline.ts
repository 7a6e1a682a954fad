import { check } from "./check/check.js";
import { locate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { isError, type Problem } from "./diagnostics/problem.js";
import type { Disk } from "./disk/disk.js";
import { emit } from "./emit/emit.js";
import { format } from "./emit/format/format.js";
import type { KeptTexts } from "./emit/format/kept-texts.js";
import { specifierWriter } from "./emit/specifiers.js";
import { withEdits } from "./fixes/edits.js";
import type { AnswerSource } from "./frontend/checker/questions.js";
import type { Project } from "./frontend/project.js";
import { createFrontend } from "./frontend/typescript-frontend.js";
import { createLinker } from "./link/bindings/linker.js";
import { link, type LinkAids } from "./link/link.js";
import { filesLoadedBy } from "./load/loaded-files.js";
import { countServices, type Graph } from "./model/graph.js";
import type { GeneratedFile } from "./model/output.js";
import { checkExclusions, checkLeftBehind } from "./project/output-warnings.js";
import { resolve } from "./resolve/resolve.js";

export interface Result {
  graphs?: Graph[];
  files: GeneratedFile[];
  problems: Problem[];
}

/** What a caller may put around the passes. None of it changes their result. */
export interface Aids extends LinkAids {
  answers?: AnswerSource;
  layoutsOf?: (output: string) => KeptTexts;
}

/** The passes in order. The front end scans each file when the linker first asks for its facts. */
export async function generate(
  project: Project,
  disk: Disk,
  aids: Aids = {},
): Promise<Result> {
  const frontend = createFrontend(project, disk, aids.answers);
  const catalog = link(project, createLinker(project, frontend, disk), aids);

  aids.onProgress?.("checking");
  const graphs = project.outputs.map((output) =>
    resolve(catalog, output, (draft) => check(draft, project)),
  );
  const problems = graphs.flatMap((graph) => check(graph, project));
  if (problems.some(isError)) return { graphs, files: [], problems };
  problems.push(
    ...checkLeftBehind(project, disk),
    ...checkExclusions(project, disk),
  );

  aids.onProgress?.("writing");
  const specifierOf = specifierWriter(project);
  const files: GeneratedFile[] = [];
  for (const graph of graphs) {
    const path = graph.output.file;
    const code = emit(graph, specifierOf(path));
    const layouts = aids.layoutsOf?.(path);
    const formatted = await format(
      code,
      graph.output,
      frontend.isDeno,
      disk,
      layouts,
    );
    files.push({
      path,
      text: formatted.text,
      services: countServices(graph),
      ...(graph.output.processName && {
        loads: filesLoadedBy(filesOf(graph), project, disk),
      }),
    });
    problems.push(...formatted.problems);
  }
  return { graphs, files, problems };
}

function filesOf({ services }: Graph): string[] {
  return services.map(({ binding }) => binding.owner.declaration.span.file);
}

/** Gives problems their edits, lines and columns. */
export function diagnose(
  problems: Problem[],
  project: Project | undefined,
  disk: Disk,
  cwd: string,
): Diagnostic[] {
  return locate(withEdits(problems, project, disk), cwd, disk.readText);
}
