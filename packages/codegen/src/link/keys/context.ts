import { spanIn, type Range } from "../../diagnostics/problem.js";
import type { Type } from "../../model/types/type.js";
import type { Block, Site } from "../names/blocks.js";
import { typeParametersOf } from "../names/declarations.js";

/** Where a piece of syntax stands. */
export interface Context {
  block: Block;
  typeParameters: string[];
  /** Names that the functions around it declare, which hide the block's. */
  localNames?: string[];
  /** The syntax is the checker's answer, and stands nowhere. */
  isAnswer?: boolean;
}

export function contextOf(site: Site): Context {
  return {
    block: site.block,
    typeParameters: typeParametersOf(site).map(({ name }) => name),
    localNames: site.facts.kind === "class" ? site.facts.localNames : undefined,
  };
}

/** Notes where a computed type stands. */
export function placed(
  type: Type,
  { range }: { range: Range },
  { block, isAnswer }: Context,
): Type {
  return isAnswer ? type : { ...type, at: spanIn(block.file, range) };
}
