// Follows names through scopes, imports and re-exports to their declarations.
import type { ModuleReference, NameFacts } from "../../model/facts/facts.js";
import { isInstalledDeclaration } from "../../scan/words.js";
import { isRuntimeName } from "../../support/runtime-names.js";
import type { Block } from "./blocks.js";
import {
  along,
  blocksOf,
  declared,
  joined,
  mayBeCommonJs,
  withMeaning,
  type Entity,
  type Meaning,
} from "./entities.js";
import type { Modules } from "./modules.js";
import { indexStarExports, type StarIndex } from "./star-exports.js";
import { TrackedMemo } from "./tracking.js";

/**
 * How far a look-up goes. `project` skips the globals of libraries, and `runtime` also skips
 * packages that cannot lead to the runtime. They spare the parsing of large declaration files.
 */
export type Reach = "all" | "project" | "runtime";

const inCircle: Entity[] = [];

export class Names {
  private readonly targets: TrackedMemo<NameFacts, Entity[]>;
  private readonly stars: TrackedMemo<Block, StarIndex>;
  private readonly starsByName: TrackedMemo<string, StarIndex>;
  /** The barrels whose every name was asked for. */
  private readonly listed = new Set<Block>();
  private readonly searching = new Set<string>();

  constructor(
    private readonly modules: Modules,
    private readonly reach: Reach,
  ) {
    this.targets = new TrackedMemo(modules.tracker);
    this.stars = new TrackedMemo(modules.tracker);
    this.starsByName = new TrackedMemo(modules.tracker);
  }

  /** All declarations that merge under the name. Empty if there is none. */
  find(
    block: Block,
    { path, module }: { path: string[]; module?: ModuleReference },
    meaning: Meaning,
  ): Entity[] {
    return withMeaning(this.follow(block, path, module, meaning), meaning);
  }

  /** All that modules or namespaces export, by name. */
  membersOf(entities: Entity[]): Map<string, Entity[]> {
    const names = entities
      .flatMap(blocksOf)
      .flatMap((block) => [
        ...block.facts.exports.map(({ name }) => name),
        ...this.starsOf(block).byName.keys(),
      ]);
    return new Map(
      [...new Set(names)].map((name) => [name, this.memberOf(entities, name)]),
    );
  }

  memberOf(entities: Entity[], name: string): Entity[] {
    return entities.flatMap((entity) => this.member(entity, name));
  }

  private starsOf(block: Block): StarIndex {
    this.listed.add(block);
    return this.stars.get(block, () =>
      indexStarExports(block, (reference, from) => this.open(reference, from)),
    );
  }

  /** An index that is right for this name. Behind a package's barrel, the files that cannot export it stay unparsed. */
  private starsFor(block: Block, name: string): StarIndex {
    const isPackage =
      block.home.kind === "file" && isInstalledDeclaration(block.file);
    if (!isPackage || this.listed.has(block)) return this.starsOf(block);
    const { frontend } = this.modules;
    return this.starsByName.get(`${name} ${block.file}`, () =>
      indexStarExports(block, (reference, from) => {
        const found =
          reference.specifier.startsWith(".") &&
          frontend.resolveModule(reference, from.file);
        return found &&
          found.kind === "file" &&
          !frontend.mayExport(found.file, name)
          ? []
          : this.open(reference, from);
      }),
    );
  }

  private follow(
    block: Block,
    path: string[],
    module?: ModuleReference,
    meaning?: Meaning,
  ): Entity[] {
    if (module) return this.members(this.open(module, block, path[0]), path);
    if (path.length === 1) return this.inScope(block, path[0] ?? "", meaning);
    const [first = "", ...rest] = path;
    if (first === "globalThis" && rest[0])
      return this.members(this.global(rest[0]), rest.slice(1));
    return this.members(
      this.inScope(
        block,
        first,
        meaning && rest.length > 0 ? "namespace" : meaning,
      ),
      rest,
    );
  }

  private inScope(start: Block, name: string, meaning?: Meaning): Entity[] {
    for (let block: Block | undefined = start; block; block = block.parent) {
      if (block.home.kind === "global" && !block.importNamed(name)) continue;
      const imported = block.importNamed(name);
      // A circle through an import from a module also passes an export, and is noticed there.
      const own = imported
        ? joined(
            declared(block, name),
            imported.module
              ? this.follow(block, imported.path, imported.module)
              : this.target(block, imported),
          )
        : declared(block, name);
      const found =
        block.home.kind === "file"
          ? own
          : [...own, ...this.mergedInto(block, name, own.length > 0)];
      // An import hides the global of its name even when it leads nowhere.
      if (imported && found.length === 0) return [];
      if ((meaning ? withMeaning(found, meaning) : found).length > 0)
        return found;
    }
    return this.global(name);
  }

  /** What the other parts of a namespace or module export under the name. */
  private mergedInto(
    block: Block,
    name: string,
    isDeclared: boolean,
  ): Entity[] {
    const merged = this.siblingsOf(block).flatMap((sibling) =>
      sibling.exportOf(name) ? declared(sibling, name) : [],
    );
    return isDeclared ? merged : [...merged, ...this.augmented(block, name)];
  }

  /** Inside `declare module "x"` in a module file, the exports of `x` are in scope. */
  private augmented({ home, parent, file }: Block, name: string): Entity[] {
    if (home.kind !== "ambient" || parent?.home.kind !== "file") return [];
    const found = this.members(
      [
        this.modules.open(
          { specifier: home.specifier, range: { start: 0, end: 0 } },
          file,
        ),
      ],
      [name],
    );
    return found.filter(({ kind }) => kind === "declared");
  }

  private global(name: string): Entity[] {
    return this.modules
      .globalBlocks(name, this.reach !== "all")
      .flatMap((block) => declared(block, name));
  }

  /** The other blocks of a namespace or ambient module that is declared more than once. */
  private siblingsOf(block: Block): Block[] {
    const { home, parent } = block;
    let blocks: Block[] = [];
    if (home.kind === "ambient")
      blocks = this.modules.ambientBlocks(home.specifier);
    if (home.kind === "namespace" && parent)
      blocks = this.inScope(parent, home.name, "namespace").flatMap(blocksOf);
    return blocks.filter((other) => other !== block);
  }

  private target(block: Block, name: NameFacts): Entity[] {
    const compute = (): Entity[] => {
      const reached = this.follow(block, name.path, name.module);
      return name.isTypeOnly
        ? reached.map((entity) => ({ ...entity, isTypeOnly: true }))
        : reached;
    };
    const found = this.targets.get(name, compute, inCircle);
    if (found === inCircle) return [];
    // A circle of re-exports finds nothing here. That is not kept, since it may be found from another side.
    if (found.length === 0) this.targets.delete(name);
    return found;
  }

  private open(
    reference: ModuleReference,
    block: Block,
    wanted?: string,
  ): Entity[] {
    const { frontend } = this.modules;
    if (this.reach === "runtime" && !isRuntimeName(wanted ?? "")) {
      const found = frontend.resolveModule(reference, block.file);
      if (
        !found ||
        found.kind === "untyped" ||
        found.kind === "opaque" ||
        (found.kind === "file" && !frontend.mayUseRuntime(found.file))
      )
        return [];
    }
    const module = this.modules.open(reference, block.file);
    if (module.kind !== "module") return [module];

    const route = module.isPackage
      ? { specifier: reference.specifier, path: [] }
      : undefined;
    const entities = joined(
      [module],
      module.blocks.flatMap((each) => this.assignedExport(each)),
    );
    return route ? entities.map((entity) => ({ ...entity, route })) : entities;
  }

  /** What `export =` names. */
  private assignedExport(block: Block): Entity[] {
    const { exportAssignment } = block.facts;
    return exportAssignment ? this.target(block, exportAssignment) : [];
  }

  private members(start: Entity[], path: string[]): Entity[] {
    return path.reduce((entities, name) => {
      const found = this.memberOf(entities, name);
      // A CommonJS module without a default export is its own default.
      const isCommonJs =
        name === "default" && entities.flatMap(blocksOf).some(mayBeCommonJs);
      return found.length === 0 && isCommonJs
        ? entities.map((entity) => along(entity, entity.route, name))
        : found;
    }, start);
  }

  private member(entity: Entity, name: string): Entity[] {
    if (entity.kind === "missing") return [entity];
    if (entity.kind === "opaque")
      return [{ ...entity, path: [...entity.path, name] }];
    if (entity.kind === "runtime")
      return entity.member === undefined && isRuntimeName(name)
        ? [{ kind: "runtime", member: name }]
        : [];
    if (entity.kind === "output")
      return entity.member === undefined ? [{ ...entity, member: name }] : [];
    const found = blocksOf(entity).flatMap((block) =>
      this.exported(block, name),
    );
    return entity.route
      ? found.map((each) => along(each, entity.route, name))
      : found;
  }

  private exported(block: Block, name: string): Entity[] {
    const own = block.exportNamed(name);
    if (own) return this.target(block, own);
    if (name === "default" || block.facts.starExports.length === 0) return [];
    const search = `${block.id} ${name}`;
    if (this.searching.has(search)) {
      this.modules.tracker.noteUnrepeatable();
      return [];
    }

    this.searching.add(search);
    const { byName, unlisted } = this.starsFor(block, name);
    const found = (byName.get(name) ?? unlisted).flatMap((module) =>
      this.member(module, name),
    );
    this.searching.delete(search);
    // A module that is missing, opaque or the output might export anything: it is the last resort.
    const certain = found.filter(
      ({ kind }) =>
        kind !== "missing" && kind !== "opaque" && kind !== "output",
    );
    return certain.length > 0 ? certain : lastResortOf(found);
  }
}

/** An opaque module has the name only if no other may. */
function lastResortOf([first, ...others]: Entity[]): Entity[] {
  if (first?.kind !== "opaque") return first ? [first] : [];
  const { url, reference, file } = first;
  return others.every((each) => each.kind === "opaque" && each.url === url)
    ? [first]
    : [{ kind: "missing", reference, file, isAmbiguous: true }];
}
