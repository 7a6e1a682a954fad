// What a name can lead to.
import type { DeclarationFacts } from "../../model/facts/facts.js";
import type { Block, Site } from "./blocks.js";
import type { Module } from "./modules.js";

export type Meaning = "type" | "value" | "namespace";

/** The package through which a name was reached, and the path from its exports. */
export interface Route {
  specifier: string;
  path: string[];
}

export type Entity = (Module | { kind: "declared"; site: Site }) & {
  /** The export that is meant, for the runtime and the output. */
  member?: string;
  route?: Route;
  /** It came through an `export type`. */
  isTypeOnly?: boolean;
};

const meanings: Record<DeclarationFacts["kind"], Meaning[]> = {
  class: ["type", "value"],
  interface: ["type"],
  alias: ["type"],
  enum: ["type", "value", "namespace"],
  namespace: ["value", "namespace"],
  value: ["value"],
};

export function withMeaning(entities: Entity[], meaning: Meaning): Entity[] {
  const hasIt = (entity: Entity): boolean =>
    entity.kind === "declared"
      ? meanings[entity.site.facts.kind].includes(meaning)
      : entity.kind !== "module" || meaning !== "type";
  return entities.every(hasIt) ? entities : entities.filter(hasIt);
}

export function joined(first: Entity[], second: Entity[]): Entity[] {
  return first.length === 0
    ? second
    : second.length === 0
      ? first
      : [...first, ...second];
}

export function declared(block: Block, name: string): Entity[] {
  return block
    .declarationsNamed(name)
    .map((facts) => ({ kind: "declared", site: { block, facts } }));
}

export function mayBeCommonJs({ facts, home, file }: Block): boolean {
  return (
    facts.exportAssignment !== undefined ||
    home.kind === "ambient" ||
    (home.kind === "file" && /\.(d\.c?|c)ts$/.test(file))
  );
}

export function blocksOf(entity: Entity): Block[] {
  if (entity.kind === "module") return entity.blocks;
  if (entity.kind !== "declared") return [];
  const { block, facts } = entity.site;
  return facts.kind === "namespace"
    ? [block.child(facts.body, { kind: "namespace", name: facts.name })]
    : [];
}

/** The first package on the way wins: it is the one that the user can import. */
export function along(
  entity: Entity,
  route: Route | undefined,
  name: string,
): Entity {
  return route
    ? {
        ...entity,
        route: { specifier: route.specifier, path: [...route.path, name] },
      }
    : entity;
}
