import { packageOutOfReach } from "../../diagnostics/messages/imports.js";
import * as messages from "../../diagnostics/messages/link.js";
import {
  baseFromUnlistedLibrary,
  notPublic,
} from "../../diagnostics/messages/packages.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Binding, TypeBounds } from "../../model/catalog.js";
import type {
  ClassFacts,
  PinFacts,
  TypeParameterFacts,
} from "../../model/facts/facts.js";
import type { TypeSyntax } from "../../model/facts/type-syntax.js";
import { describeType } from "../../model/types/type-text.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import {
  substitute,
  unchanged,
  withName,
  withoutName,
} from "../../model/types/types.js";
import type { Origins } from "../../origins/origins.js";
import { distinctBy } from "../../support/collections.js";
import {
  lifetimeMarkers,
  type Lifetime,
  type LifetimeMarker,
} from "../../support/runtime-names.js";
import { contextOf } from "../keys/context.js";
import type { Heritage } from "../keys/heritage.js";
import type { Marker } from "../keys/markers.js";
import { mayHaveDisposer } from "../keys/relations.js";
import type { Settler } from "../keys/settle.js";
import type { Site } from "../names/blocks.js";
import { readDecorators, type MemberContext } from "./annotations.js";
import { linkConstructor } from "./constructors.js";
import type { Linker } from "./linker.js";
import { initializesAsync } from "./promises.js";
import { linkProperties } from "./properties.js";
import { orderOf, wrappedByBase, wrappedType } from "./roles.js";

export type MarkedClass = LinkedClass & LifetimeMarker;

/** What markers other than the lifetime say. For a module, that holds for each of its methods. */
export type Placement = Pick<
  Binding,
  "scope" | "envs" | "isOnDemand" | "isFallback" | "order"
>;

/** A class, and what is wrong with it as a whole. */
export interface LinkedClass {
  site: Site<ClassFacts>;
  type: TypeOfKind<"declared">;
  placement: Placement;
  wraps?: Type;
  problems: Problem[];
}

export function readMarkedClass(
  linker: Linker,
  site: Site<ClassFacts>,
): MarkedClass | undefined {
  const declaration = linker.declarations.typeAt(site);
  const all = linker.markers.of(declaration);
  const markers = distinctBy(
    all.filter((marker) => lifetimeMarkers.has(marker.type.name)),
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
        markers.map((marker) => describeType(marker.type)),
        second.span,
      ),
    );
  }
  if (meaning.lifetime === "scoped")
    linked.placement.scope = linker.scopes.named(
      first.type,
      first.span,
      problems,
    );
  const { type, placement } = linked;
  return {
    wraps:
      wrappedType(all, declaration, meaning.isModule, problems) ??
      (placement.envs && !meaning.isModule
        ? wrappedByBase(linker, declaration)
        : undefined),
    site,
    type,
    placement,
    problems,
    lifetime: meaning.lifetime,
    isModule: meaning.isModule,
  };
}

export function readClass(linker: Linker, site: Site<ClassFacts>): LinkedClass {
  const { types, heritage } = linker;
  const { origins } = linker.modules;
  const type = types.selfType(site);
  const importProblem =
    whyNotImportable(site, type, origins) ??
    whyBaseIsUnknown(type.declaration, heritage, origins);
  const problems = [
    ...heritage.problemsOf(type.declaration),
    ...(importProblem ? [importProblem] : []),
  ];
  const markers = linker.markers.of(type.declaration);
  const envs = markers
    .filter((marker) => marker.type.name === "Env")
    .map((marker) => envsOf(marker, types.settler, problems));
  const placement = {
    envs: envs.length > 0 ? envs.flat() : undefined,
    isOnDemand: markers.some((marker) => marker.type.name === "OnDemand"),
    isFallback: markers.some((marker) => marker.type.name === "Fallback"),
    order: orderOf(markers, type.declaration, problems),
  };
  return { site, type, placement, problems };
}

function envsOf(
  { type, span }: Marker,
  { endOf, asName }: Settler,
  problems: Problem[],
): string[] {
  const names = type.args
    .map(endOf)
    .flatMap((name) => (name.kind === "union" ? name.args : [name]))
    .map(asName);
  const texts = names.flatMap((name) =>
    name.kind === "string" ? [name.text] : [],
  );
  if (texts.length === 0 || texts.length < names.length)
    problems.push(messages.envNotConstant(span));
  return texts;
}

function whyNotImportable(
  site: Site<ClassFacts>,
  { declaration, spelling }: TypeOfKind<"declared">,
  origins: Origins,
): Problem | undefined {
  if (site.isLocal)
    return messages.localClass(
      site.facts.name === "default" ? undefined : declaration.name,
      declaration.span,
    );
  const { name, span, isAmbient } = declaration;
  if (spelling && spelling.from !== "global" && !spelling.isTypeOnly)
    return isAmbient ? messages.ambientClass(name, span) : undefined;
  const stranger = origins.unreachablePackageOf(span.file);
  if (stranger)
    return packageOutOfReach(declaration, stranger.name, origins.homeName());
  const library = origins.packageOf(span.file);
  return library
    ? notPublic(name, library.name, span)
    : messages.notExported(name, span);
}

function whyBaseIsUnknown(
  declaration: Declaration,
  heritage: Heritage,
  origins: Origins,
): Problem | undefined {
  for (const { declaration: base } of heritage.ancestorsOf(declaration)) {
    const library = base.isOwn
      ? undefined
      : origins.unlistedLibraryOf(base.span.file);
    if (library)
      return baseFromUnlistedLibrary(
        declaration.name,
        base.name,
        library,
        declaration.span,
      );
  }
  return undefined;
}

export function classBinding(
  linker: Linker,
  marked: LinkedClass,
  lifetime: Lifetime,
): Binding {
  const binding = bindingWithoutConstructor(linker, marked, lifetime);
  return Object.assign(
    binding,
    linkConstructor(linker, marked.type.declaration, binding.problems),
  );
}

export function bindingWithoutConstructor(
  linker: Linker,
  { site, type, placement, wraps, problems }: LinkedClass,
  lifetime: Lifetime,
): Binding {
  const { declaration } = type;
  const own = problems.slice();
  const context = contextOf(site);
  const isInitializable = linker.markers.hasTrait(declaration, "Initializable");
  const all = linker.heritage.supertypesOf(declaration);
  // A wrapper is no second provider of what it wraps, even if it also says that it implements it.
  const taken = wraps && linker.heritage.withSupertypes(withoutName(wraps));
  const supertypes = taken
    ? all.filter((each) => !taken.some(({ id }) => id === withoutName(each).id))
    : all;
  const wrapsStartable =
    taken?.[0]?.kind === "declared" &&
    linker.markers.hasTrait(taken[0].declaration, "Startable");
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
    typeBounds: linkBounds(linker, site.facts.typeParameters, {
      ...context,
      substitution: unchanged,
    }),
    parameters: [],
    properties: linkProperties(linker, declaration, own),
    isInitializable,
    mayHaveDisposer: mayHaveDisposer(linker, type),
    isAwaited: isInitializable && initializesAsync(linker, declaration),
    isStartable:
      wrapsStartable || linker.markers.hasTrait(declaration, "Startable"),
    wrapsStartable,
    scope: placement.scope,
    envs: placement.envs,
    isOnDemand: placement.isOnDemand,
    wraps,
    isFallback: placement.isFallback,
    order: placement.order,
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

export function linkBounds(
  { types }: Linker,
  typeParameters: TypeParameterFacts[],
  context: MemberContext,
): TypeBounds[] {
  const read = (syntax: TypeSyntax | undefined): Type | undefined =>
    syntax && substitute(types.read(syntax, context), context.substitution);
  return typeParameters.map((each) => ({
    constraint: read(each.constraint),
    fallback: read(each.default),
  }));
}
