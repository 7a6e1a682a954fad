// A checker keeps its program if one file changes and imports what it did. So a probe imports just one
// module, a hub, and reaches through it every file of the program.
import type { Range } from "../../diagnostics/problem.js";
import { folderOf, isLibraryFile } from "../../support/paths.js";
import type { Probe } from "../../model/facts/facts.js";
import { entryOf } from "../../support/collections.js";
import type { FileNode, Import } from "./program/file-graph.js";

const hubName = "__diGen";

export class Probes {
  readonly file: string;
  /** What is added to the ends of files, so that their positions stay as they are. The probe and the hub are all appendix. */
  readonly appendices = new Map<string, string>();
  /** What probes have imported besides the hub. */
  readonly imports: Import[] = [];
  private readonly hub: string;
  private readonly exposed = new Map<string, Set<string>>();
  private numbers = new Map<string, number>();

  constructor(output: string) {
    const extension = /\.[cm]ts$/.exec(output)?.[0] ?? ".ts";
    this.file = `${folderOf(output)}/__di-gen-probe${extension}`;
    this.hub = `${folderOf(output)}/__di-gen-hub${extension}`;
    this.setText("");
  }

  /** Adds the probe and the hub to a program's files. `output` is the node of the file beside which they stand. */
  join(files: Map<string, FileNode>, { format }: FileNode): void {
    const reached = [...files.keys()].filter((file) => !isLibraryFile(file));
    this.numbers = new Map(reached.map((file, number) => [file, number]));
    const lines = reached.map(
      (_, number) =>
        `export import f${number} = require("di-gen/${number}");\n`,
    );
    this.appendices.set(this.hub, lines.join(""));
    const nodeOf = (imports: Import[]): FileNode => ({
      hash: "",
      format,
      imports,
      references: [],
      since: 0,
    });
    files.set(
      this.hub,
      nodeOf(reached.map((file, number) => [`di-gen/${number}`, file])),
    );
    files.set(this.file, nodeOf([["di-gen/hub", this.hub], ...this.imports]));
  }

  /** Makes this the probe's text, and gives the question's range in it. Names stay exposed, which changes no other type. */
  write({ text, range, files, exposed }: Probe): Range {
    for (const { file, name } of exposed) {
      const names = entryOf(this.exposed, file, () => new Set()).add(name);
      const list = Array.from(names, (each) => `${each} as __diGen_${each}`);
      this.appendices.set(file, `\n;export type { ${list.join(", ")} };`);
    }
    const rewrite = (part: string): string =>
      part.replace(
        /\bimport\("di-gen:(\d+)"\)/g,
        (_, index: string) =>
          `${hubName}.f${this.numbers.get(files[Number(index)] ?? "")}`,
      );
    const before = rewrite(text.slice(0, range.start));
    const through = before + rewrite(text.slice(range.start, range.end));
    this.setText(through + rewrite(text.slice(range.end)));
    return { start: before.length, end: through.length };
  }

  private setText(text: string): void {
    this.appendices.set(
      this.file,
      `${text}\n;import ${hubName} = require("di-gen/hub");`,
    );
  }
}
