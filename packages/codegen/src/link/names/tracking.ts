// Notes which files' facts each result of the linker rests on, so that a later run can keep what its edits do not touch.
// Whatever the linker remembers must be in a `TrackedMemo`: a plain one would hide what its first computation read.
import type { FileFacts } from "../../model/facts/facts.js";

/** One file's facts, or several other bases. */
export class Basis {
  /** How many bases lie below it, at most. */
  readonly depth: number = 0;
  private checkedIn: symbol | undefined;
  private held = false;

  constructor(
    private readonly file: string | undefined,
    private readonly facts: FileFacts | undefined,
    private readonly parts?: Basis[],
  ) {
    if (parts)
      for (const { depth } of parts)
        this.depth = Math.max(this.depth, depth + 1);
  }

  /**
   * A file has the same facts object while its content is the same. The answer is remembered for the `run`,
   * which is only a token: anything of the run's own would keep all of it alive.
   */
  holds(factsOf: FactsOf, run: symbol): boolean {
    if (this.checkedIn !== run) {
      this.checkedIn = run;
      this.held =
        this.file !== undefined
          ? factsOf(this.file) === this.facts
          : this.depth < deepest &&
            this.parts?.every((part) => part.holds(factsOf, run)) === true;
    }
    return this.held;
  }
}

type FactsOf = (file: string) => FileFacts;

/** Checking a basis recurses. */
const deepest = 200;

export interface Tracked<V> {
  value: V;
  /** Absent if it rests on no file. */
  basis: Basis | undefined;
}

export class Tracker {
  /** What the computations under way have read. The innermost has the part from `start` on. */
  private readonly log: Basis[] = [];
  private start = 0;
  private readonly never = new Basis(undefined, undefined);

  note(basis: Basis | undefined): void {
    const { log } = this;
    if (basis && !(log.length > this.start && log[log.length - 1] === basis))
      log.push(basis);
  }

  /** The result under way rests on more than facts, or its computation has an effect. It will not be kept. */
  noteUnrepeatable(): void {
    this.note(this.never);
  }

  /** The result is put into `entry`, if one is given. */
  track<V>(compute: () => V, entry?: Tracked<V>): Tracked<V> {
    const { log, start: outer } = this;
    const start = (this.start = log.length);
    const value = compute();
    this.start = outer;
    const basis =
      log.length - start > 1
        ? new Basis(undefined, undefined, log.splice(start))
        : log.length > start
          ? log.pop()
          : undefined;
    this.note(basis);
    if (!entry) return { value, basis };
    entry.value = value;
    entry.basis = basis;
    return entry;
  }

  /** What a computation gets when it asks for its own result. That depends on where the circle was entered. */
  provisional<V>(value: V): Tracked<V> {
    return { value, basis: this.never };
  }
}

/** A `Memo` for which to recall a value is to read all that it was computed from. */
export class TrackedMemo<K, V> {
  private readonly entries = new Map<K, Tracked<V>>();

  constructor(private readonly tracker: Tracker) {}

  /** `whileComputing` is what a computation gets when it asks for its own key. */
  get(key: K, compute: () => V, whileComputing?: V): V {
    const { entries, tracker } = this;
    let entry = entries.get(key);
    if (entry) tracker.note(entry.basis);
    else if (whileComputing === undefined)
      entries.set(key, (entry = tracker.track(compute)));
    else {
      entries.set(key, (entry = tracker.provisional(whileComputing)));
      tracker.track(compute, entry);
    }
    return entry.value;
  }

  delete(key: K): void {
    this.entries.delete(key);
  }
}
