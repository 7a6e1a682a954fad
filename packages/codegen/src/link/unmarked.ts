// What unmarked classes can be: filled by `injectInto`, built under `implicit`, or named as near misses.
import type { ClassFacts } from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import { camelCase } from "../support/identifiers.js";
import type { Site } from "./blocks.js";
import type { Binding, Catalog, Target, UnmarkedClass } from "./catalog.js";
import {
  bindingWithoutConstructor,
  classBinding,
  readClass,
} from "./class-bindings.js";
import type { Linker } from "./linker.js";
import type { Lifetime } from "./runtime-names.js";
import type { Declaration } from "./types.js";

type Classes = Site<ClassFacts>[];

export function linkTargets(
  linker: Linker,
  all: Classes,
  unmarked: Classes,
): Target[] {
  const { candidates, declarations, heritage } = linker;
  const extended = new Set(
    all
      .filter((site) => candidates.mayHaveInjectedProperties(site))
      .flatMap((site) =>
        heritage.ancestorsOf(declarations.typeAt(site)).slice(1),
      )
      .map(({ site }) => site.facts),
  );
  return unmarked
    .filter(
      (site) =>
        !site.facts.isAbstract && candidates.mayHaveInjectedProperties(site),
    )
    .map((site) => ({
      binding: bindingWithoutConstructor(
        linker,
        readClass(linker, site),
        "injectable",
      ),
      isExtended: extended.has(site.facts),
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
  unmarked: Classes,
  lifetime: Lifetime | undefined,
): Pick<Catalog, "implicitBinding" | "implicitBindingsNamed"> {
  const concrete = new Set(
    lifetime
      ? unmarked
          .map(({ facts }) => facts)
          .filter(({ isAbstract }) => !isAbstract)
      : [],
  );
  const bindings = new Memo<Declaration, Binding>();
  const implicitBinding = (declaration: Declaration): Binding | undefined => {
    const site = linker.declarations.classOf(declaration);
    if (!lifetime || !site || !concrete.has(site.facts)) return undefined;
    return bindings.get(declaration, () => ({
      ...classBinding(linker, readClass(linker, site), lifetime),
      isImplicit: true,
    }));
  };
  const implicitBindingsNamed = (names: string[]): Binding[] =>
    unmarked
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
  { types, heritage }: Linker,
  unmarked: Classes,
): UnmarkedClass[] {
  return unmarked
    .map((site) => types.selfType(site))
    .map((type) => ({
      type,
      supertypes: heritage.supertypesOf(type.declaration),
    }));
}
