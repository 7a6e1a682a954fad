import type {
  DeclarationFacts,
  DecoratorFacts,
  InferredSyntax,
  PropertyFacts,
  ReferenceSyntax,
  TypeSyntax,
} from "../../model/facts/facts.js";
import {
  annotations,
  resemblesRuntimeName,
} from "../../support/runtime-names.js";
import type { Augmentations } from "../names/augmentations.js";
import type { Block, Site } from "../names/blocks.js";
import type { Entity } from "../names/entities.js";
import type { Modules } from "../names/modules.js";
import type { Names, Reach } from "../names/names.js";
import { TrackedMemo } from "../names/tracking.js";

/**
 * Tells by names alone which classes could have a marker or an injected property. The others, `class NotFound extends Error` say,
 * are never linked, so they cost no parsing of libraries and their faults block nothing.
 */
export class Candidates {
  private readonly answers: TrackedMemo<DeclarationFacts, boolean>;

  private readonly injected: TrackedMemo<DeclarationFacts, boolean>;

  /** `reach` says how far to follow what classes and interfaces inherit. */
  constructor(
    private readonly linker: {
      modules: Modules;
      names: Record<Reach, Names>;
      augmentations: Augmentations;
    },
    private readonly reach: Reach,
  ) {
    this.answers = new TrackedMemo(linker.modules.tracker);
    this.injected = new TrackedMemo(linker.modules.tracker);
  }

  /** Whether the class, or one that it extends, may have an injected property. */
  mayHaveInjectedProperties(site: Site): boolean {
    const { block, facts } = site;
    if (facts.kind !== "class") return false;
    const compute = (): boolean =>
      facts.properties.some((property) =>
        this.mayBeInjected(property, block),
      ) ||
      this.basesOf(site, facts.extends).some((base) =>
        this.mayHaveInjectedProperties(base),
      );
    return this.injected.get(facts, compute, false);
  }

  /** Whether a decorator of the runtime's, or one of its annotating types, is on the property. */
  mayBeInjected({ decorators, type }: PropertyFacts, block: Block): boolean {
    return (
      decorators.some((decorator) => this.runtimeNameOf(decorator, block)) ||
      this.isAnnotated(type, block, new Set())
    );
  }

  runtimeNameOf(decorator: DecoratorFacts, block: Block): string | undefined {
    const [entity] = decorator.runtime
      ? []
      : this.linker.names.runtime.find(block, decorator, "value");
    return entity?.kind === "runtime" ? entity.member : decorator.runtime;
  }

  private isAnnotated(
    syntax: TypeSyntax,
    block: Block,
    seen: Set<DeclarationFacts>,
  ): boolean {
    if (syntax.kind === "union")
      return syntax.members.some((member) =>
        this.isAnnotated(member, block, seen),
      );
    if (syntax.kind !== "reference" || syntax.isValue) return false;
    const [entity] = this.linker.names.runtime.find(block, syntax, "type");
    if (entity?.kind === "runtime") return annotations.has(entity.member ?? "");
    // An annotation that is not imported must not pass in silence.
    if (entity?.kind !== "declared")
      return (
        syntax.args.length > 0 && annotations.has(syntax.path.at(-1) ?? "")
      );
    const { facts } = entity.site;
    return (
      facts.kind === "alias" &&
      !seen.has(facts) &&
      this.isAnnotated(facts.type, entity.site.block, seen.add(facts))
    );
  }

  private basesOf(
    { block, isLocal }: Pick<Site, "block" | "isLocal">,
    base: TypeSyntax | undefined,
  ): Site[] {
    const { names, modules } = this.linker;
    if (isLocal || !base) return [];
    if (base.kind === "intersection")
      return base.members.flatMap((member) => this.basesOf({ block }, member));
    if (base.kind === "inferred")
      return modules.isOwnFile(block.file)
        ? this.basesOf({ block }, modules.frontend.infer(block.file, base))
        : [];
    if (base.kind !== "reference") return [];
    if (base.declaredAt)
      return [modules.siteAt(base.declaredAt)].filter(
        (site) => site !== undefined,
      );
    const sites = names.runtime
      .find(block, base, "value")
      .flatMap((entity) => (entity.kind === "declared" ? [entity.site] : []));
    return sites.some(({ facts }) => facts.kind === "value")
      ? this.basesOf(
          { block },
          { kind: "inferred", of: "base", range: base.range },
        )
      : sites;
  }

  mayHaveMarker(site: Site): boolean {
    return this.answers.get(
      site.facts,
      () => this.parentsLeadToRuntime(site),
      false,
    );
  }

  mayHaveMarkerAt(sites: Site[]): boolean {
    return sites.some(
      (site) =>
        this.linker.modules.frontend.mayUseRuntime(site.block.file) &&
        this.mayHaveMarker(site),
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
    const merged = [
      ...block
        .declarationsNamed(facts.name)
        .map((other) => ({ block, facts: other })),
      ...this.linker.augmentations.of({ block, facts }),
    ];
    return merged.some(
      (other) => other.facts.kind === "interface" && this.mayHaveMarker(other),
    );
  }

  private baseLeadsToRuntime(
    base: ReferenceSyntax | InferredSyntax,
    site: Site,
  ): boolean {
    const { names, modules } = this.linker;
    const entities =
      base.kind === "reference"
        ? names[this.reach].find(site.block, base, "value")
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
    if (syntax.kind !== "reference" || syntax.isValue) return false;
    if (!syntax.declaredAt)
      return this.anyLeadsToRuntime(
        names[this.reach].find(site.block, syntax, "type"),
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
    return isOwn && (isOwnModule || resemblesRuntimeName(path.at(-1) ?? ""));
  }
}
