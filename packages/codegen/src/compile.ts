import { Cache } from "./cache/cache.js";
import { findEdits, survives, type LastRun } from "./cache/last-run.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { Disk } from "./disk/disk.js";
import { realPathOf } from "./disk/file-system.js";
import type { DenoFiles, ProjectOptions } from "./load/load.js";
import type { GeneratedFile } from "./model/output.js";
import { absolutePath } from "./support/paths.js";

export interface CompileOptions extends ProjectOptions {
  /** Gives the manifest of a library, in place of a module. */
  library?: boolean;
  /** What earlier runs found. It makes this one faster, and is brought up to date. */
  cache?: Cache;
  /** Promises that only these files have changed since the cache's last run, which spares a look at all the others. */
  edited?: string[];
  /** Called often, with a few words on what is being done. */
  onProgress?: (activity: string) => void;
  /** Called with a line that is worth showing and is no fault of the project's, such as why the run was slow. */
  onNotice?: (notice: string) => void;
}

export interface Compilation {
  /** Set for a Deno project, unless its set-up is at fault. */
  deno?: DenoFiles;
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
    /** False if the result also depends on files that are not listed, as with prettier plug-ins. It is then never reused. */
    isComplete: boolean;
  };
}

/** Compiles a project. It writes none of its files, prints nothing and runs none of the project's sources. */
export async function compile(
  options: CompileOptions = {},
): Promise<Compilation> {
  const { project, out, env, library, cache = new Cache() } = options;
  const cwd = realPathOf(absolutePath(options.cwd ?? "."));
  const request = JSON.stringify([cwd, project, out, env, library]);
  const last = cache.lastRun?.request === request ? cache.lastRun : undefined;
  // From here on the records are brought up to date, so the last result must not outlive a run that throws.
  cache.lastRun = undefined;
  if (!last) cache.disk = new Disk(cache.disk.records);
  const { disk } = cache;

  const edited = options.edited?.map((file) => absolutePath(cwd, file));
  const edits = last && findEdits(disk, last, edited);
  let run = last;
  if (!run || !edits || !(await survives(run, edits, disk))) {
    // Loading the compiler takes as long as all of a run that finds nothing changed.
    const { rerun } = await import("./cache/rerun.js");
    if (!edits) disk.startOver();
    disk.dependsOnMore = false;
    const earlier =
      last &&
      (edits
        ? { ...last, edited: [...edits.keys()] }
        : afterOtherChanges(last));
    const outcome = await rerun(cwd, options, disk, earlier);
    run = { ...outcome, request, dependsOnMore: disk.dependsOnMore };
    disk.hasLearnt = true;
  }
  for (const notice of disk.notices) options.onNotice?.(notice);
  disk.endRun();
  if (disk.isConsistent) cache.lastRun = run;
  const { result, folders, outputs, dependsOnMore } = run;
  return {
    ...result,
    inputs: {
      files: disk.pathsSeen(),
      folders,
      outputs,
      isComplete: !dependsOnMore,
    },
  };
}

/** Modules may now resolve otherwise. Where they turn out not to, the checker's answers still hold. */
function afterOtherChanges({
  transcripts,
}: LastRun): Pick<LastRun, "transcripts"> & { edited: string[] } {
  if (transcripts.graph) transcripts.graph.isResolved = false;
  return { transcripts, edited: [] };
}
