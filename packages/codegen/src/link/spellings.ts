import type { Project } from "../project/project.js";
import type { Context } from "./context.js";
import type { Declarations } from "./declarations.js";
import type { Entity } from "./entities.js";
import type { Modules } from "./modules.js";
import type { PackageExports } from "./package-exports.js";
import type { Spelling } from "./types.js";

/** Chooses how the output imports a declaration that a name has led to. */
export class Spellings {
  constructor(
    private readonly modules: Modules,
    private readonly declarations: Declarations,
    private readonly packageExports: PackageExports,
  ) {}

  /** A route through a package holds only where the output can take it too: another package's dependencies may be out of reach. */
  of(
    { site, route }: Entity & { kind: "declared" },
    context: Context,
  ): Spelling | undefined {
    const { file } = context.block;
    const holds =
      route &&
      this.modules.isOwnFile(file) &&
      (!this.modules.origins.packageOf(file) ||
        this.packageExports.worksFromOutput(route.specifier, file));
    // What joins the graph has one spelling, which knows whether it is a value.
    if (
      !holds ||
      (this.modules.isOwnFile(site.block.file) &&
        this.declarations.spellingOf(site))
    )
      return this.declarations.spellingOf(site);
    return {
      from: "package",
      specifier: route.specifier,
      path: route.path.length > 0 ? route.path : ["export="],
    };
  }
}

/** For a project that does not import the runtime yet. */
export function installedRuntime({ packages, modules }: Project): string {
  const dependencies = packages.holding(modules.outsider)?.dependencies ?? [];
  return dependencies.includes("di-gen") &&
    !dependencies.includes("@di-gen/runtime")
    ? "di-gen/runtime"
    : "@di-gen/runtime";
}
