import type { Frontend } from "../frontend/frontend.js";
import { Candidates } from "./candidates.js";
import { Declarations } from "./declarations.js";
import { Heritage } from "./heritage.js";
import { Modules } from "./modules.js";
import { Names, type Reach } from "./names.js";
import { Scopes } from "./scopes.js";
import { TypeLinker } from "./type-linker.js";

/** The look-ups that reading a class needs. Each remembers its answers for one run. */
export interface Linker {
  modules: Modules;
  names: Record<Reach, Names>;
  declarations: Declarations;
  types: TypeLinker;
  heritage: Heritage;
  candidates: Candidates;
  scopes: Scopes;
  allowsParameterDecorators: boolean;
}

export function createLinker(
  frontend: Frontend,
  isOwnFile: (file: string) => boolean,
  allowsParameterDecorators: boolean,
): Linker {
  const modules = new Modules(frontend, isOwnFile);
  const names = {
    all: new Names(modules, "all"),
    project: new Names(modules, "project"),
    runtime: new Names(modules, "runtime"),
  };
  const declarations = new Declarations(modules, names.all);
  const types = new TypeLinker(modules, names.all, declarations);
  const heritage = new Heritage(names.all, declarations, types);
  const candidates = new Candidates({ modules, names }, "project");
  const scopes = new Scopes({ declarations, heritage, types });
  return {
    modules,
    names,
    declarations,
    types,
    heritage,
    candidates,
    scopes,
    allowsParameterDecorators,
  };
}
