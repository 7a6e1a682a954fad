import type { PackageFile } from "../project/packages.js";
import { Block, idOf, type Site } from "./blocks.js";
import type { Entity } from "./entities.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { TrackedMemo } from "./tracking.js";
import type { Spelling } from "./types.js";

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
  private readonly outsider: Block;

  /** `outsider` is the path from which specifiers are resolved. */
  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    outsider: string,
  ) {
    this.bySpecifier = new TrackedMemo(modules.tracker);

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
    const spellings = [...entries, ...deep].flatMap((specifier): Spelling[] => {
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
  open(specifier: string, path: string[]): Entity[] {
    const module = { specifier, range: { start: 0, end: 0 } };
    const find = (meaning: "type" | "namespace"): Entity[] =>
      this.names.find(this.outsider, { module, path }, meaning);
    return path.length > 0 ? find("type") : find("namespace");
  }

  /** Whether a specifier that works in some file leads to the same module from the output. */
  worksFromOutput(specifier: string, file: string): boolean {
    const [here, there] = [file, this.outsider.file].map((from) =>
      this.modules.frontend.resolveModule(
        { specifier, range: { start: 0, end: 0 } },
        from,
      ),
    );
    return (
      here?.kind === there?.kind &&
      (here?.kind !== "file" ||
        (there?.kind === "file" && here.file === there.file))
    );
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
