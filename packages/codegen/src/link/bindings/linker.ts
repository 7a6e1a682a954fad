import type { Disk } from "../../disk/disk.js";
import type { Frontend } from "../../frontend/frontend.js";
import type { Project } from "../../frontend/project.js";
import { Origins } from "../../origins/origins.js";
import { Heritage } from "../keys/heritage.js";
import { Markers } from "../keys/markers.js";
import { Parents } from "../keys/parents.js";
import { TypeLinker } from "../keys/type-linker.js";
import { Augmentations } from "../names/augmentations.js";
import { Declarations } from "../names/declarations.js";
import { Modules } from "../names/modules.js";
import { Names, type Reach } from "../names/names.js";
import { PackageExports } from "../names/package-exports.js";
import { Spellings } from "../names/spellings.js";
import { Candidates } from "./candidates.js";
import { Scopes } from "./scopes.js";

/** The look-ups that reading a class needs. Each remembers its answers for one run. */
export interface Linker {
  modules: Modules;
  names: Record<Reach, Names>;
  augmentations: Augmentations;
  packageExports: PackageExports;
  spellings: Spellings;
  declarations: Declarations;
  types: TypeLinker;
  parents: Parents;
  heritage: Heritage;
  markers: Markers;
  candidates: Candidates;
  /** Most interfaces that extend something extend a library's, which is not worth parsing. */
  scopeCandidates: Candidates;
  scopes: Scopes;
}

export function createLinker(
  project: Project,
  frontend: Frontend,
  disk: Disk,
): Linker {
  const modules = new Modules(frontend, new Origins(project, disk));
  const names = {
    all: new Names(modules, "all"),
    project: new Names(modules, "project"),
    runtime: new Names(modules, "runtime"),
  };
  const augmentations = new Augmentations(modules, names.all);
  const packageExports = new PackageExports(
    modules,
    names.all,
    project.modules.outsider,
  );
  const spellings = new Spellings(modules, packageExports);
  const declarations = new Declarations(
    modules,
    names.all,
    spellings,
    augmentations,
  );
  const types = new TypeLinker(
    modules,
    names.all,
    declarations,
    spellings,
    project.modules.outsider,
  );
  const parents = new Parents(names.all, declarations, types, modules.tracker);
  const heritage = new Heritage(parents, declarations, types, modules.tracker);
  const markers = new Markers(parents, heritage, modules.tracker);
  const candidates = new Candidates(
    { modules, names, augmentations },
    "project",
  );
  const scopeCandidates = new Candidates(
    { modules, names, augmentations },
    "runtime",
  );
  const scopes = new Scopes({
    declarations,
    heritage,
    markers,
    modules,
    parents,
    types,
  });
  return {
    modules,
    names,
    augmentations,
    packageExports,
    spellings,
    declarations,
    types,
    parents,
    heritage,
    markers,
    candidates,
    scopeCandidates,
    scopes,
  };
}
