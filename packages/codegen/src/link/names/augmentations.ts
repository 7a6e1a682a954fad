import { groupBy } from "../../support/collections.js";
import { idOf, type Site } from "./blocks.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { TrackedMemo } from "./tracking.js";

/** The project's `declare module "x" { interface Y … }`: each is one more part of the `Y` that `x` exports. */
export class Augmentations {
  private readonly originals: TrackedMemo<Site["facts"], Site | undefined>;

  private readonly index: TrackedMemo<"all", Map<string, Site[]>>;

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
  ) {
    this.originals = new TrackedMemo(modules.tracker);
    this.index = new TrackedMemo(modules.tracker);
  }

  private byName(): Map<string, Site[]> {
    return this.index.get("all", () => this.findAll());
  }

  private findAll(): Map<string, Site[]> {
    const sites = this.modules.frontend
      .filesAugmentingModules()
      .flatMap((file) => this.modules.blocksOf(file))
      .filter(({ home }) => home.kind === "ambient")
      .flatMap((block) =>
        block.facts.declarations.map((facts) => ({ block, facts })),
      );
    return groupBy(sites, ({ facts }) => facts.name);
  }

  of(original: Site): Site[] {
    return (this.byName().get(original.facts.name) ?? []).filter((site) => {
      const found = this.originalOf(site);
      return found !== undefined && idOf(found) === idOf(original);
    });
  }

  /** What the site adds to, if it is an augmentation of something that exists. */
  originalOf({ block: { home, parent }, facts }: Site): Site | undefined {
    if (
      home.kind !== "ambient" ||
      parent?.home.kind !== "file" ||
      facts.kind !== "interface"
    )
      return undefined;
    return this.originals.get(facts, () => {
      const [entity] = this.names.find(
        parent,
        {
          module: { specifier: home.specifier, range: facts.range },
          path: [facts.name],
        },
        "type",
      );
      return entity?.kind === "declared" && entity.site.facts !== facts
        ? entity.site
        : undefined;
    });
  }
}
