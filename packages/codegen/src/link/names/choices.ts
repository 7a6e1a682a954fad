import type { Spelling } from "../../model/types/type.js";
import type { Switch } from "../../origins/switches/switch.js";
import { distinctBy, entryOf } from "../../support/collections.js";
import { idOf, type Site } from "./blocks.js";
import type { Modules } from "./modules.js";
import type { Exported, PackageExports } from "./package-exports.js";
import { TrackedMemo } from "./tracking.js";

/** A declaration in whose place a switch may give another. */
export interface Choice extends Exported {
  through: Switch;
  /** What the other sides export under the same name. */
  variants: Site[];
}

/** Finds the declarations that the output imports through a switch, so that each platform gets its own. */
export class Choices {
  private readonly index: TrackedMemo<"all", Map<string, Choice>>;
  private readonly spellings = new Map<
    Choice,
    { kept: Spelling; direct?: Spelling }
  >();

  constructor(
    private readonly modules: Modules,
    private readonly packageExports: PackageExports,
  ) {
    this.index = new TrackedMemo(modules.tracker);
  }

  /** By the id of the declaration. */
  all(): Map<string, Choice> {
    return this.index.get("all", () => this.findAll());
  }

  /** `direct` is how the declaration is imported on every platform. Every type of a choice shares one spelling. */
  spellingOf(site: Site, direct: Spelling | undefined): Spelling | undefined {
    const { origins, tracker } = this.modules;
    const choice =
      origins.switches().length > 0 ? this.all().get(idOf(site)) : undefined;
    if (!choice) return direct;
    // It depends on what all the sources import, and may yet be withdrawn.
    tracker.noteUnrepeatable();
    const { through, path, isTypeOnly } = choice;
    const { way } = through;
    // A path into another package is no way for the output.
    if (
      !way ||
      !isWanted(choice) ||
      (way.from === "file" && (direct?.from !== "file" || direct.isTypeOnly))
    )
      return direct;
    return entryOf(this.spellings, choice, () => ({
      kept: { ...way, path, isTypeOnly },
      direct,
    })).kept;
  }

  /** Has the output import the declaration itself after all. That can be decided only once its variants are linked. */
  withdraw(choice: Choice): void {
    const entry = this.spellings.get(choice);
    if (entry?.direct) Object.assign(entry.kept, entry.direct);
  }

  private findAll(): Map<string, Choice> {
    const { packageExports } = this;
    const choices = new Map<string, Choice>();
    for (const through of this.modules.origins.switches()) {
      const exports = packageExports.exportsOf([
        packageExports.moduleAt(through.chosen),
      ]);
      for (const [id, exported] of exports) {
        const sides = through.others.map((file) =>
          packageExports.exportedBy(file, exported.path),
        );
        const variants = sides.flatMap((entities) => {
          const sites = entities.flatMap((each) =>
            each.kind === "declared" ? [each.site] : [],
          );
          const site =
            sites.find(
              ({ facts }) => facts.kind === exported.site.facts.kind,
            ) ?? sites[0];
          return site && idOf(site) !== id ? [site] : [];
        });
        // Another platform may have a file that this checkout lacks, but only for what is declared in the switched file.
        const differs =
          variants.length > 0 ||
          through.hasUnknownSide ||
          (exported.site.block.file === through.chosen && sides.length === 0);
        const isEverywhere = sides.every((entities) => entities.length > 0);
        if (
          !differs ||
          !isEverywhere ||
          !this.modules.isOwnFile(exported.site.block.file)
        )
          continue;
        const known = choices.get(id);
        const isBetter = !known || (through.isUsed && !known.through.isUsed);
        choices.set(id, {
          ...(isBetter ? { ...exported, through } : known),
          variants: distinctBy([...(known?.variants ?? []), ...variants], idOf),
        });
      }
    }
    return choices;
  }
}

/** A switch that no source imports is taken only where it is known to have another side. */
export function isWanted({ through, variants }: Choice): boolean {
  return through.isUsed || variants.length > 0;
}
