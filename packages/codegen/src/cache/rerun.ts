import type { Disk } from "../disk/disk.js";
import { KeptTexts } from "../emit/format/kept-texts.js";
import { unlessInterrupted } from "../interruptions.js";
import { loadProject, type ProjectOptions } from "../load/load.js";
import { reviseSources } from "../load/sources.js";
import { diagnose, generate, type Aids } from "../pipeline.js";
import { publish } from "../publish/publish.js";
import { Memo } from "../support/collections.js";
import { keeping } from "./kept-links.js";
import type { LastRun, Work } from "./last-run.js";
import { recordingIn } from "./transcripts.js";

export interface RunOptions extends ProjectOptions {
  library?: boolean;
  onProgress?: (activity: string) => void;
}

/** What the last run left, and the files that were edited since. Nothing else has changed. */
export type Earlier = Pick<LastRun, "work" | "transcripts"> & {
  edited: string[];
};

/** Runs the pipeline, with the project, the links, the layouts and the checker's answers of the last run where they still hold. */
export async function rerun(
  cwd: string,
  options: RunOptions,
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
          layouts: new Memo(),
        };
  const { project, deno, problems, folders } = work.loaded;
  const aids: Aids = {
    onProgress,
    aroundFile: keeping(work.links),
    answers: recordingIn(transcripts),
    layoutsOf: (output) => work.layouts.get(output, () => new KeptTexts()),
  };
  const result = project
    ? await unlessInterrupted(() =>
        (library ? publish : generate)(project, disk, aids),
      )
    : { files: [], problems };
  return {
    result: {
      deno,
      files: result.files,
      diagnostics: diagnose(result.problems, project, disk, cwd),
    },
    folders,
    outputs: project?.outputs.map(({ file }) => file) ?? [],
    transcripts,
    work,
  };
}
