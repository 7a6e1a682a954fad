import type { Style } from "./style.js";

/**
 * The layouts of the last run, for the next. A layout follows from the style, the depth and the code on one
 * line, and is found by all three, so none can be stale. What a run does not use is dropped.
 */
export class KeptTexts {
  private style = "";
  /** By depth, then by the code on one line. */
  private earlier: Map<string, string>[] = [];
  private current: Map<string, string>[] = [];

  /** Runs one printing of the whole module. */
  during<Result>(style: Style, print: () => Result): Result {
    const key = JSON.stringify(style);
    this.earlier = key === this.style ? this.current : [];
    this.current = [];
    this.style = key;
    const result = print();
    this.earlier = [];
    return result;
  }

  get(depth: number, flat: string, layOut: () => string): string {
    const text = this.earlier[depth]?.get(flat) ?? layOut();
    (this.current[depth] ??= new Map()).set(flat, text);
    return text;
  }
}
