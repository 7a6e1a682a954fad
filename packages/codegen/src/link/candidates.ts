import type {
  DeclarationFacts,
  InferredSyntax,
  ReferenceSyntax,
  TypeSyntax,
} from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import type { Site } from "./blocks.js";
import type { Linker } from "./linker.js";
import type { Entity } from "./names.js";
import { isRuntimeName } from "./runtime-names.js";

/**
 * Tells by names alone which classes could have a marker. The others, `class NotFound extends Error` say,
 * are never linked, so they cost no parsing of libraries and their faults block nothing.
 */
export class Candidates {
  private readonly answers = new Memo<DeclarationFacts, boolean>();

  constructor(private readonly linker: Linker) {}

  mayHaveMarker(site: Site): boolean {
    return this.answers.get(
      site.facts,
      () => this.parentsLeadToRuntime(site),
      false,
    );
  }

  private parentsLeadToRuntime(site: Site): boolean {
    const { facts } = site;
    const leads = (syntax: TypeSyntax): boolean =>
      this.leadsToRuntime(syntax, site);
    if (facts.kind === "interface") return facts.extends.some(leads);
    if (facts.kind === "alias") return leads(facts.type);
    if (facts.kind !== "class") return false;
    if (facts.implements.some(leads) || this.mergesWithMarked(site))
      return true;
    return (
      facts.extends !== undefined &&
      !site.isLocal &&
      this.baseLeadsToRuntime(facts.extends, site)
    );
  }

  private mergesWithMarked({ block, facts }: Site): boolean {
    return block
      .declarationsNamed(facts.name)
      .some(
        (other) =>
          other.kind === "interface" &&
          this.mayHaveMarker({ block, facts: other }),
      );
  }

  private baseLeadsToRuntime(
    base: ReferenceSyntax | InferredSyntax,
    site: Site,
  ): boolean {
    const { names, modules } = this.linker;
    const entities =
      base.kind === "reference"
        ? names.project.find(site.block, base, "value")
        : [];
    const isVariable = entities.some(
      (each) =>
        each.kind === "declared" &&
        each.site.facts.kind === "value" &&
        modules.frontend.mayUseRuntime(each.site.block.file),
    );
    if (base.kind === "reference" && !isVariable)
      return this.anyLeadsToRuntime(entities, base, site);
    return (
      modules.isOwnFile(site.block.file) &&
      this.leadsToRuntime(
        { kind: "inferred", of: "base", range: base.range },
        site,
      )
    );
  }

  private leadsToRuntime(syntax: TypeSyntax, site: Site): boolean {
    const { names, modules } = this.linker;
    if (syntax.kind === "intersection")
      return syntax.members.some((member) => this.leadsToRuntime(member, site));
    if (syntax.kind === "inferred") {
      const answer = modules.frontend.infer(site.block.file, syntax);
      return answer !== undefined && this.leadsToRuntime(answer, site);
    }
    if (syntax.kind !== "reference") return false;
    if (!syntax.declaredAt)
      return this.anyLeadsToRuntime(
        names.project.find(site.block, syntax, "type"),
        syntax,
        site,
      );
    const declared = modules.siteAt(syntax.declaredAt);
    return declared !== undefined && this.mayHaveMarker(declared);
  }

  /** A name of the user's that leads nowhere counts, since it could have been a marker. */
  private anyLeadsToRuntime(
    entities: Entity[],
    { path }: ReferenceSyntax,
    { block }: Site,
  ): boolean {
    const isOwn = this.linker.modules.isOwnFile(block.file);
    if (entities.length > 0) {
      return entities.some((entity) =>
        entity.kind === "declared"
          ? this.mayHaveMarker(entity.site)
          : entity.kind === "runtime" || (entity.kind === "missing" && isOwn),
      );
    }
    const imported = this.linker.modules
      .file(block.file)
      .importNamed(path[0] ?? "")?.module;
    const module = imported && this.linker.modules.open(imported, block.file);
    const isOwnModule =
      module?.kind === "runtime" ||
      (module?.kind === "module" &&
        !module.isPackage &&
        module.blocks.length > 0);
    return isOwn && (isOwnModule || isRuntimeName(path.at(-1) ?? ""));
  }
}
