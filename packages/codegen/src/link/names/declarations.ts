import { spanIn } from "../../diagnostics/problem.js";
import type {
  ClassFacts,
  TypeParameterFacts,
} from "../../model/facts/facts.js";
import type { Declaration, Spelling } from "../../model/types/type.js";
import { distinctBy } from "../../support/collections.js";
import { asIdentifier, pascalCase } from "../../support/identifiers.js";
import { stemOf } from "../../support/paths.js";
import type { Augmentations } from "./augmentations.js";
import { idOf, type Site } from "./blocks.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import type { Spellings } from "./spellings.js";
import { TrackedMemo } from "./tracking.js";

/** Gives each declaration one record, however often it is declared or reached. */
export class Declarations {
  private readonly records: TrackedMemo<string, Declaration>;
  private readonly byFacts: TrackedMemo<Site["facts"], Declaration>;
  private readonly sites = new Map<Declaration, Site[]>();

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly spellings: Spellings,
    private readonly augmentations: Augmentations,
  ) {
    this.records = new TrackedMemo(modules.tracker);
    this.byFacts = new TrackedMemo(modules.tracker);
  }

  /** The type that the site declares, alone or merged with others. */
  typeAt(site: Site): Declaration {
    return this.byFacts.get(site.facts, () => {
      const original = this.augmentations.originalOf(site);
      if (original) return this.typeAt(original);
      const { block, facts } = site;
      const id = idOf(site);
      return block.home.kind === "file" &&
        facts.kind !== "namespace" &&
        !site.isLocal &&
        block.declarationsNamed(facts.name).length === 1
        ? this.record(id, facts.kind, site, [
            site,
            ...this.augmentations.of(site),
          ])
        : this.records.get(recordKeyOf(site, id), () => this.mergedAt(site));
    });
  }

  private mergedAt(site: Site): Declaration {
    const merged = site.isLocal
      ? []
      : this.names.find(site.block, { path: [site.facts.name] }, "type");
    const sites = distinctBy(
      [
        ...merged.flatMap((each) =>
          each.kind === "declared" ? [each.site] : [],
        ),
        site,
      ],
      ({ facts }) => facts,
    ).filter((each) => idOf(each) === idOf(site));
    const main =
      sites.find(({ facts }) => facts.kind === "class") ?? sites[0] ?? site;
    return this.record(
      idOf(site),
      main.facts.kind === "namespace" ? "value" : main.facts.kind,
      main,
      [...sites, ...this.augmentations.of(site)],
    );
  }

  /** The operand of a `typeof`. `members` are the names after the declaration's own. */
  valueAt(site: Site, members: string[]): Declaration {
    const id = ["typeof " + idOf(site), ...members].join(".");
    return this.records.get(recordKeyOf(site, id), () => {
      const declaration = this.record(id, "value", site, []);
      declaration.name = [declaration.name, ...members].join(".");
      return declaration;
    });
  }

  sitesOf(declaration: Declaration): Site[] {
    const known = this.sites.get(declaration);
    if (known || declaration.kind === "value") return known ?? [];
    // It was made by an earlier run, whose links were kept.
    const site = this.modules.siteAt(declaration.span);
    const sites = (site && this.sites.get(this.typeAt(site))) ?? [];
    this.sites.set(declaration, sites);
    return sites;
  }

  classOf(declaration: Declaration): Site<ClassFacts> | undefined {
    return this.sitesOf(declaration).find(isClassSite);
  }

  extendsNothing(declaration: Declaration): boolean {
    return (
      declaration.opaqueHome === undefined &&
      this.sitesOf(declaration).every(
        ({ facts }) => facts.kind === "interface" && facts.extends.length === 0,
      )
    );
  }

  /** How the generated module can import the declaration from where it stands. */
  spellingOf(site: Site): Spelling | undefined {
    return this.spellings.ofDeclaration(site);
  }

  private record(
    id: string,
    kind: Declaration["kind"],
    { block, facts }: Site,
    sites: Site[],
  ): Declaration {
    const declaration: Declaration = {
      id,
      kind,
      name:
        facts.name === "default"
          ? asIdentifier(pascalCase(stemOf(block.file)))
          : facts.name,
      span: spanIn(block.file, facts.range),
      isOwn: this.modules.isOwnFile(block.file),
      isAbstract: facts.kind === "class" && facts.isAbstract,
      isAmbient:
        facts.kind === "class" &&
        facts.isAmbient &&
        !this.modules.origins.packageOf(block.file),
      typeParameters:
        kind === "value"
          ? []
          : typeParametersOf({ block, facts }).map(({ name }) => name),
      pin: "pin" in facts ? facts.pin : undefined,
    };

    this.sites.set(declaration, sites);
    return declaration;
  }
}

/** Two copies of a package share their ids but not their records, which would else depend on the copy that is reached first. */
function recordKeyOf({ block }: Site, id: string): string {
  let outer = block;
  while (outer.home.kind === "namespace" && outer.parent) outer = outer.parent;
  return outer.home.kind === "file" ? `${block.file} ${id}` : id;
}

export function isClassSite(site: Site): site is Site<ClassFacts> {
  return site.facts.kind === "class";
}

export function typeParametersOf({ facts }: Site): TypeParameterFacts[] {
  return "typeParameters" in facts ? facts.typeParameters : [];
}
