// Starting the type checker takes longer than all the rest of a small run, so its answers are kept.
import type { StoredGraph } from "../frontend/checker/program/file-graph.js";
import type { Answer, AnswerSource } from "../frontend/checker/questions.js";

/** Plain JSON. */
export interface Transcripts {
  graph?: StoredGraph;
  byTsconfig?: Record<string, Transcript>;
}

interface Transcript {
  /** The world's hash. */
  world: string;
  /** The number of the run in which the answers held. */
  run: number;
  /** By a hash of the question. */
  answers: Record<string, Answer>;
}

/** For one run: repeats an earlier answer while nothing has changed that it can depend on. Those that the run does not ask for are dropped. */
export function recordingIn(transcripts: Transcripts): AnswerSource {
  return {
    graph: transcripts.graph,
    recallFor({ file }, world, graph) {
      transcripts.graph = graph;
      const all = (transcripts.byTsconfig ??= {});
      const last = all[file];
      const earlier =
        last?.world === world.hash &&
        world.isUnchanged(world.foundation, last.run)
          ? last
          : undefined;
      const answers: Transcript["answers"] = {};
      all[file] = { world: world.hash, run: graph.run, answers };
      return (key, files, ask) => {
        const recorded = earlier?.answers[key];
        return (answers[key] =
          earlier && recorded && world.isUnchanged(files, earlier.run)
            ? recorded
            : ask());
      };
    },
  };
}
