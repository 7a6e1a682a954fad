import * as messages from "../../diagnostics/messages/link.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { ClassFacts } from "../../model/facts/facts.js";
import type { TypeOfKind } from "../../model/types/type.js";
import type { Site } from "../names/blocks.js";
import type { Binding } from "../../model/catalog.js";
import {
  bindingWithoutConstructor,
  classBinding,
  readClass,
  readMarkedClass,
} from "./class-bindings.js";
import { isClassSite } from "../names/declarations.js";
import { ignoredMembers } from "./ignored-members.js";
import { subclassAt, type Subclass } from "./import-cycles.js";
import { holdsInputs } from "./inputs.js";
import type { Linker } from "./linker.js";
import { moduleBindings } from "./modules.js";
import { idleRoles } from "./roles.js";

/** What one file adds to the catalog. It refers to nothing of the linker's, so it can outlive the run. */
export interface FileLinks {
  bindings: Binding[];
  /** Unmarked classes that may have injected properties. */
  targets?: Binding[];
  unmarked?: ClassFacts[];
  /** Its interfaces that extend `Inputs`. */
  inputs?: TypeOfKind<"declared">[];
  /** The ids of what its modules extend. */
  moduleBases?: string[];
  /** The same for its classes that may have injected properties. */
  filledBases?: string[];
  subclasses?: Subclass[];
  problems?: Problem[];
}

export function linkSites(linker: Linker, sites: Site[]): FileLinks {
  const links: FileLinks = { bindings: [] };
  for (const site of sites) {
    if (isClassSite(site)) linkClass(linker, site, links);
    else if (
      site.facts.kind === "interface" &&
      linker.scopeCandidates.mayHaveMarker(site)
    ) {
      const type = linker.types.selfType(site);
      linker.scopes.declaredBy(type);
      if (holdsInputs(linker, type.declaration))
        (links.inputs ??= []).push(type);
    }
  }
  return links;
}

function linkClass(
  linker: Linker,
  site: Site<ClassFacts>,
  links: FileLinks,
): void {
  const { candidates, declarations, heritage } = linker;
  const { facts } = site;
  const mayBeMarked = candidates.mayHaveMarker(site);
  const marked = mayBeMarked ? readMarkedClass(linker, site) : undefined;
  const mayBeFilled =
    (!marked || facts.extends) && candidates.mayHaveInjectedProperties(site);

  if (marked?.isModule) {
    for (const binding of moduleBindings(linker, marked))
      links.bindings.push(binding);
    (links.problems ??= []).push(...ignoredMembers(linker, marked));
  } else if (marked) {
    if (!facts.isAbstract)
      links.bindings.push(classBinding(linker, marked, marked.lifetime));
  } else {
    // A class with a parent that cannot be found may have been meant as a service.
    if (mayBeMarked)
      for (const problem of heritage.problemsOf(declarations.typeAt(site)))
        (links.problems ??= []).push(messages.mayHideService(problem));
    if (mayBeMarked && !facts.isAbstract && !site.isLocal) {
      const declaration = declarations.typeAt(site);
      for (const problem of idleRoles(
        linker.markers.of(declaration),
        declaration,
      ))
        (links.problems ??= []).push(problem);
    }
    if (!site.isLocal) (links.unmarked ??= []).push(facts);
    if (mayBeFilled && !site.isLocal && !facts.isAbstract)
      (links.targets ??= []).push(
        bindingWithoutConstructor(
          linker,
          readClass(linker, site),
          "injectable",
        ),
      );
  }

  if (!facts.extends) return;
  const bases = (): string[] =>
    heritage
      .ancestorsOf(declarations.typeAt(site))
      .slice(1)
      .map(({ declaration }) => declaration.id);
  if (marked?.isModule) (links.moduleBases ??= []).push(...bases());
  if (mayBeFilled) (links.filledBases ??= []).push(...bases());
  const subclass = subclassAt(linker, site);
  if (subclass) (links.subclasses ??= []).push(subclass);
}
