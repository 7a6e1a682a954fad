// Starting the type checker takes longer than all the rest of a small run, so its answers are kept.
import { hashOf } from "../disk/records.js";
import type { Range } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Project } from "../load/load.js";
import { scanDependencies } from "../scan/dependencies.js";
import type { InferredSyntax, Probe, TypeSyntax } from "../model/facts/facts.js";
import { Memo, once } from "../support/collections.js";
import { Checker } from "./checker/checker.js";
import { FileGraph, type StoredGraph } from "./checker/program/file-graph.js";
import { World } from "./checker/program/world.js";
import type { Frontend, InferredConstructor } from "./frontend.js";
import type { GlobalFiles } from "./global-files.js";
import type { Tsconfig } from "../scan/settings/tsconfig.js";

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

interface Answer {
  type?: TypeSyntax;
  constructors?: InferredConstructor[];
}

type Questions = Pick<Frontend, "infer" | "inferConstructors" | "evaluate">;

/** Repeats an earlier answer while nothing has changed that it can depend on, and otherwise asks the checker. */
export function recordedChecker(
  project: Project,
  disk: Disk,
  globals: GlobalFiles,
  transcripts: Transcripts,
): Questions {
  const { tsconfigs, modules } = project;
  const graph = once(() => {
    const made = new FileGraph(project, disk, transcripts.graph);
    transcripts.graph = made.stored;
    return made;
  });
  const recorders = new Memo<Tsconfig, Recorder>();
  const recorderOf = (tsconfig: Tsconfig): Recorder =>
    recorders.get(tsconfig, () => {
      const world = new World(project, tsconfig, globals, graph(), disk);
      const all = (transcripts.byTsconfig ??= {});
      const earlier = all[tsconfig.file];
      const { run } = graph().stored;
      return new Recorder(
        world,
        once(() => new Checker(project, tsconfig, world, graph(), disk)),
        (all[tsconfig.file] = { world: world.hash, run, answers: {} }),
        earlier,
      );
    });

  return {
    infer: (file, { kind, of, range }: InferredSyntax) =>
      recorderOf(tsconfigs.of(file)).answer(
        [file, of, range.start, range.end],
        [file],
        (checker) => ({ type: checker.infer(file, { kind, of, range }) }),
      ).type,
    inferConstructors: (file, range: Range) =>
      recorderOf(tsconfigs.of(file)).answer(
        [file, "constructors", range.start, range.end],
        [file],
        (checker) => ({ constructors: checker.constructorsOf(file, range) }),
      ).constructors ?? [],
    evaluate(probe: Probe) {
      const { outsider } = modules;
      const dependencies = scanDependencies(outsider, probe.text);
      const imports = graph().importsOf(outsider, {
        ...dependencies,
        modules: dependencies.modules.filter((name) => !/^di-gen:/.test(name)),
      });
      return recorderOf(tsconfigs.around(outsider)).answer(
        [probe, imports],
        [outsider, ...probe.files, ...imports.map(([, file]) => file)],
        (checker) => ({ type: checker.evaluate(probe, imports) }),
      ).type;
    },
  };
}

/** One tsconfig's answers in one run. Those that the run does not ask for are dropped. */
class Recorder {
  private readonly earlier?: Transcript;

  constructor(
    private readonly world: World,
    private readonly checker: () => Checker,
    private readonly transcript: Transcript,
    earlier: Transcript | undefined,
  ) {
    world.relyOn(world.foundation);
    if (
      earlier?.world === world.hash &&
      world.isUnchanged(world.foundation, earlier.run)
    )
      this.earlier = earlier;
  }

  answer(
    question: unknown[],
    files: string[],
    ask: (checker: Checker) => Answer,
  ): Answer {
    const { world, earlier, transcript } = this;
    const key = hashOf(JSON.stringify(question));
    world.relyOn(files);
    const recorded = earlier?.answers[key];
    return (transcript.answers[key] ??=
      recorded && world.isUnchanged(files, earlier.run)
        ? recorded
        : ask(this.checker()));
  }
}
