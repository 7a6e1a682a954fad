import type { ReferenceSyntax } from "../../model/facts/facts.js";
import type { Type } from "../../model/types/type.js";
import { withArgs } from "../../model/types/types.js";
import type { Site } from "../names/blocks.js";
import type { Declarations } from "../names/declarations.js";
import type { Names } from "../names/names.js";
import { contextOf } from "./context.js";
import type { TypeLinker } from "./type-linker.js";

interface Lookups {
  names: Names;
  declarations: Declarations;
  types: TypeLinker;
}

/** A class factory's class, with the type arguments that are written in the call. The checker forgets the aliases among them. */
export function asCalled(
  { names, declarations, types }: Lookups,
  type: Type,
  call: ReferenceSyntax,
  site: Site,
): Type {
  const made =
    type.kind === "declared"
      ? declarations.classOf(type.declaration)
      : undefined;
  const [callee] =
    made?.facts.factory === undefined
      ? []
      : names.find(site.block, call, "value");
  const isItsFactory =
    callee?.kind === "declared" &&
    callee.site.block.file === made?.block.file &&
    callee.site.facts.name === made.facts.factory;
  return isItsFactory
    ? withArgs(
        type,
        type.args.map((each, index) => {
          const written = call.args[index];
          return written ? types.link(written, contextOf(site)) : each;
        }),
      )
    : type;
}
