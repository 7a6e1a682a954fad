import { ignoredMember } from "../../diagnostics/messages/types.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { MemberFacts } from "../../model/facts/facts.js";
import type { Block, Site } from "../names/blocks.js";
import type { MarkedClass } from "./class-bindings.js";
import { isClassSite } from "../names/declarations.js";
import type { Linker } from "./linker.js";

/** A binding module's public getters and function properties look like bindings, but provide nothing. */
export function ignoredMembers(linker: Linker, module: MarkedClass): Problem[] {
  const isPublic = ({ visibility, nameKind }: MemberFacts): boolean =>
    visibility === "public" && nameKind === "plain";
  return linker.heritage
    .ancestorsOf(module.type.declaration)
    .filter(({ site }) => linker.modules.origins.isScanned(site.block.file))
    .flatMap(({ site: { block, facts }, declaration }) => {
      const warn =
        (kind: "getter" | "property") =>
        ({ name, range }: MemberFacts): Problem =>
          ignoredMember(
            `${declaration.name}.${name}`,
            kind,
            spanIn(block.file, range),
          );
      return [
        ...(facts.getters ?? []).filter(isPublic).map(warn("getter")),
        ...facts.properties
          .filter(
            (each) =>
              isPublic(each) &&
              !hooks.includes(each.name) &&
              (each.isFunction ||
                namesFunction(linker, block, each.initializer)),
          )
          .map(warn("property")),
      ];
    });
}

/** A module's instance may have these for its own sake. */
const hooks = ["initialize", "start"];

function namesFunction(
  { names, modules }: Linker,
  block: Block,
  path: string[] | undefined,
): boolean {
  if (!path) return false;
  const sitesAt = (start: string[]): Site[] =>
    names.project
      .find(block, { path: start }, "value")
      .flatMap((each) => (each.kind === "declared" ? [each.site] : []));
  return (
    sitesAt(path).some(
      ({ facts }) => facts.kind === "value" && facts.isFunction,
    ) ||
    (path.length > 1 &&
      sitesAt(path.slice(0, -1))
        .filter(isClassSite)
        .some((site) =>
          modules.frontend
            .methodsOf(site.block.file, site.facts)
            .some(({ name, isStatic }) => isStatic && name === path.at(-1)),
        ))
  );
}
