import type {
  BlockFacts,
  DeclarationFacts,
  NameFacts,
} from "../../model/facts/facts.js";
import { Memo, searcher } from "../../support/collections.js";

/** Where a block's declarations belong. Blocks with the same home merge. */
export type Home =
  | { kind: "file"; /** Shared by the copies of one file. */ identity?: string }
  | { kind: "global" }
  | { kind: "ambient"; specifier: string }
  | { kind: "namespace"; name: string };

const declarationsByName = searcher(({ name }: DeclarationFacts) => name);
const byName = searcher(({ name }: NameFacts) => name);
const byLocalName = searcher(({ module, path }: NameFacts) =>
  module || path.length > 1 ? undefined : path[0],
);

/** The body of a file, namespace or ambient module, indexed by name. */
export class Block {
  /** The prefix of its declarations' ids. */
  readonly id: string;
  private children?: Memo<BlockFacts, Block>;

  constructor(
    readonly file: string,
    readonly facts: BlockFacts,
    readonly home: Home,
    readonly parent?: Block,
  ) {
    if (home.kind === "file") this.id = `${home.identity ?? file}#`;
    else if (home.kind === "global") this.id = "global#";
    else if (home.kind === "ambient")
      this.id = `${home.specifier.startsWith(".") ? file : ""}"${home.specifier}"#`;
    else this.id = `${parent?.id}${home.name}.`;
  }

  declarationsNamed(name: string): readonly DeclarationFacts[] {
    return declarationsByName(this.facts.declarations, name);
  }

  importNamed(name: string): NameFacts | undefined {
    return byName(this.facts.imports, name)[0];
  }

  exportNamed(name: string): NameFacts | undefined {
    return byName(this.facts.exports, name)[0];
  }

  /** An export of the block's own declaration, a value export if there is one. */
  exportOf(name: string): NameFacts | undefined {
    const exports = byLocalName(this.facts.exports, name);
    return exports.find(({ isTypeOnly }) => !isTypeOnly) ?? exports[0];
  }

  child(facts: BlockFacts, home: Home): Block {
    return (this.children ??= new Memo()).get(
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
