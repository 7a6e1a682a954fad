import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import type {
  ClassFacts,
  InferredSyntax,
  ReferenceSyntax,
} from "../../model/facts/facts.js";
import { isComputed } from "../../model/types/reductions.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import {
  expandAlias,
  isRuntime,
  nameAndTypeOf,
  problemIn,
  substitute,
  substitutionFor,
  unchanged,
  withArgs,
  withName,
  withoutName,
  type Substitution,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import type { Site } from "../names/blocks.js";
import { isClassSite, type Declarations } from "../names/declarations.js";
import type { Names } from "../names/names.js";
import { TrackedMemo, type Tracker } from "../names/tracking.js";
import { contextOf } from "./context.js";
import type { TypeLinker } from "./type-linker.js";

/** One entry of an `extends` or `implements` clause. */
interface Parent {
  type: Type;
  span: Span;
  /** A class's `extends`. */
  isBase: boolean;
}

export interface Marker {
  type: TypeOfKind<"runtime">;
  /** The clause of the class itself through which the marker comes. */
  span: Span;
}

/** A class in a chain of `extends`, and what its type parameters are for the class at the chain's start. */
export interface Ancestor {
  site: Site<ClassFacts>;
  declaration: Declaration;
  substitution: Substitution;
}

/** What classes and interfaces inherit. Types are in terms of the declaration's own type parameters. */
export class Heritage {
  private readonly parents: TrackedMemo<Declaration, Parent[]>;
  private readonly supertypes: TrackedMemo<Declaration, Type[]>;
  private readonly declaredMarkers: TrackedMemo<Declaration, Marker[]>;

  constructor(
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly types: TypeLinker,
    tracker: Tracker,
  ) {
    this.parents = new TrackedMemo(tracker);
    this.supertypes = new TrackedMemo(tracker);
    this.declaredMarkers = new TrackedMemo(tracker);
  }

  /** All that it implements or extends, however indirectly, apart from markers. */
  supertypesOf(declaration: Declaration): Type[] {
    if (this.parentsOf(declaration).every(isBareMarker)) return [];
    const compute = (): Type[] => {
      const parents = this.parentsOf(declaration).map(({ type }) => type);
      const all = distinctBy(
        parents.flatMap((type) => this.withSupertypes(type)),
        ({ id }) => id,
      );
      return all.some(nameAndTypeOf) ? this.onlyUnderNames(all, parents) : all;
    };
    return this.supertypes.get(declaration, compute, []);
  }

  /** The class's own markers, and those of the abstract classes that it extends. */
  markersOf(declaration: Declaration): Marker[] {
    const base = this.parentsOf(declaration).find(({ isBase }) => isBase);
    if (!base) return this.markersDeclaredBy(declaration);
    const inherited = this.ancestorsOf(declaration)
      .slice(1)
      .filter((ancestor) => ancestor.declaration.isAbstract)
      .flatMap(({ declaration, substitution }) =>
        this.markersDeclaredBy(declaration).map(({ type }) =>
          substitute(type, substitution),
        ),
      )
      .flatMap((type) =>
        type.kind === "runtime" ? [{ type, span: base.span }] : [],
      );
    return [...this.markersDeclaredBy(declaration), ...inherited];
  }

  /** Whether it has a marker that promises a method, such as `Initializable`. Those pass on like the method does. */
  hasTrait(declaration: Declaration, trait: string): boolean {
    return this.selfAndAbove(declaration).some((each) =>
      this.parentsOf(each).some(({ type }) => isRuntime(type, trait)),
    );
  }

  /** The class itself, then the classes that it extends, nearest first. */
  ancestorsOf(declaration: Declaration): Ancestor[] {
    const own = this.declarations.classOf(declaration);
    if (own && !own.facts.extends)
      return [{ site: own, declaration, substitution: unchanged }];
    const ancestors: Ancestor[] = [];
    const pending = new Map<Declaration, Substitution>([
      [declaration, new Map()],
    ]);
    for (const [each, substitution] of pending) {
      const site = this.declarations.classOf(each);
      if (site) ancestors.push({ site, declaration: each, substitution });
      for (const { type, isBase } of this.parentsOf(each)) {
        if (
          !isBase ||
          type.kind !== "declared" ||
          pending.has(type.declaration)
        )
          continue;
        const args = type.args.map((argument) =>
          substitute(argument, substitution),
        );
        pending.set(
          type.declaration,
          substitutionFor(type.declaration.typeParameters, args),
        );
      }
    }
    return ancestors;
  }

  /** What could not be resolved in the clauses of the declaration and of the user's types above it. */
  problemsOf(declaration: Declaration): Problem[] {
    if (this.parentsOf(declaration).every(isBareMarker)) return [];
    const own = this.selfAndAbove(declaration).filter(({ isOwn }) => isOwn);
    return own
      .flatMap((each) => this.parentsOf(each))
      .map(({ type }) => problemIn(type))
      .filter((problem) => problem !== undefined);
  }

  /** Why the class's base is unknown, if it is. */
  baseProblemOf(declaration: Declaration): Problem | undefined {
    const base = this.parentsOf(declaration).find(({ isBase }) => isBase)?.type;
    return base?.kind === "unresolved" ? base.problem : undefined;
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
        (each.kind === "declared" && isClassSite(each.site)),
    );
    return isPlain ? base : { kind: "inferred", of: "base", range: base.range };
  }

  private selfAndAbove(declaration: Declaration): Declaration[] {
    const found = [declaration];
    for (const supertype of this.supertypesOf(declaration)) {
      const type = withoutName(supertype);
      if (type.kind === "declared") found.push(type.declaration);
    }
    return found;
  }

  /** What has a name is provided only under it. A declaration's own clauses outweigh what it inherits. */
  private onlyUnderNames(all: Type[], parents: Type[]): Type[] {
    const idsOf = (types: Type[]): Set<string> =>
      new Set(types.map(({ id }) => id));
    const ownNamed = parents.filter(nameAndTypeOf);
    const own = ownNamed.flatMap((type) => this.withSupertypes(type));
    const [ownIds, renamed] = [idsOf(own), idsOf(own.map(withoutName))];
    const named = idsOf(all.filter(nameAndTypeOf).map(withoutName));
    const [listed, listedWithName] = [
      idsOf(parents),
      idsOf(ownNamed.map(withoutName)),
    ];
    return all.filter((type) =>
      nameAndTypeOf(type)
        ? ownIds.has(type.id) || !renamed.has(withoutName(type).id)
        : !named.has(type.id) ||
          (listed.has(type.id) && !listedWithName.has(type.id)),
    );
  }

  /** The type, and its supertypes with its type arguments filled in. */
  withSupertypes(type: Type): Type[] {
    const named = nameAndTypeOf(type);
    if (named) {
      const types = this.partsOf(named.type).flatMap((part) =>
        this.withSupertypes(part),
      );
      return types.map((each) => withName(withoutName(each), named.name));
    }
    if (type.kind !== "declared") return [];
    const substitution = substitutionFor(
      type.declaration.typeParameters,
      type.args,
    );
    return [
      type,
      ...this.supertypesOf(type.declaration).map((each) =>
        this.types.settler.settle(substitute(each, substitution)),
      ),
    ];
  }

  /** The markers in its `implements` clause, through interfaces that extend them. */
  private markersDeclaredBy(declaration: Declaration): Marker[] {
    const compute = (): Marker[] =>
      this.parentsOf(declaration).flatMap(({ type, span }): Marker[] => {
        if (type.kind === "runtime") return [{ type, span }];
        if (type.kind !== "declared" || type.declaration.kind !== "interface")
          return [];
        const substitution = substitutionFor(
          type.declaration.typeParameters,
          type.args,
        );
        return this.markersDeclaredBy(type.declaration)
          .map((marker) => substitute(marker.type, substitution))
          .flatMap((marker) =>
            marker.kind === "runtime" ? [{ type: marker, span }] : [],
          );
      });
    return this.parentsOf(declaration).every(isBareMarker)
      ? compute()
      : this.declaredMarkers.get(declaration, compute, []);
  }

  private parentsOf(declaration: Declaration): Parent[] {
    return this.parents.get(
      declaration,
      () =>
        this.declarations
          .sitesOf(declaration)
          .flatMap((site) => this.parentsAt(site)),
      [],
    );
  }

  private parentsAt(site: Site): Parent[] {
    const parents = (
      syntax: ReferenceSyntax | InferredSyntax,
      isBase: boolean,
    ): Parent[] => {
      const span = spanIn(site.block.file, syntax.range);
      return this.partsOf(this.types.link(syntax, contextOf(site))).map(
        (type) => ({
          type:
            syntax.kind === "inferred" && syntax.call
              ? this.asCalled(type, syntax.call, site)
              : type,
          span,
          isBase,
        }),
      );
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

  /** The checker forgets the aliases among the type arguments that are written in a call of a class factory. */
  private asCalled(type: Type, call: ReferenceSyntax, site: Site): Type {
    const made =
      type.kind === "declared"
        ? this.declarations.classOf(type.declaration)
        : undefined;
    const [callee] =
      made?.facts.factory === undefined
        ? []
        : this.names.find(site.block, call, "value");
    const isItsFactory =
      callee?.kind === "declared" &&
      callee.site.block.file === made?.block.file &&
      callee.site.facts.name === made.facts.factory;
    return isItsFactory
      ? withArgs(
          type,
          type.args.map((each, index) => {
            const written = call.args[index];
            return written ? this.types.link(written, contextOf(site)) : each;
          }),
        )
      : type;
  }

  /** To implement `A & B`, or an alias of it, is to implement both. */
  private partsOf(type: Type, seen: Declaration[] = []): Type[] {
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
}

/** Most services have no other parents, and then nothing to follow or remember. */
function isBareMarker({ type }: Parent): boolean {
  return type.kind === "runtime" && type.args.length === 0;
}
