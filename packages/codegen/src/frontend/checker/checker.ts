import type { Range } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { messageOf } from "../../disk/file-system.js";
import type {
  InferredSyntax,
  Probe,
  TypeSyntax,
} from "../../model/facts/facts.js";
import type { Tsconfig } from "../../scan/settings/tsconfig.js";
import { isStackOverflow } from "../../support/limits.js";
import type { InferredCall, InferredConstructor } from "../frontend.js";
import type { Project } from "../project.js";
import { Answers } from "./answers/answers.js";
import { Unavailable, type Engine, type Purpose } from "./engines/engine.js";
import { engineOf, isKept } from "./engines/engines.js";
import { CheckerStopped, stopChecker } from "./lifetime.js";
import { Probes } from "./probes.js";
import { textsOf, type Blueprint } from "./program/blueprint.js";
import type { FileGraph, Import } from "./program/file-graph.js";
import type { World } from "./program/world.js";

/** Up to so many sources cost the native checker less than a second program would. One that is kept for edits parses them just once. */
const fewSources = { firstRun: 200, laterRun: 3000 };
/** Otherwise so many programs hold only what the questions so far lead to, and the next holds all sources. */
const narrowPrograms = 2;

/** Answers what syntax cannot settle under one tsconfig, for one run. No answer depends on which other files the program holds. */
export class Checker {
  private kind: "native" | "ts-morph" = "native";
  private readonly probes: Probes;
  private readonly hasFewSources: boolean;
  private readonly asked = new Set<string>();
  private blueprint?: Blueprint;
  private blueprints = 0;
  private sources?: { engine: Engine; answers: Answers };
  private hasAnswered = false;

  constructor(
    private readonly project: Project,
    private readonly tsconfig: Tsconfig,
    private readonly world: World,
    private readonly graph: FileGraph,
    private readonly disk: Disk,
  ) {
    this.probes = new Probes(project.modules.outsider);
    this.hasFewSources =
      project.sources.size <=
      fewSources[isKept(project.root, tsconfig.file) ? "laterRun" : "firstRun"];
    if (process.env.DI_GEN_CHECKER === "ts-morph")
      this.fallBack("is turned off by DI_GEN_CHECKER");
  }

  infer(asked: string, question: InferredSyntax): TypeSyntax | undefined {
    const file = this.world.originalOf(asked);
    return this.ask((engine) => this.about(file, engine).infer(file, question));
  }

  constructorsOf(asked: string, range: Range): InferredConstructor[] {
    const file = this.world.originalOf(asked);
    return this.ask((engine) =>
      this.about(file, engine).constructorsOf(file, range),
    );
  }

  callsOf(asked: string, range: Range): InferredCall[] {
    const file = this.world.originalOf(asked);
    return this.ask((engine) => this.about(file, engine).callsOf(file, range));
  }

  /** `imports` are those that the probe's text has besides its `files`. */
  evaluate(probe: Probe, imports: Import[]): TypeSyntax | undefined {
    const { probes, world } = this;
    for (const entry of world.redirected(imports)) {
      if (probes.imports.some((each) => each.join() === entry.join())) continue;
      probes.imports.push(entry);
      this.asked.add(entry[1]);
      this.blueprint = undefined;
    }
    const files = probe.files.map(world.originalOf);
    const exposed = probe.exposed.map(({ file, name }) => ({
      file: world.originalOf(file),
      name,
    }));
    const blueprint = this.blueprintWith(files);
    const range = probes.write({ ...probe, files, exposed });
    return this.ask((engine) =>
      this.open(engine, blueprint, "probe").evaluate(range, probe.range),
    );
  }

  private ask<Answer>(question: (engine: Engine) => Answer): Answer {
    for (let isRetry = false; ; isRetry = true) {
      try {
        const { kind, project, tsconfig } = this;
        const answer = question(engineOf(kind, project.root, tsconfig.file));
        this.hasAnswered = true;
        return answer;
      } catch (error) {
        if (this.kind !== "native") throw error;
        if (error instanceof Unavailable) {
          this.fallBack(error.message);
          continue;
        }
        stopChecker();
        if (isStackOverflow(error)) throw error;
        // A process that an earlier run left may have ended since.
        if (!isRetry && !this.hasAnswered) continue;
        this.disk.distrust();
        throw new CheckerStopped(messageOf(error));
      }
    }
  }

  private fallBack(reason: string): void {
    this.kind = "ts-morph";
    this.disk.notices.add(
      `this run is slower, since the native type checker ${reason}`,
    );
  }

  private about(file: string, engine: Engine): Answers {
    const blueprint = this.blueprintWith([file]);
    if (this.sources?.engine !== engine)
      this.sources = {
        engine,
        answers: this.open(engine, blueprint, "sources"),
      };
    return this.sources.answers;
  }

  private open(
    engine: Engine,
    blueprint: Blueprint,
    purpose: Purpose,
  ): Answers {
    const { disk, probes, project } = this;
    const texts = textsOf(blueprint, disk, probes.appendices);
    const sourceOf = engine.open(blueprint, texts, purpose);
    return new Answers(sourceOf, project.root, probes.file);
  }

  private blueprintWith(needed: string[]): Blueprint {
    const { asked, graph, probes, project, world } = this;
    const known = this.blueprint;
    if (known && needed.every((file) => known.files.has(file))) return known;

    for (const file of needed) asked.add(file);
    const isWhole =
      ++this.blueprints > narrowPrograms ||
      (this.kind === "native" && this.hasFewSources);
    // What is asked about comes last, so that the usual blueprint is the same whatever the first question is.
    const files = world.filesFrom(isWhole ? project.sources.keys() : [], asked);
    probes.join(files, graph.nodeOf(project.modules.outsider));
    this.sources = undefined;
    const roots = [...world.ambient, probes.file];
    return (this.blueprint = { options: world.options, roots, files });
  }
}
