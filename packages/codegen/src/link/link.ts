import * as messages from "../diagnostics/messages/link.js";
import type { Problem } from "../diagnostics/problem.js";
import { joinLibraries } from "../library/join.js";

import type { Project } from "../project/project.js";
import type { ClassFacts } from "../scan/facts.js";
import { distinctBy, once } from "../support/collections.js";
import type { Site } from "./blocks.js";
import { Candidates } from "./candidates.js";
import type { Catalog } from "./catalog.js";
import {
  classBinding,
  readMarkedClass,
  type MarkedClass,
} from "./class-bindings.js";
import { isClassSite } from "./declarations.js";
import { findImportCycles } from "./import-cycles.js";
import type { Linker } from "./linker.js";
import { functionProperties, methodBindings } from "./method-bindings.js";
import { describeUnmarked, implicitBindings, linkTargets } from "./unmarked.js";

/** Finds the project's services and binding modules, and links their types to declarations. */
export function link(
  project: Project,
  linker: Linker,
  onProgress: (activity: string) => void,
): Catalog {
  const problems: Problem[] = [];
  const inLibraries = joinLibraries(project, linker, problems);
  const files = [...project.sources.keys()].filter(
    (file) => project.sources.get(file)?.mayDeclare,
  );
  const scanned = files.flatMap((file, index) => {
    onProgress(`scanning ${index + 1} of ${files.length} files`);
    return linker.modules.sitesOf(file);
  });
  onProgress("linking");
  const sites =
    inLibraries.length === 0
      ? scanned
      : distinctBy([...scanned, ...inLibraries], ({ facts }) => facts);
  const classes = sites.filter(isClassSite);

  // Most interfaces that extend something extend a library's, which is not worth parsing.
  const interfaces = new Candidates(linker, "runtime");
  for (const site of sites) {
    if (site.facts.kind === "interface" && interfaces.mayHaveMarker(site))
      linker.scopes.declaredBy(linker.types.selfType(site));
  }

  const marked = classes
    .filter((site) => linker.candidates.mayHaveMarker(site))
    .flatMap((site) => {
      const found = readMarkedClass(linker, site);
      if (!found) problems.push(...doubtsAbout(linker, site));
      return found ?? [];
    });
  const bindings = servingClasses(linker, marked).flatMap((each) =>
    each.isModule
      ? methodBindings(linker, each)
      : [classBinding(linker, each, each.lifetime)],
  );
  const markedSites = new Set(marked.map(({ site }) => site));
  const unmarked = classes.filter(
    (site) => !markedSites.has(site) && !site.isLocal,
  );
  const targets = linkTargets(linker, classes, unmarked);
  problems.push(
    ...marked.filter(({ isModule }) => isModule).flatMap(functionProperties),
  );

  const [runtimeSpecifier = installedRuntime(project)] =
    linker.modules.runtimeSpecifiers;
  return {
    bindings,
    problems: [...linker.modules.syntaxErrors, ...problems],
    runtimeSpecifier,
    scopes: linker.scopes.all(),
    targets,
    importCycles: (files) => findImportCycles(linker, classes, files),
    ...implicitBindings(linker, unmarked, project.configuration.implicit),
    supertypesOf: (type) => linker.heritage.withSupertypes(type),
    unmarkedClasses: once(() => describeUnmarked(linker, unmarked)),
    origins: linker.modules.origins,
  };
}

/** An abstract class serves nothing itself, unless it is a module of static methods that nothing extends. */
function servingClasses(
  { heritage }: Linker,
  marked: MarkedClass[],
): MarkedClass[] {
  const extended = new Set(
    marked
      .filter(({ isModule }) => isModule)
      .flatMap(({ type }) => heritage.ancestorsOf(type.declaration).slice(1))
      .map(({ declaration }) => declaration),
  );
  return marked.filter(
    ({ isModule, type: { declaration } }) =>
      !declaration.isAbstract || (isModule && !extended.has(declaration)),
  );
}

/** A class with a parent that cannot be found may have been meant as a service. */
function doubtsAbout(
  { heritage, declarations }: Linker,
  site: Site<ClassFacts>,
): Problem[] {
  return heritage
    .problemsOf(declarations.typeAt(site))
    .map((problem) => messages.mayHideService(problem));
}

/** For a project that does not import the runtime yet. */
function installedRuntime({ packages, modules }: Project): string {
  const dependencies = packages.holding(modules.outsider)?.dependencies ?? [];
  return dependencies.includes("di-gen") &&
    !dependencies.includes("@di-gen/runtime")
    ? "di-gen/runtime"
    : "@di-gen/runtime";
}
