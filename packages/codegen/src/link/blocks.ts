import type { BlockFacts, DeclarationFacts, NameFacts } from "../scan/facts.js";
import { groupBy, Memo, once } from "../support/collections.js";

/** Where a block's declarations belong. Blocks with the same home merge. */
export type Home =
  | { kind: "file" }
  | { kind: "global" }
  | { kind: "ambient"; specifier: string }
  | { kind: "namespace"; name: string };

/** The body of a file, namespace or ambient module, indexed by name. */
export class Block {
  /** The prefix of its declarations' ids. */
  readonly id: string;
  private readonly children = new Memo<BlockFacts, Block>();

  constructor(
    readonly file: string,
    readonly facts: BlockFacts,
    readonly home: Home,
    readonly parent?: Block,
  ) {
    if (home.kind === "file") this.id = `${file}#`;
    else if (home.kind === "global") this.id = "global#";
    else if (home.kind === "ambient")
      this.id = `${home.specifier.startsWith(".") ? file : ""}"${home.specifier}"#`;
    else this.id = `${parent?.id}${home.name}.`;
  }

  private readonly declarations = once(() =>
    groupBy(this.facts.declarations, ({ name }) => name),
  );
  private readonly imports = once(() =>
    groupBy(this.facts.imports, ({ name }) => name),
  );
  private readonly exports = once(() =>
    groupBy(this.facts.exports, ({ name }) => name),
  );
  private readonly localExports = once(() =>
    groupBy(
      this.facts.exports.filter(({ module }) => !module),
      ({ path }) => path.join("."),
    ),
  );

  declarationsNamed(name: string): DeclarationFacts[] {
    return this.declarations().get(name) ?? [];
  }

  importNamed(name: string): NameFacts | undefined {
    return this.imports().get(name)?.[0];
  }

  exportNamed(name: string): NameFacts | undefined {
    return this.exports().get(name)?.[0];
  }

  /** An export of the block's own declaration, a value export if there is one. */
  exportOf(name: string): NameFacts | undefined {
    const exports = this.localExports().get(name) ?? [];
    return exports.find(({ isTypeOnly }) => !isTypeOnly) ?? exports[0];
  }

  child(facts: BlockFacts, home: Home): Block {
    return this.children.get(
      facts,
      () => new Block(this.file, facts, home, this),
    );
  }

  /** The block's declarations and those of its namespaces, in source order. */
  addSitesTo(sites: Site[]): void {
    for (const facts of this.facts.declarations) {
      sites.push({ block: this, facts });
      if (facts.kind === "namespace")
        this.child(facts.body, {
          kind: "namespace",
          name: facts.name,
        }).addSitesTo(sites);
    }
  }
}

/** One declaration and the block that holds it. */
export interface Site<Facts extends DeclarationFacts = DeclarationFacts> {
  block: Block;
  facts: Facts;
  /** A class inside a function or an expression: the block is only the one around it. */
  isLocal?: boolean;
}

export function idOf({ block, facts, isLocal }: Site): string {
  return isLocal
    ? `${block.id}${facts.name}@${facts.range.start}`
    : block.id + facts.name;
}
