// A bundler reads the output some time after it was written, and a watcher relies on it for as long as it runs.
import path from "node:path";
import {
  Cache,
  compile,
  type Compilation,
  type Diagnostic,
} from "@di-gen/codegen";
import { openCacheFile } from "../files/cache-file.js";
import { isSame } from "../files/output.js";
import { Generator, type GenerateOptions, type Outcome } from "../generate.js";
import { heldOutput, overwrittenOutput } from "../messages.js";
import { contentOf } from "./content.js";

/** An output that must be put back this often is being written by another watcher. */
const contest = { repairs: 5, milliseconds: 10_000 };

const holders = new Set<OutputHolder>();
let lastTurn: Promise<unknown> = Promise.resolve();

/** One at a time in the whole process, so that nobody writes between another's look and its write. */
function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const result = lastTurn.then(task);
  lastTurn = result.catch(() => {});
  return result;
}

/** A generator whose outputs, from a run until `release`, no other in this process may give different contents. */
export class OutputHolder {
  /** What the last run gave each output, by absolute path. Empty if that run failed. */
  texts: ReadonlyMap<string, string> = new Map();
  /** The outputs, as far as a run has found them. */
  files: string[] = [];
  /** Of the last run that was not refused. */
  last?: Outcome;
  private readonly generator: Generator;
  private readonly cwd: string;
  /** Equal for those that always want the same. */
  private readonly request: string;
  private previewCache?: Cache;
  private releases = 0;
  /** A refused run tells the generator of no edit, so the next must look at everything. */
  private hasMissedEdits = false;
  /** When an output had to be put back. */
  private repairs: number[] = [];

  constructor(private readonly options: GenerateOptions) {
    const { cwd = ".", project, out, env, library } = options;
    this.generator = new Generator(options);
    this.cwd = path.resolve(cwd);
    this.request = JSON.stringify([this.cwd, project, out, env, library]);
  }

  /** Writes nothing, and gives an error, if an output is contested. */
  run(edited?: string[]): Promise<Outcome> {
    const { releases } = this;
    return inTurn(async () => {
      const overwritten = this.overwritten();
      const faults = [
        ...(await this.conflicts()),
        ...(this.isLosing() ? overwritten : []).map((file) =>
          overwrittenOutput(this.shown(file)),
        ),
      ];
      if (faults.length > 0) {
        const { inputs } = await this.preview();
        this.hasMissedEdits = true;
        return { diagnostics: faults, outputs: [], files: [], inputs };
      }

      if (releases === this.releases) holders.add(this);
      const outcome = await this.generator.run(
        this.hasMissedEdits ? undefined : edited,
      );
      this.hasMissedEdits = false;
      this.last = outcome;
      const before = this.texts;
      if (outcome.inputs.outputs.length > 0)
        this.files = outcome.inputs.outputs;
      this.texts = new Map(outcome.files.map(({ path, text }) => [path, text]));
      if (overwritten.some((file) => before.get(file) === this.texts.get(file)))
        this.repairs.push(performance.now());
      return outcome;
    });
  }

  /** For a bundler that has read its modules: an error for each output that another process gave other wiring meanwhile. */
  verify(): Promise<Diagnostic[]> {
    return inTurn(async () => {
      const overwritten = this.overwritten();
      if (overwritten.length === 0) return [];
      // One with our own options may only have followed an edit sooner.
      const { files } = await this.preview();
      return files
        .filter((file) => overwritten.includes(file.path))
        .filter((file) => !isSame(contentOf(file.path) ?? "", file.text))
        .map((file) => overwrittenOutput(this.shown(file.path)));
    });
  }

  /** A run that was asked for before this holds nothing either. */
  release(): void {
    this.releases++;
    this.repairs = [];
    holders.delete(this);
  }

  saveCache(): void {
    this.generator.saveCache();
  }

  /** Both sides are compiled now: what the other wrote may date from before an edit. */
  private async conflicts(): Promise<Diagnostic[]> {
    const others = [...holders].filter((each) => each.request !== this.request);
    if (others.length === 0) return [];
    const faults = new Map<string, Diagnostic>();
    for (const { path: file, text } of (await this.preview()).files)
      for (const other of others.filter(({ files }) => files.includes(file))) {
        const { files } = await other.preview();
        if (files.some((each) => each.path === file && each.text !== text))
          faults.set(
            file,
            heldOutput(this.shown(file), this.options, other.options),
          );
      }
    return [...faults.values()];
  }

  /** What a run would write. */
  private preview(): Promise<Compilation> {
    this.previewCache ??=
      this.options.cache === false
        ? new Cache()
        : openCacheFile({ ...this.options, cache: undefined }).cache;
    return compile({ ...this.options, cache: this.previewCache });
  }

  /** A deleted output is not among them: that is a clean-up, and gives nobody the wrong wiring. */
  private overwritten(): string[] {
    return [...this.texts]
      .filter(([file, text]) => !isSame(contentOf(file) ?? text, text))
      .map(([file]) => file);
  }

  private isLosing(): boolean {
    const since = performance.now() - contest.milliseconds;
    this.repairs = this.repairs.filter((time) => time > since);
    return this.repairs.length >= contest.repairs;
  }

  private shown(file: string): string {
    return path.relative(this.cwd, file).replaceAll(path.sep, "/");
  }
}
