import { opaqueBase } from "../../diagnostics/messages/deno.js";
import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import type {
  ClassFacts,
  InferredSyntax,
  ReferenceSyntax,
} from "../../model/facts/facts.js";
import { isComputed } from "../../model/types/reductions.js";
import { ownNameOf } from "../../model/types/type-text.js";
import type { Declaration, Type } from "../../model/types/type.js";
import { expandAlias, opaqueHomeOf } from "../../model/types/types.js";
import type { Site } from "../names/blocks.js";
import { isClassSite, type Declarations } from "../names/declarations.js";
import type { Names } from "../names/names.js";
import { TrackedMemo, type Tracker } from "../names/tracking.js";
import { contextOf } from "./context.js";
import { asCalled } from "./factory-calls.js";
import type { TypeLinker } from "./type-linker.js";

/** One entry of an `extends` or `implements` clause. */
interface Parent {
  type: Type;
  span: Span;
  /** A class's `extends`. */
  isBase: boolean;
}

/** Reads the `extends` and `implements` clauses of one declaration. Types are in terms of its own type parameters. */
export class Parents {
  private readonly known: TrackedMemo<Declaration, Parent[]>;

  constructor(
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly types: TypeLinker,
    tracker: Tracker,
  ) {
    this.known = new TrackedMemo(tracker);
  }

  of(declaration: Declaration): Parent[] {
    return this.known.get(
      declaration,
      () =>
        this.declarations
          .sitesOf(declaration)
          .flatMap((site) => this.parentsAt(site)),
      [],
    );
  }

  /** Most services have no other parents, and then nothing to follow or remember. */
  areBareMarkers(declaration: Declaration): boolean {
    return this.of(declaration).every(
      ({ type }) => type.kind === "runtime" && type.args.length === 0,
    );
  }

  /** Why the class's base is unknown, if it is. */
  baseProblemOf(declaration: Declaration): Problem | undefined {
    const base = this.of(declaration).find(({ isBase }) => isBase);
    if (!base) return undefined;
    const { type, span } = base;
    const home = opaqueHomeOf(type);
    if (home !== undefined) return opaqueBase(ownNameOf(type), home, span);
    return type.kind === "unresolved" ? type.problem : undefined;
  }

  /** What follows a class's `extends`. Only the checker knows what a variable or a call there comes to. */
  baseSyntaxOf({
    block,
    facts,
    isLocal,
  }: Site<ClassFacts>): ReferenceSyntax | InferredSyntax | undefined {
    const base = facts.extends;
    if (base?.kind !== "reference") return base;
    const entities = isLocal ? [] : this.names.find(block, base, "value");
    const isPlain = entities.some(
      (each) =>
        each.kind === "missing" ||
        each.kind === "opaque" ||
        (each.kind === "declared" && isClassSite(each.site)),
    );
    return isPlain ? base : { kind: "inferred", of: "base", range: base.range };
  }

  /** To implement `A & B`, or an alias of it, is to implement both. */
  partsOf(type: Type, seen: Declaration[] = []): Type[] {
    if (type.kind === "intersection")
      return type.args.flatMap((part) => this.partsOf(part, seen));
    if (type.kind !== "declared" || seen.includes(type.declaration))
      return [type];
    const target = expandAlias(type);
    return target && !isComputed(target)
      ? [
          type,
          ...this.partsOf(this.types.settler.settle(target), [
            ...seen,
            type.declaration,
          ]),
        ]
      : [type];
  }

  private parentsAt(site: Site): Parent[] {
    const { names, declarations, types } = this;
    const parents = (
      syntax: ReferenceSyntax | InferredSyntax,
      isBase: boolean,
    ): Parent[] => {
      const span = spanIn(site.block.file, syntax.range);
      return this.partsOf(types.link(syntax, contextOf(site))).map((type) => ({
        type:
          syntax.kind === "inferred" && syntax.call
            ? asCalled({ names, declarations, types }, type, syntax.call, site)
            : type,
        span,
        isBase,
      }));
    };
    if (site.facts.kind === "interface")
      return site.facts.extends.flatMap((syntax) => parents(syntax, false));
    if (!isClassSite(site)) return [];
    const base = this.baseSyntaxOf(site);
    // The base of a mixin's class is a parameter of the mixin.
    const bases =
      base &&
      parents(base, true).filter(
        ({ type }) => !site.isLocal || type.kind === "declared",
      );
    const implemented = site.facts.implements.flatMap((syntax) =>
      parents(syntax, false),
    );
    return bases ? bases.concat(implemented) : implemented;
  }
}
