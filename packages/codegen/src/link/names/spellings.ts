import type { Project } from "../../frontend/project.js";
import type { Spelling } from "../../model/types/type.js";
import { runtimeNames } from "../../project/packages.js";
import { folderOf } from "../../support/paths.js";
import type { Block, Site } from "./blocks.js";
import { Choices } from "./choices.js";
import type { Entity, Route } from "./entities.js";
import type { Modules } from "./modules.js";
import type { PackageExports } from "./package-exports.js";
import { TrackedMemo } from "./tracking.js";

/** Chooses how the output imports a declaration. */
export class Spellings {
  readonly choices: Choices;
  private readonly foreign: TrackedMemo<Site["facts"], Spelling | undefined>;

  constructor(
    private readonly modules: Modules,
    private readonly packageExports: PackageExports,
  ) {
    this.choices = new Choices(modules, packageExports);
    this.foreign = new TrackedMemo(modules.tracker);
  }

  /** For a declaration that a name has led to. The package through which it did counts only if the output gets the same from it. */
  of(
    { site, route }: Entity & { kind: "declared" },
    { block }: { block: Block },
  ): Spelling | undefined {
    const own = this.ofDeclaration(site);
    // What joins the graph has one spelling, which knows whether it is a value.
    if (own && this.modules.isOwnFile(site.block.file)) return own;
    return route &&
      this.modules.isOwnFile(block.file) &&
      this.packageExports.leadsTo(route, site)
      ? spellingAlong(route)
      : own;
  }

  /** For a declaration by itself. */
  ofDeclaration(site: Site): Spelling | undefined {
    return site.isLocal
      ? undefined
      : this.choices.spellingOf(site, this.direct(site));
  }

  private direct(site: Site): Spelling | undefined {
    const { block, facts } = site;
    const { origins, tracker } = this.modules;
    const spelling = this.spellingIn(block, facts.name, []);
    if ((spelling && spelling.from !== "file") || !origins.isOwn(block.file))
      return spelling;
    const found = origins.packageOf(block.file);
    const plain = found
      ? this.foreign.get(facts, () =>
          this.packageExports.spellingOf(site, found),
        )
      : spelling;
    if (!origins.strangerOf(block.file)) return plain;

    // This depends on how all the sources import the package.
    tracker.noteUnrepeatable();
    if (!origins.unreachablePackageOf(block.file)) return plain;
    const isTypeSafe =
      found !== undefined || origins.reach.allowsTypeImport(block.file);
    return (
      this.packageExports.spellingAmong(site, origins.joinedEntries()) ??
      (plain && isTypeSafe ? { ...plain, isTypeOnly: true } : undefined)
    );
  }

  private spellingIn(
    block: Block,
    name: string,
    rest: string[],
  ): Spelling | undefined {
    const { home, parent, file } = block;
    if (home.kind === "global")
      return { from: "global", path: [name, ...rest] };

    const exported = block.exportOf(name);
    const isAssigned = block.facts.exportAssignment?.path.join(".") === name;
    if (!exported && !isAssigned) return undefined;
    const path = exported ? [exported.name, ...rest] : ["export=", ...rest];
    if (home.kind === "namespace")
      return parent && this.spellingIn(parent, home.name, path);
    if (home.kind === "ambient")
      return home.specifier.startsWith(".")
        ? undefined
        : { from: "package", specifier: home.specifier, path };
    return this.modules.isOwnFile(file)
      ? { from: "file", file, path, isTypeOnly: exported?.isTypeOnly ?? false }
      : undefined;
  }
}

function spellingAlong({ specifier, path }: Route): Spelling {
  return {
    from: "package",
    specifier,
    path: path.length > 0 ? path : ["export="],
  };
}

/** For a project that does not import the runtime itself: the name that it depends on, or else one that is installed. */
export function installedRuntime({ packages, modules, deno }: Project): string {
  const { outsider } = modules;
  if (deno)
    return (
      [...runtimeNames.values()].find((each) => modules.findFromOutput(each)) ??
      "di-gen/runtime"
    );
  const declared = [
    packages.scopeOf(outsider),
    packages.holding(outsider),
  ].flatMap((each) => each?.dependencies ?? []);
  const names = [...runtimeNames.keys()];
  const name =
    names.find((each) => declared.includes(each)) ??
    names.find((each) => packages.installed(each, folderOf(outsider)));
  return runtimeNames.get(name ?? "") ?? "@di-gen/runtime";
}
