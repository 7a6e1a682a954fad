// What unmarked classes can be: filled by `injectInto`, built under `implicit`, or named as near misses.
import type {
  Binding,
  Catalog,
  Target,
  UnmarkedClass,
} from "../../model/catalog.js";
import type { ClassFacts } from "../../model/facts/facts.js";
import type { Declaration } from "../../model/types/type.js";
import { camelCase } from "../../support/identifiers.js";
import type { Lifetime } from "../../support/runtime-names.js";
import type { Site } from "../names/blocks.js";
import { TrackedMemo } from "../names/tracking.js";
import { classBinding, readClass } from "./class-bindings.js";
import type { Linker } from "./linker.js";

type Classes = Site<ClassFacts>[];

/** `extended` has the ids of the classes that others extend. */
export function targetsAmong(
  candidates: Binding[],
  extended: Set<string>,
): Target[] {
  return candidates
    .map((binding) => ({
      binding,
      isExtended: extended.has(binding.owner.declaration.id),
    }))
    .filter(({ binding, isExtended }) => {
      const hasInjections =
        binding.properties.length > 0 ||
        binding.problems.some(({ code }) => code !== "not-exported");
      const dependsOnSubclass =
        binding.typeParameters.length > 0 || !binding.owner.spelling;
      return hasInjections && !(isExtended && dependsOnSubclass);
    });
}

export function implicitBindings(
  linker: Linker,
  unmarked: () => Classes,
  lifetime: Lifetime | undefined,
): Pick<Catalog, "implicitBinding" | "implicitBindingsNamed"> {
  if (!lifetime)
    return {
      implicitBinding: () => undefined,
      implicitBindingsNamed: () => [],
    };
  const concrete = new Set(
    unmarked()
      .map(({ facts }) => facts)
      .filter(({ isAbstract }) => !isAbstract),
  );
  const bindings = new TrackedMemo<ClassFacts, Binding>(linker.modules.tracker);
  const implicitBinding = (declaration: Declaration): Binding | undefined => {
    const site = linker.declarations.classOf(declaration);
    if (!site || !concrete.has(site.facts)) return undefined;
    return bindings.get(site.facts, () => ({
      ...classBinding(linker, readClass(linker, site), lifetime),
      isImplicit: true,
    }));
  };
  const implicitBindingsNamed = (names: string[]): Binding[] =>
    unmarked()
      .filter(
        ({ facts }) =>
          facts.typeParameters.length === 0 &&
          (names.includes(facts.name) || names.includes(camelCase(facts.name))),
      )
      .flatMap(
        (site) => implicitBinding(linker.declarations.typeAt(site)) ?? [],
      );
  return { implicitBinding, implicitBindingsNamed };
}

export function describeUnmarked(
  linker: Linker,
  unmarked: Classes,
): UnmarkedClass[] {
  return unmarked.map((site) => {
    const type = linker.types.selfType(site);
    return {
      type,
      supertypes: linker.heritage.supertypesOf(type.declaration),
      binding: () => classBinding(linker, readClass(linker, site), "singleton"),
    };
  });
}
