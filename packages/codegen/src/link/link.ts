import type { Problem } from "../diagnostics/problem.js";
import type { Project } from "../frontend/project.js";
import type { Catalog } from "../model/catalog.js";
import type { ClassFacts } from "../model/facts/facts.js";
import { distinctBy, once } from "../support/collections.js";
import { linkSites, type FileLinks } from "./bindings/files.js";
import { findImportCycles } from "./bindings/import-cycles.js";
import { linkInputs } from "./bindings/inputs.js";
import type { Linker } from "./bindings/linker.js";
import { linkMembers } from "./bindings/parameters.js";
import {
  describeUnmarked,
  implicitBindings,
  targetsAmong,
} from "./bindings/unmarked.js";
import { relationsOf } from "./keys/relations.js";
import { joinLibraries } from "./libraries/join.js";
import { findLeftOut } from "./libraries/left-out.js";
import type { Site } from "./names/blocks.js";
import { isClassSite } from "./names/declarations.js";
import type { Modules } from "./names/modules.js";
import { installedRuntime } from "./names/spellings.js";
import { findServerCode } from "./platforms/server-code.js";
import { mergeVariants } from "./platforms/variants.js";

/** Gives a file's links, which `linkIt` works out. */
export type AroundFile = (
  file: string,
  modules: Modules,
  linkIt: () => FileLinks,
) => FileLinks;

export interface LinkAids {
  onProgress?: (activity: string) => void;
  aroundFile?: AroundFile;
}

/** Finds the project's services and binding modules, and links their types to declarations. */
export function link(
  project: Project,
  linker: Linker,
  aids: LinkAids,
): Catalog {
  const { modules } = linker;
  const problems: Problem[] = [];
  const inLibraries = distinctBy(
    joinLibraries(project, linker, problems),
    ({ facts }) => facts,
  ).filter(({ block }) => !project.sources.has(block.file));
  // A manifest that is at fault has its own error.
  if (problems.length === 0)
    problems.push(...findLeftOut(project, linker, inLibraries));
  const byFile = linkFiles(project, linker, aids);
  const all = [...byFile.values(), linkSites(linker, inLibraries)];

  const moduleBases = new Set(all.flatMap((each) => each.moduleBases ?? []));
  const subclasses = all.flatMap((each) => each.subclasses ?? []);
  const unmarked = once((): Site<ClassFacts>[] => {
    const facts = new Set(all.flatMap((each) => each.unmarked ?? []));
    return [...byFile]
      .flatMap(([file, links]) => (links.unmarked ? modules.sitesOf(file) : []))
      .concat(inLibraries)
      .filter(isClassSite)
      .filter((site) => facts.has(site.facts));
  });

  const merged = mergeVariants(
    linker,
    all.flatMap(({ bindings }) => bindings),
    project.configuration.implicit,
  );
  problems.push(...merged.problems);
  const inputs = linkInputs(
    linker,
    all.flatMap((each) => each.inputs ?? []),
    problems,
  );

  return {
    twins: merged.twins,
    // An abstract module serves its static methods only while no other module extends it.
    bindings: merged.bindings.filter(
      ({ owner: { declaration } }) =>
        !declaration.isAbstract || !moduleBases.has(declaration.id),
    ),
    problems: [
      ...modules.syntaxErrors,
      ...problems,
      ...all.flatMap((each) => each.problems ?? []),
    ],
    runtimeSpecifier: modules.runtimeSpecifier ?? installedRuntime(project),
    scopes: linker.scopes.all(),
    inputs,
    targets: targetsAmong(
      all.flatMap((each) => each.targets ?? []),
      new Set(all.flatMap((each) => each.filledBases ?? [])),
    ),
    importCycles: (files) => findImportCycles(modules, subclasses, files),
    serverCodeBehind: (classes, excludes) =>
      findServerCode(modules, project, classes, excludes),
    ...implicitBindings(linker, unmarked, project.configuration.implicit),
    types: {
      ...relationsOf(linker),
      membersOf: (parameter) => linkMembers(linker, parameter),
    },
    unmarkedClasses: once(() => describeUnmarked(linker, unmarked())),
    extendsNothing: (declaration) =>
      linker.declarations.extendsNothing(declaration),
    origins: modules.origins,
  };
}

function linkFiles(
  { sources }: Project,
  linker: Linker,
  { onProgress, aroundFile = (_file, _modules, linkIt) => linkIt() }: LinkAids,
): Map<string, FileLinks> {
  const { modules } = linker;
  const files: string[] = [];
  sources.forEach(({ mayDeclare }, file) => mayDeclare && files.push(file));
  files.forEach((file, index) => {
    onProgress?.(`scanning ${index + 1} of ${files.length} files`);
    modules.frontend.factsOf(file);
  });

  onProgress?.("linking");
  return new Map(
    files.map((file) => [
      file,
      aroundFile(file, modules, () => linkSites(linker, modules.sitesOf(file))),
    ]),
  );
}
