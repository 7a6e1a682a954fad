import type { Block, Site } from "./blocks.js";
import { typeParametersOf } from "./declarations.js";

/** Where a piece of syntax stands. */
export interface Context {
  block: Block;
  typeParameters: string[];
  /** In the body of an alias: computed types are worked out where the alias is used. */
  isInAlias?: boolean;
  /** The syntax is the checker's answer, so there is no point in asking again. */
  isSettled?: boolean;
}

export function contextOf(site: Site): Context {
  return {
    block: site.block,
    typeParameters: typeParametersOf(site).map(({ name }) => name),
  };
}
