import type { Range, Replacement } from "../../diagnostics/problem.js";
import type { TS } from "../../scan/typescript/typescript.js";
import { rangeOf } from "./nodes.js";

/** What edits to one file need to know of the project. */
export interface Surroundings {
  /** The file that a specifier leads to, or `"runtime"`. */
  targetOf(specifier: string, from: string): string | undefined;
  runtimeSpecifierFor(file: string): string;
  /** How `from` can import `file` by its path, if it can. */
  specifierFor(file: string, from: string): string | undefined;
  /** The sources that could use what a file declares, and those that it imports. */
  neighboursOf(file: string): string[];
}

/** The changes to one file. */
export class Draft {
  private readonly changes: (Range & { text: string })[] = [];

  constructor(readonly source: TS.SourceFile) {}

  replace({ start, end }: Range, text: string): true {
    // Two services may share a parameter that they inherit.
    if (
      !this.changes.some(
        (each) =>
          each.start === start && each.end === end && each.text === text,
      )
    )
      this.changes.push({ start, end, text });
    return true;
  }

  insert(position: number, text: string): true {
    return this.replace({ start: position, end: position }, text);
  }

  wrap(node: TS.Node, name: string): true {
    return this.replace(rangeOf(node), `${name}<${node.getText()}>`);
  }

  /** Goes before whatever else is inserted there. */
  prepend(position: number, text: string): void {
    this.changes.unshift({ start: position, end: position, text });
  }

  /** In order, with those that touch joined, so that the order of applying them is of no account. `undefined` if any overlap. */
  finish(): Replacement[] | undefined {
    const joined: Replacement[] = [];
    for (const { start, end, text } of this.changes.toSorted(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      const last = joined.at(-1);
      if (last && last.span.end > start) return undefined;
      if (last?.span.end === start) {
        last.span.end = end;
        last.text += text;
      } else
        joined.push({ span: { file: this.source.fileName, start, end }, text });
    }
    return joined;
  }
}
