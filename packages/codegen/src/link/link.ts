import type { Problem } from "../diagnostics/problem.js";
import { joinLibraries } from "./libraries/join.js";
import { findLeftOut } from "./libraries/left-out.js";
import type { Project } from "../load/load.js";
import type { ClassFacts, FileFacts } from "../model/facts/facts.js";
import { concatMap, distinctBy, once } from "../support/collections.js";
import type { Site } from "./names/blocks.js";
import type { Catalog } from "../model/catalog.js";
import { isClassSite } from "./names/declarations.js";
import { linkSites, type FileLinks } from "./bindings/files.js";
import { findImportCycles } from "./bindings/import-cycles.js";
import type { Linker } from "./bindings/linker.js";
import { mergeVariants } from "./platforms/variants.js";
import { relationsOf } from "./keys/relations.js";
import { installedRuntime } from "./names/spellings.js";
import type { Tracked } from "./names/tracking.js";
import {
  describeUnmarked,
  implicitBindings,
  targetsAmong,
} from "./bindings/unmarked.js";

/** Each file's links from earlier runs. They may be used again only while nothing but the sources' contents has changed. */
export type KeptLinks = Map<string, Tracked<FileLinks>>;

/** Finds the project's services and binding modules, and links their types to declarations. */
export function link(
  project: Project,
  linker: Linker,
  onProgress: (activity: string) => void,
  kept: KeptLinks = new Map(),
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
  const byFile = linkFiles(project, linker, onProgress, kept);
  const all = [...byFile.values(), linkSites(linker, inLibraries)];

  const moduleBases = new Set(concatMap(all, (each) => each.moduleBases ?? []));
  const subclasses = concatMap(all, (each) => each.subclasses ?? []);
  const unmarked = once((): Site<ClassFacts>[] => {
    const facts = new Set(concatMap(all, (each) => each.unmarked ?? []));
    return [...byFile]
      .flatMap(([file, links]) => (links.unmarked ? modules.sitesOf(file) : []))
      .concat(inLibraries)
      .filter(isClassSite)
      .filter((site) => facts.has(site.facts));
  });

  const merged = mergeVariants(
    linker,
    concatMap(all, ({ bindings }) => bindings),
    project.configuration.implicit,
  );
  problems.push(...merged.problems);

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
      ...concatMap(all, (each) => each.problems ?? []),
    ],
    runtimeSpecifier: modules.runtimeSpecifier ?? installedRuntime(project),
    scopes: linker.scopes.all(),
    targets: targetsAmong(
      concatMap(all, (each) => each.targets ?? []),
      new Set(concatMap(all, (each) => each.filledBases ?? [])),
    ),
    importCycles: (files) => findImportCycles(modules, subclasses, files),
    ...implicitBindings(linker, unmarked, project.configuration.implicit),
    types: relationsOf(linker),
    unmarkedClasses: once(() => describeUnmarked(linker, unmarked())),
    extendsNothing: (declaration) =>
      linker.declarations.extendsNothing(declaration),
    origins: modules.origins,
  };
}

function linkFiles(
  { sources }: Project,
  linker: Linker,
  onProgress: (activity: string) => void,
  kept: KeptLinks,
): Map<string, FileLinks> {
  const { modules } = linker;
  const factsOf = (file: string): FileFacts => modules.frontend.factsOf(file);
  const files: string[] = [];
  sources.forEach(({ mayDeclare }, file) => mayDeclare && files.push(file));
  if (kept.size === 0)
    files.forEach((file, index) => {
      onProgress(`scanning ${index + 1} of ${files.length} files`);
      factsOf(file);
    });

  onProgress("linking");
  const run = Symbol();
  const byFile = new Map<string, FileLinks>();
  for (const file of files) {
    let links = kept.get(file);
    // The first import of the runtime decides its name in the output, so files are linked until that is met.
    if (!modules.runtimeSpecifier || !links?.basis?.holds(factsOf, run)) {
      links = modules.tracker.track(() =>
        linkSites(linker, modules.sitesOf(file)),
      );
      kept.set(file, links);
    }
    byFile.set(file, links.value);
  }
  return byFile;
}
