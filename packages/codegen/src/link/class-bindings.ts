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
import { readDecorators } from "./annotations.js";
import { linkProperties } from "./properties.js";
import { contextOf } from "./type-linker.js";
import { withName, withoutName, type TypeOfKind } from "./types.js";

export type MarkedClass = LinkedClass & LifetimeMarker;

/** A class, and what is wrong with it as a whole. */
export interface LinkedClass {
  site: Site<ClassFacts>;
  type: TypeOfKind<"declared">;
  problems: Problem[];
}

export function readMarkedClass(
  linker: Linker,
  site: Site<ClassFacts>,
): MarkedClass | undefined {
  const declaration = linker.declarations.typeAt(site);
  const markers = distinctBy(
    linker.heritage
      .markersOf(declaration)
      .filter((marker) => lifetimeMarkers.has(marker.type.name)),
    (marker) => marker.type.id,
  );
  const [first, second] = markers;
  const meaning = first && lifetimeMarkers.get(first.type.name);
  if (!meaning) return undefined;

  const linked = readClass(linker, site);
  const { problems } = linked;
  if (second) {
    problems.push(
      messages.conflictingLifetimes(
        declaration.name,
        markers.map((marker) => marker.type.name),
        second.span,
      ),
    );
  }
  return { ...meaning, ...linked };
}

export function readClass(
  { types, heritage }: Linker,
  site: Site<ClassFacts>,
): LinkedClass {
  const type = types.selfType(site);
  const importProblem = whyNotImportable(site, type);
  return {
    site,
    type,
    problems: [
      ...heritage.problemsOf(type.declaration),
      ...(importProblem ? [importProblem] : []),
    ],
  };
}

function whyNotImportable(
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
  marked: LinkedClass,
  lifetime: Lifetime,
): Binding {
  const binding = bindingWithoutConstructor(linker, marked, lifetime);
  return {
    ...binding,
    parameters: linkConstructor(
      linker,
      marked.type.declaration,
      binding.problems,
    ),
  };
}

export function bindingWithoutConstructor(
  linker: Linker,
  { site, type, problems }: LinkedClass,
  lifetime: Lifetime,
): Binding {
  const { declaration } = type;
  const own = [...problems];
  const context = contextOf(site);
  const supertypes = linker.heritage.supertypesOf(declaration);
  const { name } = readDecorators(linker, site.facts.decorators, context, own);
  return {
    label: declaration.name,
    span: declaration.span,
    lifetime,
    owner: type,
    type,
    supertypes: name
      ? [type, ...supertypes].map((each) => withName(withoutName(each), name))
      : supertypes,
    typeParameters: declaration.typeParameters,
    typeDefaults: linker.types.defaultsOf(site.facts.typeParameters, context),
    parameters: [],
    properties: linkProperties(linker, declaration, own),
    isInitializable: linker.heritage.hasTrait(declaration, "Initializable"),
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
