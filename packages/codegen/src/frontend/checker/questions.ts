import type { Disk } from "../../disk/disk.js";
import type { TypeSyntax } from "../../model/facts/type-syntax.js";
import { scanDependencies } from "../../scan/dependencies.js";
import type { Tsconfig } from "../../scan/settings/tsconfig.js";
import { Memo, once } from "../../support/collections.js";
import { hashOf } from "../../support/hash.js";
import type {
  Frontend,
  InferredCall,
  InferredConstructor,
} from "../frontend.js";
import type { GlobalFiles } from "../global-files.js";
import type { Project } from "../project.js";
import { Checker } from "./checker.js";
import { FileGraph, type StoredGraph } from "./program/file-graph.js";
import { World } from "./program/world.js";

export type Questions = Pick<
  Frontend,
  "infer" | "inferConstructors" | "inferCalls" | "evaluate"
>;

export interface Answer {
  type?: TypeSyntax;
  constructors?: InferredConstructor[];
  calls?: InferredCall[];
}

/** Gives the answer to the question that `key` stands for, which rests on `files`. `ask` gets it from the checker. */
export type Recall = (
  key: string,
  files: string[],
  ask: () => Answer,
) => Answer;

/** Stands between the questions and the checker, and may answer from what it knows. */
export interface AnswerSource {
  /** The imports of each file, as far as they are known. It is brought up to date. */
  graph?: StoredGraph;
  recallFor(tsconfig: Tsconfig, world: World, graph: StoredGraph): Recall;
}

/** Puts each question once to the checker of its tsconfig, which starts only if the source has no answer. */
export function askChecker(
  project: Project,
  disk: Disk,
  globals: GlobalFiles,
  source?: AnswerSource,
): Questions {
  const { tsconfigs, modules } = project;
  const graph = once(() => new FileGraph(project, disk, source?.graph));
  const askers = new Memo<Tsconfig, Asker>();
  const askerOf = (tsconfig: Tsconfig): Asker =>
    askers.get(tsconfig, () => {
      const world = new World(project, tsconfig, globals, graph(), disk);
      world.relyOn(world.foundation);
      const checker = once(
        () => new Checker(project, tsconfig, world, graph(), disk),
      );
      const recall = source?.recallFor(tsconfig, world, graph().stored);
      const answers = new Memo<string, Answer>();
      return (question, files, ask) => {
        const key = hashOf(JSON.stringify(question));
        world.relyOn(files);
        return answers.get(key, () =>
          recall ? recall(key, files, () => ask(checker())) : ask(checker()),
        );
      };
    });

  return {
    infer: (file, { kind, of, range }) =>
      askerOf(tsconfigs.of(file))(
        [file, of, range.start, range.end],
        [file],
        (checker) => ({ type: checker.infer(file, { kind, of, range }) }),
      ).type,
    inferConstructors: (file, range) =>
      askerOf(tsconfigs.of(file))(
        [file, "constructors", range.start, range.end],
        [file],
        (checker) => ({ constructors: checker.constructorsOf(file, range) }),
      ).constructors ?? [],
    inferCalls: (file, range) =>
      askerOf(tsconfigs.of(file))(
        [file, "calls", range.start, range.end],
        [file],
        (checker) => ({ calls: checker.callsOf(file, range) }),
      ).calls ?? [],
    evaluate(probe) {
      const { outsider } = modules;
      const dependencies = scanDependencies(outsider, probe.text);
      const imports = graph().importsOf(outsider, {
        ...dependencies,
        modules: dependencies.modules.filter((name) => !/^di-gen:/.test(name)),
      });
      return askerOf(tsconfigs.around(outsider))(
        [probe, imports],
        [outsider, ...probe.files, ...imports.map(([, file]) => file)],
        (checker) => ({ type: checker.evaluate(probe, imports) }),
      ).type;
    },
  };
}

type Asker = (
  question: unknown[],
  files: string[],
  ask: (checker: Checker) => Answer,
) => Answer;
