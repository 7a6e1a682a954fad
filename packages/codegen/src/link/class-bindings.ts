import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { ClassFacts, PinFacts } from "../scan/facts.js";
import { distinctBy } from "../support/collections.js";
import type { Site } from "./blocks.js";
import type { Binding } from "./catalog.js";
import { linkConstructor } from "./constructors.js";
import type { Linker } from "./linker.js";
import {
  lifetimeMarkers,
  type Lifetime,
  type LifetimeMarker,
} from "./runtime-names.js";
import type { TypeOfKind } from "./types.js";

/** A class with a lifetime marker, and what is wrong with it as a whole. */
export interface MarkedClass extends LifetimeMarker {
  site: Site<ClassFacts>;
  type: TypeOfKind<"declared">;
  problems: Problem[];
}

export function readMarkedClass(
  linker: Linker,
  site: Site<ClassFacts>,
): MarkedClass | undefined {
  const type = linker.types.selfType(site);
  const { declaration } = type;
  const markers = distinctBy(
    linker.heritage
      .markersOf(declaration)
      .filter((marker) => lifetimeMarkers.has(marker.type.name)),
    (marker) => marker.type.id,
  );
  const [first, second] = markers;
  const meaning = first && lifetimeMarkers.get(first.type.name);
  if (!meaning) return undefined;

  const problems = linker.heritage.problemsOf(declaration);
  if (second) {
    problems.push(
      messages.conflictingLifetimes(
        declaration.name,
        markers.map((marker) => marker.type.name),
        second.span,
      ),
    );
  }
  const importProblem = whyNotImportable(site, type);
  return {
    ...meaning,
    site,
    type,
    problems: importProblem ? [...problems, importProblem] : problems,
  };
}

export function whyNotImportable(
  site: Site<ClassFacts>,
  { declaration, spelling }: TypeOfKind<"declared">,
): Problem | undefined {
  if (site.isLocal)
    return messages.localClass(
      site.facts.name === "default" ? undefined : declaration.name,
      declaration.span,
    );
  if (spelling?.from !== "file" || spelling.isTypeOnly)
    return messages.notExported(declaration.name, declaration.span);
  return site.facts.isAmbient
    ? messages.ambientClass(declaration.name, declaration.span)
    : undefined;
}

export function classBinding(
  linker: Linker,
  { site, type, problems }: MarkedClass,
  lifetime: Lifetime,
): Binding {
  const { declaration } = type;
  const own = [...problems];
  return {
    label: declaration.name,
    span: declaration.span,
    lifetime,
    owner: type,
    type,
    supertypes: linker.heritage.supertypesOf(declaration),
    typeParameters: declaration.typeParameters,
    parameters: linkConstructor(linker, declaration, own),
    pin: linkPin(site.facts.pin, site.block.file),
    problems: own,
  };
}

export function linkPin(
  pin: PinFacts | undefined,
  file: string,
): Binding["pin"] {
  return pin && { name: pin.name, span: spanIn(file, pin.range) };
}
