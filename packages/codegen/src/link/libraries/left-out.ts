import { serviceLeftOut } from "../../diagnostics/messages/packages.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import { manifestFileName } from "../../project/manifest.js";
import { fixedSpecifiersOf } from "../../project/packages.js";
import { absolutePath, isDeclarationFile } from "../../support/paths.js";
import { lifetimeMarkers } from "../../support/runtime-names.js";
import type { Linker } from "../bindings/linker.js";
import { idOf, type Site } from "../names/blocks.js";

/** Finds the services that a library exports and its manifest lacks. An `All` or an optional would quietly go without them. */
export function findLeftOut(
  { joined, packages }: Project,
  { candidates, declarations, markers, packageExports }: Linker,
  inManifests: Site[],
): Problem[] {
  const known = new Set(inManifests.map(idOf));
  const isService = (site: Site): boolean =>
    site.facts.kind === "class" &&
    !site.facts.isAbstract &&
    candidates.mayHaveMarker(site) &&
    markers
      .of(declarations.typeAt(site))
      .some(({ type }) => lifetimeMarkers.has(type.name));

  return joined.flatMap(({ package: library, manifest }) => {
    const isBuiltHere = (file: string): boolean =>
      isDeclarationFile(file) &&
      packages.holding(file)?.folder === library.folder;
    const span = {
      file: absolutePath(library.folder, manifestFileName),
      start: 0,
      end: 0,
    };
    return (manifest ? fixedSpecifiersOf(library) : [])
      .flatMap((specifier) => [
        ...packageExports.exportsBehind(specifier).values(),
      ])
      .filter(
        ({ site, isTypeOnly }) =>
          !isTypeOnly &&
          !known.has(idOf(site)) &&
          isBuiltHere(site.block.file) &&
          isService(site),
      )
      .map(({ site }) =>
        serviceLeftOut(library.name, declarations.typeAt(site).name, span),
      );
  });
}
