import { ignoredGetter } from "../../diagnostics/messages/functions.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { MarkedClass } from "./class-bindings.js";
import type { Linker } from "./linker.js";

/** A binding module's public getters look like bindings, but provide nothing. */
export function ignoredMembers(linker: Linker, module: MarkedClass): Problem[] {
  return linker.heritage
    .ancestorsOf(module.type.declaration)
    .filter(({ site }) => linker.modules.origins.isScanned(site.block.file))
    .flatMap(({ site: { block, facts }, declaration }) =>
      (facts.getters ?? [])
        .filter(
          ({ visibility, nameKind }) =>
            visibility === "public" && nameKind === "plain",
        )
        .map(({ name, range }) =>
          ignoredGetter(
            `${declaration.name}.${name}`,
            spanIn(block.file, range),
          ),
        ),
    );
}
