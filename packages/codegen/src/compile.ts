import { Cache } from "./cache/cache.js";
import { recall, remember } from "./cache/last-run.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { Disk } from "./project/disk.js";
import { absolutePath } from "./project/paths.js";
import type { ProjectOptions } from "./project/project.js";

export interface CompileOptions extends ProjectOptions {
  /** Gives the manifest of a library, in place of a module. */
  library?: boolean;
  /** What earlier runs found. It makes this one faster, and is brought up to date. */
  cache?: Cache;
  /** Called often, with a few words on what is being done. */
  onProgress?: (activity: string) => void;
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
  const { project, out, env, library, cache = new Cache() } = options;
  const disk = new Disk(cache);
  const cwd = disk.realPath(absolutePath(options.cwd ?? "."));
  const request = JSON.stringify([cwd, project, out, env, library]);
  const recalled = await recall(cache, disk, request, cwd);
  if (recalled) return recalled;

  // Loading TypeScript takes longer than all of a run that finds nothing changed.
  const { runPipeline } = await import("./pipeline.js");
  cache.lastRun = undefined;
  disk.startOver();
  const compilation = await runPipeline(cwd, options, disk);
  if (options.cache) remember(cache, disk, request, compilation);
  return compilation;
}
