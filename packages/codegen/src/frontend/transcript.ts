// Starting the type checker takes longer than all the rest of a small run, so its answers are kept.
import type { Range } from "../diagnostics/problem.js";
import type { InferredSyntax, Probe, TypeSyntax } from "../scan/facts.js";
import type { Checker, CheckerInputs } from "./checker/checker.js";
import type { InferredConstructor } from "./frontend.js";

/** Plain JSON. It holds only while modules resolve as they did. */
export interface Transcript {
  inputs?: CheckerInputs;
  exchanges: Exchange[];
}

/** By tsconfig. */
export type Transcripts = Record<string, Transcript>;

type Exchange = { file: string } & (
  | { question: InferredSyntax | Probe; type?: TypeSyntax }
  | { question: Range; constructors?: InferredConstructor[] }
);

/**
 * Repeats a transcript's answers for as long as the same questions come in the same order, since an answer may depend
 * on those before it: the order of a union's members does. From the first other question on, the checker answers.
 */
export class RecordedChecker {
  private position = 0;
  private isLive: boolean;

  constructor(
    private readonly checker: Checker,
    private readonly transcript: Transcript,
  ) {
    this.isLive = !transcript.inputs || !checker.hasInputs(transcript.inputs);
    if (this.isLive) transcript.exchanges = [];
  }

  infer(
    file: string,
    { kind, of, range }: InferredSyntax,
  ): TypeSyntax | undefined {
    const exchange = this.answer({ file, question: { kind, of, range } });
    return "type" in exchange ? exchange.type : undefined;
  }

  evaluate(question: Probe): TypeSyntax | undefined {
    const exchange = this.answer({ file: "", question });
    return "type" in exchange ? exchange.type : undefined;
  }

  constructorsOf(file: string, question: Range): InferredConstructor[] {
    const exchange = this.answer({ file, question });
    return ("constructors" in exchange && exchange.constructors) || [];
  }

  private answer(asked: Exchange): Exchange {
    const { exchanges } = this.transcript;
    const recorded = exchanges[this.position++];
    if (
      recorded?.file === asked.file &&
      JSON.stringify(recorded.question) === JSON.stringify(asked.question)
    )
      return recorded;

    exchanges.length = this.position - 1;
    if (!this.isLive) for (const earlier of exchanges) this.ask(earlier);
    this.isLive = true;
    this.transcript.inputs = this.checker.inputs();
    const exchange = this.ask(asked);
    exchanges.push(exchange);
    return exchange;
  }

  private ask({ file, question }: Exchange): Exchange {
    if ("text" in question)
      return { file, question, type: this.checker.evaluate(question) };
    return "kind" in question
      ? { file, question, type: this.checker.infer(file, question) }
      : {
          file,
          question,
          constructors: this.checker.constructorsOf(file, question),
        };
  }
}
