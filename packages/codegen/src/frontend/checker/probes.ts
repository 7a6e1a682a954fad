import type { Range } from "../../diagnostics/problem.js";
import { folderOf } from "../../project/paths.js";
import type { Probe } from "../../scan/facts.js";
import { entryOf } from "../../support/collections.js";

const prefix = "di-gen:";

/** A probe as the checker sees it. */
export interface ProbeModule {
  text: string;
  range: Range;
}

/**
 * Writes probes so that each imports what the one before did, and exposes what it exposed, and seldom more.
 * A checker can then keep its program.
 */
export class Probes {
  readonly file: string;
  /** The files that probes have imported, by the specifier that stands for each. */
  readonly imported = new Map<string, string>();
  private readonly exposed = new Map<string, Set<string>>();
  private readonly names = new Map<string, string>();

  constructor(output: string) {
    const extension = /\.[cm]ts$/.exec(output)?.[0] ?? ".ts";
    this.file = `${folderOf(output)}/__di-gen-probe${extension}`;
  }

  write({ text, range, files, exposed }: Probe): ProbeModule {
    for (const { file, name } of exposed)
      entryOf(this.exposed, file, () => new Set<string>()).add(name);
    const names = files.map((file) =>
      entryOf(this.names, file, () => {
        this.imported.set(prefix + this.names.size, file);
        return `__diGen${this.names.size}`;
      }),
    );
    const rewrite = (part: string): string =>
      part.replace(
        /"(?:[^"\\\n]|\\.)*"|\bimport\("di-gen:(\d+)"\)/g,
        (all, index?: string) =>
          index === undefined ? all : (names[Number(index)] ?? all),
      );
    const imports = Array.from(
      this.imported.keys(),
      (specifier, index) =>
        `import type __diGen${index} = require("${specifier}");\n`,
    );
    const before = imports.join("") + rewrite(text.slice(0, range.start));
    const through = before + rewrite(text.slice(range.start, range.end));
    return {
      text: `${through}${rewrite(text.slice(range.end))}\nexport {};`,
      range: { start: before.length, end: through.length },
    };
  }

  /** What is appended to a file's text, so that its positions stay as they are. */
  appendixOf(file: string): string {
    const names = this.exposed.get(file);
    if (!names) return "";
    const list = Array.from(names, (name) => `${name} as __diGen_${name}`);
    return `\n;export type { ${list.join(", ")} };`;
  }
}
