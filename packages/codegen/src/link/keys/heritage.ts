import type { Problem } from "../../diagnostics/problem.js";
import type { ClassFacts } from "../../model/facts/facts.js";
import type { Declaration, Type } from "../../model/types/type.js";
import {
  nameAndTypeOf,
  problemIn,
  substitute,
  substitutionFor,
  unchanged,
  withName,
  withoutName,
  type Substitution,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import type { Site } from "../names/blocks.js";
import type { Declarations } from "../names/declarations.js";
import { TrackedMemo, type Tracker } from "../names/tracking.js";
import type { Parents } from "./parents.js";
import type { TypeLinker } from "./type-linker.js";

/** A class in a chain of `extends`, and what its type parameters are for the class at the chain's start. */
export interface Ancestor {
  site: Site<ClassFacts>;
  declaration: Declaration;
  substitution: Substitution;
}

/** What classes and interfaces inherit. Types are in terms of the declaration's own type parameters. */
export class Heritage {
  private readonly supertypes: TrackedMemo<Declaration, Type[]>;

  constructor(
    private readonly parents: Parents,
    private readonly declarations: Declarations,
    private readonly types: TypeLinker,
    tracker: Tracker,
  ) {
    this.supertypes = new TrackedMemo(tracker);
  }

  /** All that it implements or extends, however indirectly, apart from markers. */
  supertypesOf(declaration: Declaration): Type[] {
    if (this.parents.areBareMarkers(declaration)) return [];
    const compute = (): Type[] => {
      const parents = this.parents.of(declaration).map(({ type }) => type);
      const all = distinctBy(
        parents.flatMap((type) => this.withSupertypes(type)),
        ({ id }) => id,
      );
      return all.some(nameAndTypeOf) ? this.onlyUnderNames(all, parents) : all;
    };
    return this.supertypes.get(declaration, compute, []);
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
      for (const { type, isBase } of this.parents.of(each)) {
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
    if (this.parents.areBareMarkers(declaration)) return [];
    const own = this.selfAndAbove(declaration).filter(({ isOwn }) => isOwn);
    return own
      .flatMap((each) => this.parents.of(each))
      .map(({ type }) => problemIn(type))
      .filter((problem) => problem !== undefined);
  }

  /** The declaration, and those of its supertypes. */
  selfAndAbove(declaration: Declaration): Declaration[] {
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
      const types = this.parents
        .partsOf(named.type)
        .flatMap((part) => this.withSupertypes(part));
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
}
