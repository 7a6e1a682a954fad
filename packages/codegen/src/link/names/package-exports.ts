import type { Spelling } from "../../model/types/type.js";
import type { PackageFile } from "../../project/packages.js";
import { Block, idOf, type Site } from "./blocks.js";
import type { Entity, Meaning, Route } from "./entities.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { TrackedMemo } from "./tracking.js";

export interface Exported {
  site: Site;
  path: string[];
  isTypeOnly: boolean;
}

/** How many namespaces deep an export is looked for. */
const deepestNamespace = 4;

/** Finds the name under which a package exports a declaration, so that no import goes behind its `exports`. */
export class PackageExports {
  private readonly bySpecifier: TrackedMemo<string, Map<string, Exported>>;
  private readonly routes: TrackedMemo<string, boolean>;
  private readonly outsider: Block;

  /** `outsider` is the path from which specifiers are resolved. */
  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    outsider: string,
  ) {
    this.bySpecifier = new TrackedMemo(modules.tracker);
    this.routes = new TrackedMemo(modules.tracker);

    this.outsider = new Block(
      outsider,
      { declarations: [], imports: [], exports: [], starExports: [] },
      { kind: "file" },
    );
  }

  spellingOf(site: Site, found: PackageFile): Spelling | undefined {
    const { entries, deep } = this.modules.frontend.specifiersOf(
      found,
      site.block.file,
    );
    return this.spellingAmong(site, [...entries, ...deep]);
  }

  /** Through the first of the specifiers that exports it, as a value if any does. */
  spellingAmong(site: Site, specifiers: string[]): Spelling | undefined {
    const spellings = specifiers.flatMap((specifier): Spelling[] => {
      const exported = this.exportsBehind(specifier).get(idOf(site));
      return exported
        ? [
            {
              from: "package",
              specifier,
              path: exported.path,
              isTypeOnly: exported.isTypeOnly,
            },
          ]
        : [];
    });
    return spellings.find(({ isTypeOnly }) => !isTypeOnly) ?? spellings[0];
  }

  /** `exportsOf` the module that the output would get from `specifier`. */
  exportsBehind(specifier: string): Map<string, Exported> {
    return this.bySpecifier.get(specifier, () =>
      this.exportsOf(this.open(specifier, [])),
    );
  }

  /** What the output would get by importing `path` from `specifier`. */
  open(specifier: string, path: string[], meaning: Meaning = "type"): Entity[] {
    const module = { specifier, range: { start: 0, end: 0 } };
    return this.names.find(
      this.outsider,
      { module, path },
      path.length > 0 ? meaning : "namespace",
    );
  }

  /** Whether the output gets the same declaration by a route that some file has taken. It may get none, another version's, or another format's. */
  leadsTo({ specifier, path }: Route, site: Site): boolean {
    const id = idOf(site);
    const module = { specifier, range: { start: 0, end: 0 } };
    const leads = (meaning: Meaning): boolean =>
      this.names
        .find(this.outsider, { module, path }, meaning)
        .some((each) => each.kind === "declared" && idOf(each.site) === id);
    return this.routes.get(
      JSON.stringify([specifier, path, id]),
      () => leads("type") || leads("value"),
    );
  }

  /** What a source file exports under a path. */
  exportedBy(file: string, path: string[]): Entity[] {
    return path.reduce(
      (entities, name) => this.names.memberOf(entities, name),
      [this.moduleAt(file)],
    );
  }

  moduleAt(file: string): Entity {
    return {
      kind: "module",
      blocks: [this.modules.file(file)],
      isPackage: false,
    };
  }

  /** Every declaration that a module exports, by its id, under the shortest path that gives a value. */
  exportsOf(module: Entity[]): Map<string, Exported> {
    const found = new Map<string, Exported>();
    const pending = [
      { entities: module, path: new Array<string>(), isTypeOnly: false },
    ];
    for (const { entities, path, isTypeOnly: isBehindType } of pending) {
      for (const [name, members] of this.names.membersOf(entities)) {
        const isTypeOnly =
          isBehindType || members.every((member) => member.isTypeOnly);
        for (const member of members) {
          if (member.kind !== "declared") continue;
          const known = found.get(idOf(member.site));
          if (!known || (known.isTypeOnly && !isTypeOnly))
            found.set(idOf(member.site), {
              site: member.site,
              path: [...path, name],
              isTypeOnly,
            });
        }
        if (path.length < deepestNamespace)
          pending.push({
            entities: members,
            path: [...path, name],
            isTypeOnly,
          });
      }
    }
    return found;
  }
}
