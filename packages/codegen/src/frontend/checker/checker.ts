import type { TS } from "../typescript.js";
import { hashOf } from "../../cache/records.js";
import type { Range } from "../../diagnostics/problem.js";
import type { Disk } from "../../project/disk.js";
import type { Project } from "../../project/project.js";
import type { InferredSyntax, Probe, TypeSyntax } from "../../scan/facts.js";
import { once } from "../../support/collections.js";
import { Answers } from "./answers/answers.js";
import { MorphProgram } from "./engines/morph-program.js";
import { Probes } from "./probes.js";
import type { InferredConstructor } from "../frontend.js";
import type { GlobalFiles } from "../global-files.js";
import { digestOf, readSource } from "../digests.js";
import { emptyModule, programMaker, type ProgramMaker } from "../program.js";
import type { Tsconfig } from "../tsconfig.js";

/** Each program costs about as much as a few hundred files. After so many, it holds all likely files; then all they import; then the project. */
const programsUntil = { likely: 3, imported: 8, whole: 11 };

/** What a checker's answers depend on, besides how modules resolve. */
export interface CheckerInputs {
  /** A hash of which files are sources, and of those that every program starts from. */
  roots: string;
  /** A hash of the likely files, if it came to them. */
  likely?: string;
  /** The hash of each file that it parsed. */
  files: Record<string, string | null>;
}

/**
 * Answers what syntax cannot settle. In its program a source stands empty until it is needed: when the checker looks
 * into an empty one, the answer is dropped, the file is read, and the question is asked again.
 */
export class Checker {
  private readonly asked = new Set<string>();
  private readonly opened: Set<string>;
  private readonly createProgram: () => ProgramMaker;
  /** It grows as questions are asked. */
  readonly inputs = once((): CheckerInputs => ({
    roots: this.rootsHash(),
    files: {},
  }));
  private program?: TS.Program;
  private programs = 0;
  private readonly probes: Probes;
  private probeText = "";

  constructor(
    private readonly project: Project,
    tsconfig: Tsconfig,
    private readonly disk: Disk,
    private readonly globals: GlobalFiles,
  ) {
    this.opened = new Set(globals.ofProject());
    const probes = (this.probes = new Probes(project.modules.outsider));
    // The output must not depend on its previous content, so the checker sees it empty.
    this.createProgram = once(() =>
      programMaker(
        project,
        tsconfig,
        globals,
        (file) =>
          file === probes.file
            ? this.probeText
            : project.modules.isOutput(file)
              ? emptyModule
              : readSource(file, disk)?.concat(probes.appendixOf(file)),
        probes.imported,
      ),
    );
  }

  /** Whether it would answer as a checker with these inputs did. */
  hasInputs({ roots, likely, files }: CheckerInputs): boolean {
    return (
      Object.entries(files).every(
        ([file, hash]) => this.hashOfFile(file) === hash,
      ) &&
      roots === this.rootsHash() &&
      (likely === undefined || likely === hashOf(this.likelyFiles().join("\n")))
    );
  }

  private readonly rootsHash = once((): string => {
    const { project, globals } = this;
    return hashOf(
      JSON.stringify([
        [...project.sources.keys()],
        globals.ofProject(),
        globals.forAugmentations(),
      ]),
    );
  });

  private hashOfFile(file: string): string | null {
    const { outputs } = this.project;
    return outputs.some((output) => output.file === file)
      ? null
      : (this.disk.recordOf(file)?.hash ?? null);
  }

  infer(file: string, question: InferredSyntax): TypeSyntax | undefined {
    return this.ask(file, (answers) => answers.infer(file, question));
  }

  constructorsOf(file: string, range: Range): InferredConstructor[] {
    return this.ask(file, (answers) => answers.constructorsOf(file, range));
  }

  evaluate(probe: Probe): TypeSyntax | undefined {
    const { text, range } = this.probes.write(probe);
    this.probeText = text;
    this.program = undefined;
    return this.ask(this.probes.file, (answers) =>
      answers.evaluate(range, probe.range),
    );
  }

  private ask<Answer>(
    file: string,
    question: (answers: Answers) => Answer,
  ): Answer {
    this.asked.add(file);
    for (;;) {
      const program =
        (this.program?.getSourceFile(file) && this.program) ??
        this.nextProgram();
      const { sourceOf } = new MorphProgram(program);
      const answer = question(
        new Answers(sourceOf, this.project.root, this.probes.file),
      );
      if (this.program) return answer;
    }
  }

  /** It is dropped as soon as one of its empty files is fetched, which is how the checker follows an import. */
  private nextProgram(): TS.Program {
    const { sources } = this.project;
    const count = ++this.programs;
    const more =
      count > programsUntil.whole
        ? [...sources.keys()]
        : count > programsUntil.likely
          ? this.likelyFiles()
          : [];
    const inputs = this.inputs();
    if (count > programsUntil.likely)
      inputs.likely ??= hashOf(this.likelyFiles().join("\n"));
    const roots = [...more, ...this.asked];
    for (const file of roots) this.opened.add(file);
    const emptied = new Set<string>();
    const program = this.createProgram()(roots, (file) => {
      const isLeftEmpty =
        count <= programsUntil.imported &&
        sources.has(file) &&
        !this.opened.has(file);
      if (isLeftEmpty) emptied.add(file);
      else if (file !== this.probes.file)
        inputs.files[file] = this.hashOfFile(file);
      return isLeftEmpty;
    });
    const getSourceFile = program.getSourceFile.bind(program);
    program.getSourceFile = (file) => {
      if (emptied.has(file)) {
        this.opened.add(file);
        this.program = undefined;
      }
      return getSourceFile(file);
    };
    return (this.program = program);
  }

  /** The sources with a type that is computed or left to inference. */
  private readonly likelyFiles = once((): string[] => {
    const isLikely = (file: string): boolean => {
      const { body, localClasses } = digestOf("facts", file, this.disk);
      return /"of":"(result|base)"|"isComputed":true|"isValue":true/.test(
        JSON.stringify([body.declarations, localClasses]),
      );
    };
    return [...this.project.sources]
      .filter(([file, { mayDeclare }]) => mayDeclare && isLikely(file))
      .map(([file]) => file);
  });
}
