import type { ModuleReference } from "../../model/facts/facts.js";
import { append } from "../../support/collections.js";
import type { Block } from "./blocks.js";
import type { Entity, Route } from "./entities.js";

export interface StarIndex {
  /** The modules that export each name themselves. */
  byName: Map<string, Entity[]>;
  /** Modules whose exports cannot be listed, and must be asked name by name. */
  unlisted: Entity[];
}

/** Indexes all that a barrel passes on with `export *`, so that a look-up does not search every file behind it. */
export function indexStarExports(
  barrel: Block,
  open: (reference: ModuleReference, from: Block) => Entity[],
): StarIndex {
  const index: StarIndex = { byName: new Map(), unlisted: [] };
  const routes = new Map<Block, Route | undefined>([[barrel, undefined]]);
  for (const [block, route] of routes) {
    for (const found of block.facts.starExports.flatMap((reference) =>
      open(reference, block),
    )) {
      const module = { ...found, route: route ?? found.route };
      if (module.kind !== "module") {
        index.unlisted.push(module);
        continue;
      }
      for (const inner of module.blocks.filter((each) => !routes.has(each))) {
        routes.set(inner, module.route);
        for (const { name } of inner.facts.exports)
          append(index.byName, name, module);
      }
    }
  }
  return index;
}
